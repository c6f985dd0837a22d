import type { Site, Term } from '../../site/model.ts';
import type { SitePage } from '../../site/page.ts';
import type { TermQuery } from '../../site/query-model.ts';
import { asObject } from '../../values/json.ts';
import { defineCoreBlock, toIds, toNumber } from '../shared/index.ts';
import { queriedTerm, summarizeTerm, type TermSummary } from '../shared/summaries.ts';

/** @internal Those of a private taxonomy are for the site's editors, and no block lists them. */
export function publicTerms(taxonomy: unknown, query: Omit<TermQuery, 'taxonomy'>, site: Site): Term[] {
	const known = site.taxonomies().find(({ name, isPublic }) => name === taxonomy && isPublic);
	return known ? site.termQuery({ ...query, taxonomy: known.name }) : [];
}

const ORDERS = new Map<unknown, TermQuery['orderBy']>([
	['count', 'count'],
	['id', 'id'],
	['term_id', 'id'],
	['slug', 'slug'],
]);

/** On a term's archive, the terms below it, or in a flat taxonomy all. */
function below({ id, taxonomy }: Term, isNested: unknown, site: Site): Pick<TermQuery, 'parent' | 'ancestor'> {
	if (!site.taxonomies().find(({ name }) => name === taxonomy)?.isHierarchical) return {};
	return isNested ? { ancestor: id } : { parent: id };
}

/** The terms that a `termQuery` attribute asks for. */
export function findTerms(termQuery: unknown, page: SitePage): TermSummary[] {
	const { taxonomy, hideEmpty, showNested, include, order, orderBy, perPage, inherit } = asObject(termQuery);
	const queried = inherit ? queriedTerm(page) : undefined;
	const chosen = toIds(include);
	const own = chosen.length > 0 ? { include: chosen } : { parent: showNested ? undefined : 0 };
	const query: Omit<TermQuery, 'taxonomy'> = {
		...(queried ? below(queried, showNested, page.site) : own),
		hasEntries: hideEmpty ? 'or-below' : undefined,
		orderBy: ORDERS.get(orderBy),
		order: typeof order === 'string' && order.toLowerCase() === 'asc' ? 'asc' : 'desc',
		limit: Math.abs(toNumber(perPage) ?? 0) || undefined,
	};
	return publicTerms(queried?.taxonomy ?? taxonomy, query, page.site).map((term) => summarizeTerm(term, page));
}

export const termsQuery = defineCoreBlock({
	name: 'core/terms-query',
	recover: { isLoop: true },
	data: ({ attributes, page }) => ({ terms: findTerms(attributes.termQuery, page) }),
	render: (scope) => scope.content(),
});
