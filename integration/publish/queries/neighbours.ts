import { groupBy, lazy, remembered } from '../../../src/values/collections.ts';
import { neighboursIn } from '../../../src/values/date-order.ts';
import { isIn, type Row } from './catalogue.ts';
import type { Lookup } from './lookup.ts';

/** A term with no more entries than this is read whole. */
const FEW = 32;
/** Each combination of an entry's larger terms may get a list, so only this many of them are combined. */
const MOST_COMBINED = 8;

/** The entries that have all of some terms, newest first, and those of them that have one more. */
interface Sharing {
	rows: readonly Row[];
	narrower(): ReadonlyMap<number, Sharing>;
}

/** The entry whose neighbours are wanted. */
export type Subject = Pick<Row, 'id' | 'type' | 'date' | 'language' | 'terms'>;

/** The listed entries of one type in one language. */
export interface Peers {
	adjacent(row: Subject): { previous?: Row; next?: Row };
	related(row: Subject, limit: number): Row[];
}

/** Gives an entry's peers. */
export function createPeers(lookup: Lookup): (row: Subject) => Peers {
	const known = new Map<string, Peers>();
	return ({ type, language }) =>
		remembered(known, `${type} ${language}`, () => {
			const rows = (lookup.byType().get(type) ?? []).filter((row) => !row.isHidden && isIn(language, row));
			return { adjacent: (row) => neighboursIn(rows, row), related: createRelated(rows, lookup) };
		});
}

/**
 * Those that share the most terms with an entry, then the newest. To weigh all of a large category for each of its entries
 * would be quadratic. But of the entries that share the same terms only the newest can win, so only those are weighed.
 */
function createRelated(rows: readonly Row[], { catalogue, term, placeOf }: Lookup): Peers['related'] {
	const isTopic = (id: number): boolean => !catalogue.technicalTaxonomies.includes(term(id)?.taxonomy ?? '');
	const byTerm = lazy(() => groupBy(rows, ({ terms }) => terms.filter(isTopic)));
	const sizeOf = (id: number): number => byTerm().get(id)?.length ?? 0;
	const combined = new WeakMap<Subject, number[]>();
	/** The rarest first. */
	const largeTerms = (row: Subject): number[] =>
		remembered(combined, row, () =>
			row.terms
				.filter((id) => sizeOf(id) > FEW)
				.sort((a, b) => sizeOf(a) - sizeOf(b) || a - b)
				.slice(0, MOST_COMBINED),
		);
	const after = (id: number, row: Subject): number[] => {
		const terms = largeTerms(row);
		return terms.includes(id) ? terms.slice(terms.indexOf(id) + 1) : [];
	};
	const sharing = (last: number, shared: readonly Row[]): Sharing => ({
		rows: shared,
		narrower: lazy(() => {
			const groups = groupBy(shared, (row) => after(last, row));
			return new Map([...groups].map(([id, some]) => [id, sharing(id, some.length < shared.length ? some : shared)]));
		}),
	});
	const roots = new Map<number, Sharing>();

	return (row, limit) => {
		const candidates = new Set<Row>();
		const gather = (id: number, { rows: shared, narrower }: Sharing): void => {
			for (const other of shared.length > FEW ? shared.slice(0, limit + 1) : shared) candidates.add(other);
			for (const next of shared.length > FEW ? after(id, row) : []) {
				const fewer = narrower().get(next);
				if (fewer) gather(next, fewer);
			}
		};
		const topics = new Set(row.terms.filter(isTopic));
		for (const id of topics)
			gather(
				id,
				remembered(roots, id, () => sharing(id, byTerm().get(id) ?? [])),
			);
		return [...candidates]
			.filter((other) => other !== row)
			.map((other) => ({ other, score: other.terms.filter((id) => topics.has(id)).length, place: placeOf(other) }))
			.sort((a, b) => b.score - a.score || a.place - b.place)
			.slice(0, limit)
			.map(({ other }) => other);
	};
}
