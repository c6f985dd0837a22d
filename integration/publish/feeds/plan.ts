/** Decides which feeds there are, and what each lists. */
import { feedUnder, hasOwnFeed, siteFeedPath } from '../../../src/site/feeds.ts';
import { homePath, inLanguage } from '../../../src/site/languages.ts';
import type { SiteArchive } from '../../../src/site/model.ts';
import { feedPath, routesOf } from '../../../src/site/options.ts';
import type { PostQuery } from '../../../src/site/query-model.ts';
import { groupBy } from '../../../src/values/collections.ts';
import { archiveHeader } from '../archives.ts';
import type { OpenSite } from '../project.ts';
import { feedTitle } from './head-links.ts';

/** With whole posts in the feeds of thousands of tags, those would be most of a site's bytes. */
const MOST_WHOLE_FEEDS = 100;

export interface Feed {
	path: string;
	/** Addresses that subscribers have from WordPress, and that get the same feed. */
	oldPaths: string[];
	/** That of the page which it belongs to. */
	pagePath: string;
	title: string;
	description: string;
	language: string;
	query: PostQuery;
	/** Without whole posts, it has their excerpts. */
	isWhole: boolean;
}

/** One for each language. */
export function siteFeeds({ engine: { site }, project: { options } }: OpenSite): Feed[] {
	return (site.settings.languages ?? [undefined]).flatMap((language, index) => {
		const { settings } = inLanguage(site, language?.tag);
		const path = siteFeedPath(settings, options.pages);
		if (!path) return [];
		const roots = [...new Set([index === 0 ? '/' : [], language?.path ?? []].flat())].map(feedUnder);
		const list = site.archives().find((it) => it.kind === 'home' && it.post && it.language === language?.tag);
		const old = [...roots.flatMap((root) => [root, `${root}atom/`]), ...(list ? [feedUnder(list.path)] : [])];
		return {
			path,
			oldPaths: routesOf(options.pages).redirects ? old.filter((it) => it !== path) : [],
			pagePath: homePath(settings),
			title: settings.title,
			description: settings.tagline,
			language: settings.language,
			query: { type: 'post', language: language?.tag },
			isWhole: true,
		};
	});
}

/** One for each term, author and type that has an archive. */
export function archiveFeeds(open: OpenSite): Feed[] {
	const { site } = open.engine;
	const archives = feedPath(open.project.options.pages) ? site.archives().filter(hasOwnFeed) : [];
	const moves = groupBy(site.redirects(), ({ to }) => [to]);
	const kindOf = (it: SiteArchive): string => (it.kind === 'term' ? `term ${site.term(it.term)?.taxonomy}` : it.kind);
	return [...groupBy(archives, (it) => [kindOf(it)]).values()].flatMap((alike) =>
		alike.map((archive): Feed => {
			const { settings } = inLanguage(site, archive.language);
			return {
				path: feedUnder(archive.path),
				oldPaths: (moves.get(archive.path) ?? []).map(({ from }) => feedUnder(from)),
				pagePath: archive.path,
				title: feedTitle(open, archive),
				description: archiveHeader(open, archive).description || settings.tagline,
				language: settings.language,
				query: archive.query,
				isWhole: alike.length <= MOST_WHOLE_FEEDS,
			};
		}),
	);
}
