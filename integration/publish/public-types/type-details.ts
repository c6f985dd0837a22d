/** What WordPress shows of a type beside its entries' pages: its archive and its feed. */
import { xmlRecords } from '../../../src/html/xml-records.ts';
import type { SourcePostType } from '../../../src/site/source.ts';
import { hashOf } from '../../../src/values/hash.ts';
import type { FoundEntry } from './find-entries.ts';
import type { LiveSource } from './live-source.ts';
import type { ShownPages } from './shown-pages.ts';

/** An item's elements by name, such as `pubdate`. */
export type FeedFields = ReadonlyMap<string, string>;

/** The link without its last segment, if it is a pretty one. */
export function folderOf(link: string): string | undefined {
	return link.includes('?') ? undefined : link.replace(/[^/]+\/?$/, '');
}

/** Core's sitemap lists no archive of a type. It is mostly the entries' folder, and always answers to `post_type`. */
export async function readType(
	name: string,
	entries: readonly FoundEntry[],
	{ settings: { home } }: LiveSource,
	pages: ShownPages,
): Promise<SourcePostType> {
	const [shortest = ''] = entries.map(({ link }) => link).sort((one, other) => one.length - other.length);
	const places = [folderOf(shortest) ?? [], `${home}/?post_type=${encodeURIComponent(name)}`].flat();
	for (const place of places) {
		const page = await pages.get(place);
		if (typeof page === 'string' || page.subject.kind !== 'type' || page.subject.type !== name) continue;
		// The site's own feed and that of its comments come before the archive's.
		const isOwn = (link: string): boolean => !/\?|\/comments\/$/.test(link) && link !== `${home}/`;
		const archiveLink = [page.copy.url, ...page.ownLinks.toReversed()].find(isOwn) ?? `/${name}/`;
		return { name, label: page.subject.label, isPublic: true, archiveLink };
	}
	return { name, isPublic: true };
}

/** By link. A page need not show its entry's date or author, and never shows its guid. */
export async function readFeed(
	name: string,
	entries: readonly FoundEntry[],
	{ settings: { home }, publicSite }: LiveSource,
): Promise<Map<string, FeedFields>> {
	const version = hashOf(JSON.stringify(entries.map(({ id, modified }) => [id, modified])), 16);
	const items = new Map<string, FeedFields>();
	for (let page = 1; entries.some(({ link }) => !items.has(link)); page++) {
		const query = new URLSearchParams({ feed: 'rss2', post_type: name, paged: String(page) });
		const answer = await publicSite.file(`${home}/?${query}`, version);
		const found = typeof answer === 'string' ? [] : xmlRecords(answer.body().toString(), ['item']);
		const before = items.size;
		// Plugins for statistics add parameters to the links.
		for (const { fields } of found) items.set(fields.get('link')?.replace(/[?&]utm_.*/, '') ?? '', fields);
		// A plugin may answer with the feed of all posts, however long that is.
		if (items.size === before || !entries.some(({ link }) => items.has(link))) break;
	}
	return items;
}
