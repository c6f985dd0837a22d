import { indexingHead, savedFields } from '../../../src/engine/seo/saved-head.ts';
import { subjectOf } from '../../../src/engine/seo/subject.ts';
import { NO_DATE } from '../../../src/site/dates.ts';
import { savedPlugins } from '../../../src/site/seo/fields.ts';
import { isNoindex, metaIn, type PageHead } from '../../../src/site/seo/head.ts';
import type { Planned } from '../planned.ts';
import type { OpenSite } from '../project.ts';
import { routeAt, routeOf } from '../urls.ts';
import { liveHead } from './live-head.ts';

async function headOf(open: OpenSite, planned: Planned): Promise<PageHead | undefined> {
	const { site, options } = open.engine;
	const { seo } = open.source;
	if (seo?.kind !== 'saved') return liveHead(open, planned);
	const found = savedFields(subjectOf(planned, site), savedPlugins(seo.plugins, options.extensions), site);
	return found && indexingHead(found.fields, site);
}

function isCanonical(open: OpenSite, planned: Planned, canonical: string): boolean {
	const { path } = planned;
	const { urls } = open.project;
	const location = open.engine.site.locate(canonical);
	// A site that no visitor sees may already name the new one.
	const url = URL.parse(canonical);
	if (url && url.origin === urls.origin && !location)
		return routeAt(url.pathname, urls.base) === routeOf(open.mount.place(path));
	// The new site may have another slug for an author.
	if (location?.kind === 'unknown') return planned.kind === 'archive' && planned.object.kind === 'author';
	return location?.kind === 'page' && routeOf(location.path) === routeOf(path);
}

/**
 * Whether a page is for search engines: it is not `noindex`, and it is its own canonical URL. It renders nothing, so it
 * does for the pages of any part of a split build. An archive was `modified` when the last of its entries was.
 */
export async function indexingOf(open: OpenSite, planned: Planned): Promise<{ isIndexed: boolean; modified?: string }> {
	if (!planned.object) return { isIndexed: false };
	const head = open.source.seo && (await headOf(open, planned));
	const isOwn = !head?.canonical || isCanonical(open, planned, head.canonical);
	const dates = (planned.kind === 'entry' ? [planned.object] : planned.posts).map(({ modified }) => modified);
	const [modified] = dates.filter((it) => it !== NO_DATE).sort((one, other) => Date.parse(other) - Date.parse(one));
	return { isIndexed: isOwn && !isNoindex(metaIn(head, 'robots')), modified };
}
