import type { Post, Site } from '../../site/model.ts';
import type { PostQuery } from '../../site/query-model.ts';
import { asList, asObject, own } from '../../values/json.ts';
import { toIds, toNumber } from '../shared/index.ts';

type Saved = Readonly<Record<string, unknown>>;

const ORDERS: Readonly<Record<string, PostQuery['orderBy']>> = {
	title: 'title',
	modified: 'modified',
	name: 'slug',
	ID: 'id',
	author: 'author',
	menu_order: 'menu_order',
	comment_count: 'comment_count',
	post__in: 'include',
};
const FORMATS = new Set('standard aside chat gallery link image quote status video audio'.split(' '));

/** The entries of a query, in the order that a block names. `seed` fixes a random one. */
export function postsInOrder(site: Site, query: PostQuery, { order, orderBy }: Saved, seed: () => string): Post[] {
	const known = typeof orderBy === 'string' ? own(ORDERS, orderBy) : undefined;
	const isAscending = typeof order === 'string' && order.toLowerCase() === 'asc';
	const chosen: PostQuery =
		orderBy === 'rand' ? { seed: seed() } : { orderBy: known ?? 'date', order: isAscending ? 'asc' : 'desc' };
	return site.query({ ...query, ...chosen, withoutTotal: true }).posts;
}

function termFilter(saved: unknown, site: Site): Record<string, number[]> {
	const given = Object.entries(asObject(saved)).filter(([, ids]) => asList(ids).length > 0);
	if (given.length === 0) return {};
	const isPublic = (name: string): boolean => site.taxonomies().some((it) => it.name === name && it.isPublic);
	return Object.fromEntries(given.filter(([name]) => isPublic(name)).map(([name, ids]) => [name, toIds(ids)]));
}

/** The editor has saved terms in three shapes: two lists of ids, ids by taxonomy, and those under `include` and `exclude`. */
function termFilters(saved: Saved, site: Site): Required<Pick<PostQuery, 'terms' | 'excludeTerms'>> {
	const taxQuery = asObject(saved.taxQuery);
	const isSplit = Object.keys(taxQuery).every((key) => key === 'include' || key === 'exclude');
	return {
		terms: {
			...termFilter({ category: saved.categoryIds, post_tag: saved.tagIds }, site),
			...termFilter(isSplit ? taxQuery.include : taxQuery, site),
		},
		excludeTerms: termFilter(isSplit && taxQuery.exclude, site),
	};
}

/** The key under which a plugin's loop gives the filters that core's query block lacks. No content can spell it. */
export const MORE_FILTERS: unique symbol = Symbol('more filters');

interface LoopQuery {
	/** The filters, with no order and no range. */
	query: PostQuery;
	/** Sticky posts come first, whether they match or not, as on the blog's home page. */
	addsSticky: boolean;
}

/** The filters in a query block's `query` attribute. `currentId` is the entry that holds the block. */
export function readQuery(saved: Saved, site: Site, currentId: number | undefined): LoopQuery {
	const type = site.postTypes().find(({ name, hasPages }) => name === saved.postType && hasPages);
	const { terms, excludeTerms } = termFilters(saved, site);
	const formats = (asList(saved.format) as string[]).filter((format) => FORMATS.has(format));
	const authors = toIds(typeof saved.author === 'string' ? saved.author.split(',') : [saved.author].flat());
	const parents = type?.isHierarchical ? asList(saved.parents).map((id) => toNumber(id) ?? 0) : [];
	const search = typeof saved.search === 'string' ? saved.search : '';
	// WordPress ignores exclusions once a query names its posts, as "only sticky" does.
	const exclude = saved.sticky === 'only' ? [] : toIds([saved.exclude, saved.excludeCurrent && currentId].flat());
	const sticky = saved.sticky === 'only' || saved.sticky === 'exclude' ? saved.sticky : undefined;

	// An archive gets no sticky posts. `WP_Query` does not take a query by both terms and formats for one, as it nests those.
	const hasTerms = Object.keys(terms).length > 0;
	const isTermArchive = formats.length > 0 ? !hasTerms && Object.keys(excludeTerms).length === 0 : hasTerms;
	const isAuthorArchive = typeof saved.author === 'number' && saved.author > 0;
	return {
		query: {
			type: type?.name ?? 'post',
			terms,
			excludeTerms,
			includeChildren: false,
			...(exclude.length > 0 && { exclude }),
			...(formats.length > 0 && { formats }),
			...(authors.length > 0 && { authors }),
			...(parents.length > 0 && { parents }),
			...(search && { search }),
			...(sticky && { sticky }),
			...(saved as { [MORE_FILTERS]?: PostQuery })[MORE_FILTERS],
		},
		addsSticky: !sticky && saved.sticky !== 'ignore' && !search && !isTermArchive && !isAuthorArchive,
	};
}
