import { groupBy, lazy, lineage } from '../../../src/values/collections.ts';
import { type Index, indexBy } from '../../../src/values/ordering.ts';
import { routeAt } from '../urls.ts';
import type { Catalogue, Row } from './catalogue.ts';

export type Lookup = ReturnType<typeof createLookup>;

/** The same for all the ways to write one path or slug: encoded or not, in any case, with or without slashes. */
export function keyOf(path: string): string {
	return routeAt(path.replace(/(^|\/)index\.html$/, '$1'), '').toLowerCase();
}

/** The catalogue's indexes, each made when first read. Lists of entries are newest first. */
export function createLookup(catalogue: Catalogue) {
	const index = <Key>(keysOf: (row: Row) => Key[]): Index<Row, Key> => indexBy(() => catalogue.entries, keysOf);
	const term = lazy(() => new Map(catalogue.terms.map((it) => [it.id, it])));
	const lines = lazy(() => new Map(catalogue.terms.map((it) => [it.id, lineage(it, term()).map(({ id }) => id)])));
	const places = lazy(() => new Map(catalogue.entries.map(({ id }, place) => [id, place])));
	/** The ids of an entry's terms and of their ancestors. */
	const termsOf = (row: Row): number[] => row.terms.flatMap((id) => lines().get(id) ?? []);
	return {
		catalogue,
		row: (id: number): Row | undefined => catalogue.entries[places().get(id) ?? -1],
		/** From 0, for the newest. */
		placeOf: ({ id }: Row): number => places().get(id) ?? -1,
		term: (id: number) => term().get(id),
		termsOf,
		termsBySlug: lazy(() => groupBy(catalogue.terms, ({ taxonomy, slug }) => [`${taxonomy} ${keyOf(slug)}`])),
		authorsBySlug: lazy(() => groupBy(catalogue.authors, ({ slug }) => [keyOf(slug)])),
		byType: index(({ type }) => [type]),
		bySlug: index(({ slug }) => [keyOf(slug)]),
		byPath: index(({ path }) => [keyOf(path)]),
		byAuthor: index(({ author = 0 }) => [author]),
		byParent: index(({ parent = 0 }) => [parent]),
		/** With the entries of a term's descendants. */
		byTerm: index(termsOf),
	};
}

/** The keys that a path may stand for, the likeliest first: it may be a whole URL, and have or lack either base. */
export function keysOfPath(path: string, { base, pagesBase }: Catalogue): string[] {
	const given = keyOf(path.trim().replace(/^https?:\/\/[^/]*|[?#].*/gis, ''));
	const [astro, ours] = [keyOf(base), keyOf(pagesBase)];
	const without = (start: string, key: string): string[] =>
		start && `${key}/`.startsWith(`${start}/`) ? [key.slice(start.length + 1)] : [];
	const keys = [given, ...without(astro, given)];
	return [...new Set([...keys, ...keys.flatMap((key) => [keyOf(`${ours}/${key}`), ...without(ours, key)])])];
}

/** The entries with a slug, those at the top first. Slugs before it are those of its parents. */
export function withSlug(slug: string, { bySlug, row }: Lookup): Row[] {
	const wanted = keyOf(slug);
	const lineOf = (found: Row): Row[] => lineage(found, { get: row });
	const fits = (found: Row): boolean =>
		keyOf(
			lineOf(found)
				.map((it) => it.slug)
				.join('/'),
		) === wanted;
	const all = bySlug().get(wanted.slice(wanted.lastIndexOf('/') + 1)) ?? [];
	return wanted.includes('/') ? all.filter(fits) : all.toSorted((a, b) => lineOf(a).length - lineOf(b).length);
}

export function atPath(path: string, { byPath, catalogue }: Lookup): readonly Row[] {
	return keysOfPath(path, catalogue).flatMap((key) => byPath().get(key) ?? []);
}
