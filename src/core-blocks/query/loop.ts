import type { Attributes } from '../../blocks/block.ts';
import { entryOf } from '../../references/context.ts';
import type { QueryResult } from '../../render/loops.ts';
import type { Post, Site } from '../../site/model.ts';
import { permalinkOf } from '../../site/page.ts';
import type { PostQuery } from '../../site/query-model.ts';
import { lazy, remembered } from '../../values/collections.ts';
import { asObject } from '../../values/json.ts';
import { type BlockPage, type BlockScope, toNumber } from '../shared/index.ts';
import { postsInOrder, readQuery } from './post-query.ts';

/** As `WP_Query` does, puts all sticky posts first, even those not found, so a page can exceed its number of posts. */
function withStickyFirst(posts: Post[], { type, exclude, further }: PostQuery, site: Site): Post[] {
	const shown = new Set(posts.map(({ id }) => id));
	const others = site.query({ type, exclude, further, sticky: 'only' }).posts.filter(({ id }) => !shown.has(id));
	return [...posts.filter(({ sticky }) => sticky), ...others, ...posts.filter(({ sticky }) => !sticky)];
}

const wholeNumber = (value: unknown): number => Math.abs(Math.trunc(toNumber(value) ?? 0));

/** The request's own list. On an entry's page that is the entry. Markup apart from any address has none to inherit. */
function mainLoop(saved: Attributes, key: string, page: BlockPage): QueryResult | undefined {
	const { site, request } = page;
	const perPage = site.settings.postsPerPage;
	if (request.kind === 'markup') return undefined;
	if (request.kind !== 'archive') {
		const posts = request.kind === 'entry' ? [request.object] : [];
		return { posts, total: posts.length, perPage, currentPage: 1, totalPages: 1, key };
	}
	const { posts, total } = site.query(request.query);
	return {
		posts: page.is('home') && !page.is('paged') ? withStickyFirst(posts, request.query, site) : posts,
		total,
		perPage,
		currentPage: request.page,
		totalPages: Math.min(Math.max(1, Math.ceil(total / perPage)), wholeNumber(saved.pages) || Infinity),
		key,
		isMain: true,
	};
}

/** Whether the loop is that of the search page's results, which only the reader's browser knows. */
export function isSearchLoop({ page, context }: BlockScope): boolean {
	return page.frame !== undefined && Boolean(asObject(context.query).inherit) && page.is('search');
}

function runLoop(saved: Attributes, key: string, page: BlockPage, currentId?: number): QueryResult {
	const { site } = page;
	const { postsPerPage } = site.settings;
	const main = saved.inherit ? mainLoop(saved, key, page) : undefined;
	if (main) return main;
	const own = saved.inherit ? {} : saved;
	const { query, addsSticky } = readQuery(own, site, currentId);
	const perPage = wholeNumber(own.perPage) || postsPerPage;
	// WordPress reads the offset only beside a number of posts.
	const skipped = toNumber(own.perPage) === undefined ? 0 : wholeNumber(own.offset);
	const currentPage = page.loops.paginate(key, 1).current;
	const range = { offset: skipped + (currentPage - 1) * perPage, limit: perPage };
	const found = postsInOrder(site, { ...query, ...range }, own, () => `${permalinkOf(page)} ${key}`);
	// Few loops show their total, and the page of one that reads it is rendered again for each new entry.
	const total = lazy(() => site.query({ ...query, limit: 0 }).total);
	return {
		posts: addsSticky ? withStickyFirst(found, query, site) : found,
		get total() {
			return found.length > 0 ? total() : 0;
		},
		perPage,
		currentPage,
		get totalPages() {
			// WordPress counts the skipped posts too, and so ends such a loop with empty pages. Those are not built.
			return Math.min(Math.max(1, Math.ceil((total() - skipped) / perPage)), wholeNumber(own.pages) || Infinity);
		},
		key,
	};
}

/** Names a loop in the paths of its later pages. */
export const keyOfLoop = (queryId: unknown): string =>
	toNumber(queryId) === undefined ? 'query' : `query-${wholeNumber(queryId)}`;

/** The loop of the enclosing query block, or of a query block's own attributes. Its blocks share one run. */
export function loopOf({ page, context }: BlockScope, { query, queryId } = context): QueryResult {
	const saved = asObject(query);
	const key = keyOfLoop(queryId);
	const currentId = saved.excludeCurrent ? entryOf(context, page)?.id : undefined;
	const signature = JSON.stringify([key, currentId, saved]);
	return remembered(page.loops.queries, signature, () => runLoop(saved, key, page, currentId));
}
