/** An export's links have an entry's oldest category, where the site's own have the one that its author made primary. */
import { groupBy, lineage } from '../../values/collections.ts';
import { own } from '../../values/json.ts';
import { withFields } from '../../values/with-fields.ts';
import { decodePercent, encodePath } from '../paths.ts';
import { isPublished } from '../privacy.ts';
import type { SourceEntry, SourceSite, SourceTerm } from '../source.ts';
import { fieldText } from './fields.ts';

/** More entries than this under one and the same term show a fixed start of the permalink, such as `/blog/`. */
const FEW = 5;

type Terms = ReadonlyMap<number, SourceTerm>;

const pathOf = (term: SourceTerm, terms: Terms): string =>
	`/${lineage(term, terms)
		.map(({ slug }) => decodePercent(slug))
		.join('/')}/`;

/** Where an entry's link in the export has one of its terms. The last segment is its own slug. */
function termInLink(entry: SourceEntry, taxonomy: string, terms: Terms) {
	const url = URL.parse(entry.formerLink ?? entry.link ?? '');
	if (!url || url.search) return undefined;
	const path = decodePercent(url.pathname);
	const above = path.replace(/[^/]+\/?$/, '');
	const [found] = (entry.terms ?? [])
		.flatMap((id) => terms.get(id) ?? [])
		.filter((term) => term.taxonomy === taxonomy)
		.map((term) => pathOf(term, terms))
		.filter((it) => above.includes(it))
		.sort((one, other) => other.length - one.length);
	if (!found) return undefined;
	const at = above.lastIndexOf(found);
	return { found, before: url.origin + encodePath(path.slice(0, at)), after: path.slice(at + found.length) };
}

/** Whether the permalinks of these entries have a term of this taxonomy in them, and not only a word that is like one. */
function hasTermInLinks(entries: readonly SourceEntry[], taxonomy: string, terms: Terms): boolean {
	const found = entries
		.filter((entry) => entry.terms?.some((id) => terms.get(id)?.taxonomy === taxonomy))
		.map((entry) => termInLink(entry, taxonomy, terms)?.found);
	const paths = found.filter(Boolean);
	return paths.length >= 0.9 * found.length && (new Set(paths).size > 1 || paths.length <= FEW);
}

/** The entries with their primary terms, and the links that those give. `keyOf` has no key for an entry that is another plugin's. */
export function withPrimaryTerms(
	source: SourceSite,
	keyOf: (entry: SourceEntry, taxonomy: string) => string | undefined,
): SourceEntry[] {
	const terms = new Map(source.terms?.map((term) => [term.id, term]));
	const byType = groupBy(source.entries.filter(isPublished), ({ type = 'post' }) => [type]);
	const changed = new Map<SourceEntry, Partial<SourceEntry>>();
	for (const entries of byType.values()) {
		const taxonomies = new Set(
			entries.flatMap((entry) => entry.terms?.flatMap((id) => terms.get(id)?.taxonomy ?? []) ?? []),
		);
		for (const taxonomy of taxonomies) {
			let isInLinks: boolean | undefined;
			for (const entry of entries) {
				const key = keyOf(entry, taxonomy);
				const term = key ? terms.get(Number(fieldText(own(entry.meta ?? {}, key)))) : undefined;
				if (term?.taxonomy !== taxonomy || !entry.terms?.includes(term.id)) continue;
				isInLinks ??= hasTermInLinks(entries, taxonomy, terms);
				const place = isInLinks ? termInLink(entry, taxonomy, terms) : undefined;
				changed.set(entry, {
					...changed.get(entry),
					...(taxonomy === 'category' && { primaryCategory: term.id }),
					...(place && {
						link: place.before + encodePath(pathOf(term, terms) + place.after),
						formerLink: entry.formerLink ?? entry.link,
					}),
				});
			}
		}
	}
	return source.entries.map((entry) => {
		const fields = changed.get(entry);
		return fields ? withFields(entry, fields) : entry;
	});
}
