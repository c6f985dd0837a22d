import { remembered, rememberedUpTo } from '../values/collections.ts';
import { compareDates } from '../values/date-order.ts';
import { own } from '../values/json.ts';
import { joined, type Listing, rangeOf, reversed } from '../values/listing.ts';
import { inGivenOrder, type Matches, Ordering } from '../values/ordering.ts';
import type { Post, Site } from './model.ts';
import type { PostIndex } from './post-index.ts';
import { createConditions } from './query-conditions.ts';
import type { PostQuery } from './query-model.ts';
import { compareSpots, inRandomOrder } from './random-order.ts';
import type { Records } from './records.ts';
import { compareNames, compareValues } from './text.ts';

type Compare = (a: Post, b: Post) => number;

const ORDERS: Readonly<Record<string, Compare>> = {
	modified: (a, b) => compareValues(a.modified, b.modified),
	title: (a, b) => compareNames(a.titleHtml, b.titleHtml),
	slug: (a, b) => compareValues(a.slug, b.slug),
	id: (a, b) => a.id - b.id,
	author: (a, b) => (a.author ?? 0) - (b.author ?? 0),
	menu_order: (a, b) => a.menuOrder - b.menuOrder,
	comment_count: (a, b) => a.commentCount - b.commentCount,
};

/** Each takes at most two bits for each entry of the site. */
const REMEMBERED_SELECTIONS = 500;

/** What a query selects is remembered, so that a list that is on every page, or has many pages, is worked out once. */
export function createQuery(records: Records, index: PostIndex): Site['query'] {
	const conditionsOf = createConditions(records, index);
	const orderings = new Map<Compare, Ordering<Post>>();
	const selections = new Map<string, Matches<Post>>();

	const select = (query: PostQuery, isRandom: boolean): Matches<Post> =>
		rememberedUpTo(REMEMBERED_SELECTIONS, selections, JSON.stringify([query, isRandom]), () => {
			const { orderBy = 'date', include } = query;
			const conditions = conditionsOf(query);
			if (!isRandom && orderBy === 'include' && include?.length) {
				// An id that is there twice has its last place.
				const ids = [...new Set(include.toReversed())].reverse();
				const posts = ids.flatMap((id) => records.posts.get(id) ?? []);
				return inGivenOrder(posts, conditions);
			}
			const compare = isRandom ? compareSpots : (own(ORDERS, orderBy) ?? compareDates);
			const inOrder: Compare = isRandom ? compare : (a, b) => compare(b, a) || b.id - a.id;
			return remembered(orderings, compare, () => new Ordering(index.newestFirst, inOrder)).select(conditions);
		});

	const listingOf = ({ order, seed, ...query }: PostQuery): Listing<Post> => {
		if (seed !== undefined) return inRandomOrder(select(query, true), seed);
		const matches = select(query, false);
		return order === 'asc' && query.orderBy !== 'include' ? reversed(matches) : matches;
	};

	return ({ exclude = [], offset = 0, limit = Number.POSITIVE_INFINITY, withoutTotal, ...query }) => {
		const listing =
			query.sticky === 'first'
				? joined(listingOf({ ...query, sticky: 'only' }), listingOf({ ...query, sticky: 'exclude' }))
				: listingOf(query);
		const excluded = exclude.flatMap((id) => records.posts.get(id) ?? []);
		const { items, total } = rangeOf(listing, excluded, Math.max(0, Math.floor(offset) || 0), Math.ceil(limit));
		return { posts: items, total: withoutTotal ? items.length : total };
	};
}
