import { translationsOf } from '../../../src/site/languages.ts';
import type { Site } from '../../../src/site/model.ts';
import { forEachPost } from '../for-each-post.ts';
import { type Planned, requestOf } from '../planned.ts';
import type { OpenSite } from '../project.ts';
import { indexingOf } from '../seo/indexing.ts';
import type { ListedPage } from './xml.ts';

/** Those of every part of a split build. As in WordPress, there are no dates, no later pages and no empty lists. */
function firstPages(site: Site): Planned[] {
	const entries = site
		.entryPages()
		.map((it): Planned => ({ kind: 'entry', path: it.path, page: 1, object: it, index: 0 }));
	const archives = site.archives().flatMap((object): Planned | [] => {
		if (object.kind === 'date') return [];
		const { posts } = site.query({ ...object.query, limit: site.settings.postsPerPage });
		const isListed = posts.length > 0 || object.kind === 'home';
		return isListed ? { kind: 'archive', path: object.path, page: 1, object, posts, total: 1 } : [];
	});
	return [...entries, ...archives];
}

/** The entries and archives that search engines may index. `urlOf` gives the whole URL of a path. */
export async function sitePages(open: OpenSite, urlOf: (path: string) => string): Promise<ListedPage[]> {
	const { site } = open.engine;
	const candidates = firstPages(site).filter(({ path }) => !open.project.ownPaths.has(path));
	const dates = new Map<string, string | undefined>();
	await forEachPost(candidates, async (planned) => {
		const { isIndexed, modified } = await indexingOf(open, planned);
		if (isIndexed) dates.set(planned.path, modified);
	});
	return candidates
		.filter(({ path }) => dates.has(path))
		.map((planned) => {
			const translations = translationsOf(site, requestOf(planned, site)).filter(({ path }) => dates.has(path));
			const alternates = translations.flatMap(({ language, path }) =>
				[language.hreflang, ...(language.isFallback ? ['x-default'] : [])].map((hreflang) => ({
					hreflang,
					href: urlOf(path),
				})),
			);
			return {
				url: urlOf(planned.path),
				modified: dates.get(planned.path),
				alternates: translations.length > 1 ? alternates : [],
			};
		});
}
