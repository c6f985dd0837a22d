import type { Site, Term } from '../../site/model.ts';
import type { SitePage } from '../../site/page.ts';
import { compareValues } from '../../site/text.ts';
import { lineage } from '../../values/collections.ts';
import { asObject } from '../../values/json.ts';
import { defineCoreBlock, toIds, toNumber } from '../shared/index.ts';
import { queriedTerm, summarizeTerm, type TermSummary } from '../shared/summaries.ts';

/** A taxonomy's terms, by name. Those of a private taxonomy are for the site's editors, and no block lists them. */
export function publicTerms(taxonomy: unknown, site: Site): Term[] {
	const known = site.taxonomies().find(({ name, isPublic }) => name === taxonomy && isPublic);
	return known ? site.terms(known.name) : [];
}

/** The terms that have entries, with their ancestors. */
export function withoutEmpty(terms: readonly Term[]): Term[] {
	const byId = new Map(terms.map((term) => [term.id, term]));
	const used = terms.filter(({ count }) => count > 0);
	const kept = new Set(used.flatMap((term) => lineage(term, byId)));
	return terms.filter((term) => kept.has(term));
}

const ORDERS = new Map<unknown, (a: Term, b: Term) => number>([
	['count', (a, b) => a.count - b.count],
	['id', (a, b) => a.id - b.id],
	['term_id', (a, b) => a.id - b.id],
	['slug', (a, b) => compareValues(a.slug, b.slug)],
]);

/** On a term's archive, the terms below it, or in a flat taxonomy all. */
function below(queried: Term, terms: Term[], isNested: unknown, site: Site): Term[] {
	if (!site.taxonomies().find(({ name }) => name === queried.taxonomy)?.isHierarchical) return terms;
	const isBelow = (term: Term): boolean =>
		term.id !== queried.id && lineage(term, { get: site.term }).some(({ id }) => id === queried.id);
	return terms.filter((term) => (isNested ? isBelow(term) : term.parent === queried.id));
}

/** The terms that a `termQuery` attribute asks for. */
export function findTerms(termQuery: unknown, page: SitePage): TermSummary[] {
	const { taxonomy, hideEmpty, showNested, include, order, orderBy, perPage, inherit } = asObject(termQuery);
	const queried = inherit ? queriedTerm(page) : undefined;
	const all = publicTerms(queried?.taxonomy ?? taxonomy, page.site);
	const chosen = queried ? [] : [...new Set(toIds(include))];
	let terms = hideEmpty ? withoutEmpty(all) : [...all];
	if (chosen.length > 0) {
		terms = chosen.flatMap((wanted) => terms.find(({ id }) => id === wanted) ?? []);
	} else {
		if (queried) terms = below(queried, terms, showNested, page.site);
		else if (!showNested) terms = terms.filter(({ parent }) => !parent);
		const compare = ORDERS.get(orderBy);
		const direction = typeof order === 'string' && order.toLowerCase() === 'asc' ? 1 : -1;
		if (compare) terms.sort((a, b) => direction * compare(a, b) || a.id - b.id);
		else if (direction < 0) terms.reverse();
	}
	const limit = Math.abs(toNumber(perPage) ?? 0) || undefined;
	return terms.slice(0, limit).map((term) => summarizeTerm(term, page));
}

export const termsQuery = defineCoreBlock({
	name: 'core/terms-query',
	recover: { isLoop: true },
	data: ({ attributes, page }) => ({ terms: findTerms(attributes.termQuery, page) }),
	render: (scope) => scope.content(),
});
