import type { PageLinks, ReportLinks } from '../../src/report/links.ts';
import { NO_HOME } from '../../src/site/settings.ts';
import { NOT_FOUND } from '../publish/planned.ts';
import { type OpenSite, publishedPosts } from '../publish/project.ts';

/** The links of a report's pages. `paths` are those that the new site has a page for. */
export function reportLinks(open: OpenSite, paths: ReadonlySet<string>): ReportLinks {
	const { urls, localOrigin } = open.project;
	const { site } = open.engine;
	const { home } = site.settings;
	const ids = new Map(publishedPosts(open).map(({ path, id }) => [path, id]));
	const permalinks = new Map(open.source.entries.map(({ id, link }) => [id, link]));

	function onNewSite(path: string): PageLinks {
		if (!paths.has(path) && path !== NOT_FOUND.path) return {};
		const href = urls.href(path);
		return { site: urls.origin && urls.origin + href, local: localOrigin && localOrigin + href };
	}

	function onWordPress(path: string): PageLinks {
		// An address from WordPress's sitemap is encoded already, and may be on another host.
		if (!paths.has(path) && path !== NOT_FOUND.path) return { wordpress: URL.parse(path, home)?.href };
		const id = ids.get(path);
		const link = id === undefined ? undefined : permalinks.get(id);
		// The options may have moved an entry. One with no permalink, as in a folder of files, may have an id of our own.
		if (!link || !URL.canParse(link)) return { wordpress: site.url(path) };
		return { wordpress: link, editor: `${home}/wp-admin/post.php?post=${id}&action=edit` };
	}

	return { page: (path) => ({ ...onNewSite(path), ...(home !== NO_HOME && onWordPress(path)) }) };
}
