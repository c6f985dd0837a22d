import { lazy, lineage, remembered } from '../values/collections.ts';
import { among, type Condition, indexBy, inGivenOrder, Ordering } from '../values/ordering.ts';
import type { Site, Term } from './model.ts';
import type { TermQuery } from './query-model.ts';
import type { Records } from './records.ts';
import { compareValues } from './text.ts';

type Compare = (a: Term, b: Term) => number;

/** The terms that have entries, with their ancestors. */
function withoutEmpty(terms: readonly Term[]): Term[] {
	const byId = new Map(terms.map((term) => [term.id, term]));
	return terms.flatMap((term) => (term.count > 0 ? lineage(term, byId) : []));
}

export function createTermQuery({ terms }: Records): Site['termQuery'] {
	const byName = lazy(() => [...terms.values()]);
	const ranks = lazy(() => new Map(byName().map((term, rank) => [term, rank])));
	const orders: Record<NonNullable<TermQuery['orderBy']>, Compare> = {
		name: (a, b) => (ranks().get(a) as number) - (ranks().get(b) as number),
		count: (a, b) => a.count - b.count,
		id: (a, b) => a.id - b.id,
		slug: (a, b) => compareValues(a.slug, b.slug),
	};
	const byTaxonomy = indexBy(byName, ({ taxonomy }) => [taxonomy]);
	const byLanguage = indexBy(byName, ({ language = '' }) => [language]);
	const byParent = indexBy(byName, ({ parent = 0 }) => [parent]);
	const byAncestor = indexBy(byName, (term) => lineage(term, terms).flatMap((it) => (it === term ? [] : it.id)));
	const byUse = indexBy(byName, ({ count }) => [count > 0]);
	const used = new Map<string | undefined, Condition<Term>>();
	const orderings = new Map<string, Ordering<Term>>();

	function* conditionsOf({ taxonomy, language, hasEntries, parent, ancestor }: TermQuery): Generator<Condition<Term>> {
		const inLanguage = language ? [byLanguage.oneOf([language, ''])] : [];
		yield* [byTaxonomy.oneOf([taxonomy]), ...inLanguage];
		if (parent !== undefined) yield byParent.oneOf([parent]);
		if (ancestor !== undefined) yield byAncestor.oneOf([ancestor]);
		if (hasEntries === 'itself') yield byUse.oneOf([true]);
		if (hasEntries === 'or-below')
			yield remembered(used, language, () => among(withoutEmpty(inGivenOrder(byName(), inLanguage))));
	}

	return (query) => {
		const { include, orderBy = 'name', order = 'asc', thenBy = 'id', limit = Number.POSITIVE_INFINITY } = query;
		const conditions = [...conditionsOf(query)];
		const sign = order === 'asc' ? 1 : -1;
		const compare: Compare = (a, b) => sign * orders[orderBy](a, b) || orders[thenBy](a, b);
		const included = include?.flatMap((id) => terms.get(id) ?? []);
		const found = included
			? inGivenOrder([...new Set(included)], conditions)
			: remembered(orderings, `${orderBy} ${order} ${thenBy}`, () => new Ordering(byName, compare)).select(conditions);
		return found.slice(0, Math.min(Math.floor(limit), found.length));
	};
}
