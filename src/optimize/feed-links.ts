import { feedUnder, hasOwnFeed, siteFeedPath } from '../site/feeds.ts';
import type { Location, SiteArchive } from '../site/model.ts';
import { languageAt } from '../site/read-languages.ts';
import { oncePer } from '../values/collections.ts';
import type { OptimizePage } from './page.ts';

/** How WordPress names the feed of an entry or an archive. */
const FEED_ENDING = /(?<=\/)(feed\/)?(feed|rss2?|atom|rdf)\/$/;
const FEED_QUERY = /^[^#]*[?&]feed=/;

type Owner = { path: string; post?: number; isComments?: boolean };

/** The page whose feed a link names. */
function ownerOf(location: Location, { site }: OptimizePage): Owner | undefined {
	if (location.kind === 'page') return FEED_QUERY.test(location.rest) ? location : undefined;
	const ending = location.kind === 'unknown' ? FEED_ENDING.exec(location.path) : null;
	if (!ending || ending.index === 1) return undefined;
	const path = ending.input.slice(0, ending.index);
	const root = languageAt(path, site.settings)?.path ?? '/';
	if (path === root || path === `${root}comments/`) return { path: root, isComments: path !== root };
	const owner = site.locate(site.url(path));
	return owner?.kind === 'page' ? owner : undefined;
}

/** Every post may link to its category's feed. */
const pathsWithFeeds = oncePer(
	(archives: SiteArchive[]) => new Set(archives.filter(hasOwnFeed).map(({ path }) => path)),
);

/**
 * The path that a link to one of WordPress's feeds leads to. The new site has none for comments or dates, so such a
 * link is noted and gets the nearest thing: the site's feed, or the entry with its comments.
 */
export function pathForFeed(location: Location, page: OptimizePage): string | undefined {
	const owner = ownerOf(location, page);
	if (!owner || location.kind === 'file') return undefined;
	const { site, options } = page;
	const language = languageAt(owner.path, site.settings) ?? site.settings.languages?.[0];
	const feed = siteFeedPath(site.settings, options.pages, language?.tag);
	const isPosts =
		owner.path === language?.path ||
		(owner.post !== undefined && owner.post === (language?.settings ?? site.settings).postsPage);
	if (feed && isPosts && !owner.isComments) return feed;
	const isEntry = owner.post !== undefined && !isPosts;
	if (feed && !isEntry && pathsWithFeeds(site.archives()).has(owner.path)) return feedUnder(owner.path);
	const path = (!isEntry && feed) || owner.path;
	const subject = location.path + location.rest.replace(/#.*/s, '');
	page.report({
		code: 'feed-link',
		subject,
		message: `The new site has no feed at ${subject}, so the link to it goes to ${path}.`,
		hint: 'To keep that feed, add a route of your own for it.',
		level: 'note',
	});
	return path;
}
