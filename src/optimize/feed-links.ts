import type { Location } from '../site/model.ts';
import type { SitePage } from '../site/page.ts';

/** How WordPress names the feed of an entry or an archive. */
const FEED_ENDING = /(?<=\/)(feed\/)?(feed|rss2?|atom|rdf)\/$/;
const FEED_QUERY = /^[^#]*[?&]feed=/;

/** The page whose feed a link names. */
function ownerOf(location: Location, { site }: SitePage): Location | undefined {
	if (location.kind === 'page') return FEED_QUERY.test(location.rest) ? location : undefined;
	const ending = location.kind === 'unknown' ? FEED_ENDING.exec(location.path) : null;
	if (!ending || ending.index === 1) return undefined;
	const path = ending.input.slice(0, ending.index);
	return path === '/comments/' ? { kind: 'page', path: '/', rest: '' } : site.locate(site.url(path));
}

/**
 * WordPress has a feed for each archive and for each entry's comments, and the new site has one feed. For a link to one
 * of the others, this notes it and gives the path of the nearest thing: that feed, or the entry with its comments.
 */
export function pathForFeed(location: Location, page: SitePage): string | undefined {
	const owner = ownerOf(location, page);
	if (owner?.kind !== 'page' || location.kind === 'file') return undefined;
	const { site } = page;
	const isEntry = owner.post !== undefined && owner.post !== site.settings.postsPage;
	const feed = isEntry ? undefined : site.locate(site.url('/feed/'));
	const path = feed?.kind === 'page' ? feed.path : owner.path;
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
