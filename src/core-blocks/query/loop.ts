import type { Attributes } from '../../blocks/block.ts';
import type { QueryResult } from '../../render/loops.ts';
import type { Post, PostQuery, Site } from '../../site/model.ts';
import { permalinkOf } from '../../site/page.ts';
import { remembered } from '../../values/collections.ts';
import { asObject } from '../../values/json.ts';
import { type BlockPage, type BlockScope, toNumber } from '../shared/index.ts';
import { queryInOrder, readQuery } from './post-query.ts';

/** As `WP_Query` does, puts all sticky posts first, even those not found, so a page can exceed its number of posts. */
function withStickyFirst(posts: Post[], { type, exclude }: PostQuery, site: Site): Post[] {
	const shown = new Set(posts.map(({ id }) => id));
	const others = site.query({ type, exclude, sticky: 'only' }).posts.filter(({ id }) => !shown.has(id));
	return [...posts.filter(({ sticky }) => sticky), ...others, ...posts.filter(({ sticky }) => !sticky)];
}

const wholeNumber = (value: unknown): number => Math.abs(Math.trunc(toNumber(value) ?? 0));

function runLoop(saved: Attributes, key: string, page: BlockPage, currentId?: number): QueryResult {
	const { site } = page;
	const { postsPerPage } = site.settings;
	// On an entry's page, the query that WordPress has to inherit is the one that found the entry.
	if (saved.inherit && page.post) {
		return { posts: [page.post], total: 1, perPage: postsPerPage, currentPage: 1, totalPages: 1, key };
	}
	const own = saved.inherit ? {} : saved;
	const { query, addsSticky } = readQuery(own, site, currentId);
	const perPage = wholeNumber(own.perPage) || postsPerPage;
	// WordPress reads the offset only beside a number of posts.
	const skipped = toNumber(own.perPage) === undefined ? 0 : wholeNumber(own.offset);
	const currentPage = page.loops.paginate(key, 1).current;
	const range = { offset: skipped + (currentPage - 1) * perPage, limit: perPage };
	const found = queryInOrder(site, { ...query, ...range }, own, `${permalinkOf(page)} ${key}`);
	// WordPress counts the skipped posts too, and so ends such a loop with empty pages. Those are not built.
	const filledPages = Math.max(1, Math.ceil((found.total - skipped) / perPage));
	return {
		posts: addsSticky ? withStickyFirst(found.posts, query, site) : found.posts,
		total: found.posts.length > 0 ? found.total : 0,
		perPage,
		currentPage,
		totalPages: Math.min(filledPages, wholeNumber(own.pages) || Infinity),
		key,
	};
}

/** The loop of the enclosing query block, or of a query block's own attributes. Its blocks share one run. */
export function loopOf({ page, context }: BlockScope, { query, queryId } = context): QueryResult {
	const saved = asObject(query);
	const id = toNumber(queryId);
	const key = id === undefined ? 'query' : `query-${wholeNumber(id)}`;
	const currentId = saved.excludeCurrent ? toNumber(context.postId) : undefined;
	const signature = JSON.stringify([key, currentId, saved]);
	return remembered(page.loops.queries, signature, () => runLoop(saved, key, page, currentId));
}
