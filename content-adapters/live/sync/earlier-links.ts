import type { SourceSite } from '../../../src/site/source.ts';

const MOST = 10;

/** No API has an entry's old slugs, so each sync remembers the links that the one before it saw. */
export function withEarlierLinks(site: SourceSite, last: SourceSite | undefined): SourceSite {
	const before = new Map(last?.entries.map(({ id, link }) => [id, link]));
	const pairs = site.entries.flatMap(({ id = 0, link }) => {
		const links = new Set([...(last?.earlierLinks?.[id] ?? []), before.get(id)]);
		const earlier = [...links].flatMap((it) => (it && it !== link ? it : []));
		return earlier.length > 0 ? [[id, earlier.slice(-MOST)]] : [];
	});
	return pairs.length > 0 ? { ...site, earlierLinks: Object.fromEntries(pairs) } : site;
}
