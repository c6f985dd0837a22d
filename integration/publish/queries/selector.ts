import type { Report } from '../../../src/errors/diagnostic.ts';
import { remembered } from '../../../src/values/collections.ts';
import { type Author, type Catalogue, isIn, type Row, type Term, type TermRow } from './catalogue.ts';
import type { EntryFilter, EntryKey, LanguageFilter, RelatedOptions, Unpublished } from './filter.ts';
import { atPath, createLookup, keysOfPath, withSlug } from './lookup.ts';
import { createPeers, type Subject } from './neighbours.ts';
import { FilterReader } from './read-filter.ts';
import { createSelect } from './select.ts';

const RELATED = 3;
/** The longest ending of an entry's later page, as in `/hello/2/query-1/3/`. */
const MOST_ADDED_SEGMENTS = 3;

/** The queries, with ids for entries. */
export interface Selector {
	entries(filter: EntryFilter): number[];
	/** With `laterPage`, it is the entry only if the key of one of its `paths` is among those. */
	entry(key: EntryKey): { id: number; laterPage?: string[] } | undefined;
	terms(taxonomy: string, filter?: LanguageFilter): Term[];
	authors(filter?: LanguageFilter): Author[];
	adjacent(id: number, draft?: Unpublished): { previous?: number; next?: number };
	related(id: number, options?: RelatedOptions, draft?: Unpublished): number[];
}

/** `report` hears once of each unknown key and name. */
export function createSelector(catalogue: Catalogue, report: Report): Selector {
	const lookup = createLookup(catalogue);
	const read = new FilterReader(lookup, report);
	const select = createSelect(lookup);
	const peersOf = createPeers(lookup);
	const subjectOf = (id: number, draft?: Unpublished): Subject | undefined =>
		lookup.row(id) ?? (draft && { ...draft, id });
	const languageIn = (filter: unknown) => read.language(read.options(filter, ['language']).language);
	const listedTerms = new Map<string, TermRow[]>();
	const counts = new Map<string, Map<number, number>>();
	const countsOf = (kind: string, language: string | undefined, keysOf: (row: Row) => Iterable<number>) =>
		remembered(counts, `${kind} ${language}`, () => {
			const totals = new Map<number, number>();
			for (const row of catalogue.entries.filter((it) => !it.isHidden && isIn(language, it)))
				for (const key of keysOf(row)) totals.set(key, (totals.get(key) ?? 0) + 1);
			return totals;
		});

	return {
		entries: (filter) => select(read.query(filter)).map(({ id }) => id),

		entry(given) {
			const { id, slug, path, type, language: name } = read.options(given, ['id', 'slug', 'type', 'path', 'language']);
			const [types, language] = [read.types(type), read.language(name)];
			const lists = [
				id == null ? undefined : [lookup.row(Number(id)) ?? []].flat(),
				path == null ? undefined : atPath(String(path), lookup),
				slug == null ? undefined : withSlug(String(slug), lookup),
			].filter((list) => list !== undefined);
			const fits = (row: Row): boolean => types.includes(row.type) && isIn(language, row);
			const all = lists[0]?.filter((row) => fits(row) && lists.every((list) => list.includes(row))) ?? [];
			// Translations may share a slug.
			const found = (path == null && all.find((row) => isIn(catalogue.languages[0]?.tag, row))) || all[0];
			if (found || path == null || lists.length > 1) return found && { id: found.id };
			const laterPage = keysOfPath(String(path), catalogue).filter((key) => /(?:^|\/)\d+$/.test(key));
			for (let added = 1; added <= MOST_ADDED_SEGMENTS; added++) {
				const starts = laterPage.map((key) => key.split('/').slice(0, -added).join('/'));
				const above = starts.flatMap((key) => lookup.byPath().get(key) ?? []).find(fits);
				if (above) return { id: above.id, laterPage };
			}
			return undefined;
		},

		terms(name, filter) {
			const [taxonomy, language] = [read.taxonomy(name), languageIn(filter)];
			const own = countsOf('terms', language, (row) => row.terms);
			const withChildren = countsOf('lines', language, lookup.termsOf);
			return remembered(listedTerms, `${language} ${taxonomy}`, () =>
				catalogue.terms.filter(
					(term) => term.taxonomy === taxonomy && isIn(language, term) && withChildren.has(term.id),
				),
			).map(({ language: _, translations, ...term }) => ({ ...term, count: own.get(term.id) ?? 0 }));
		},

		authors(filter) {
			const language = languageIn(filter);
			const written = countsOf('authors', language, ({ author = 0 }) => [author]);
			return catalogue.authors.flatMap(({ hrefs, ...author }) => {
				const [count, href] = [written.get(author.id), hrefs?.[language ?? '']];
				return count ? { ...author, ...(href && { href }), count } : [];
			});
		},

		adjacent(id, draft) {
			const row = subjectOf(id, draft);
			const { previous, next } = row ? peersOf(row).adjacent(row) : {};
			return { previous: previous?.id, next: next?.id };
		},

		related(id, options, draft) {
			const limit = read.limit(read.options(options, ['limit']).limit, RELATED);
			const row = subjectOf(id, draft);
			return (row ? peersOf(row).related(row, limit) : []).map((other) => other.id);
		},
	};
}
