import type { Post, PostQuery, Site } from '../../site/model.ts';
import { permalinkOf } from '../../site/page.ts';
import { asObject } from '../../values/json.ts';
import { type BlockPage, type BlockScope, toNumber } from '../shared/index.ts';
import { queryInOrder, readQuery } from './post-query.ts';

/** What a query block found for the page that is being rendered. */
export interface Loop {
	readonly posts: readonly Post[];
	/** The entries that match, on all pages. */
	readonly total: number;
	readonly perPage: number;
	readonly currentPage: number;
	readonly totalPages: number;
	/** Names the loop in the paths of its later pages. */
	readonly key: string;
}

/** Stickies among the results move up, and the others join them, so the page can have more than it asked for. */
function withStickyFirst(posts: Post[], { type, exclude }: PostQuery, site: Site): Post[] {
	const shown = new Set(posts.map(({ id }) => id));
	const others = site.query({ type, exclude, sticky: 'only' }).posts.filter(({ id }) => !shown.has(id));
	return [...posts.filter(({ sticky }) => sticky), ...others, ...posts.filter(({ sticky }) => !sticky)];
}

const wholeNumber = (value: unknown): number => Math.abs(Math.trunc(toNumber(value) ?? 0));

function runLoop(saved: Readonly<Record<string, unknown>>, key: string, page: BlockPage, currentId?: number): Loop {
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

const loopsByPage = new WeakMap<BlockPage, Map<string, Loop>>();

/** The loop of the enclosing query block, or of a query block's own attributes. Its blocks share one run. */
export function loopOf({ page, context }: BlockScope, { query, queryId } = context): Loop {
	const saved = asObject(query);
	const id = toNumber(queryId);
	const key = id === undefined ? 'query' : `query-${wholeNumber(id)}`;
	const currentId = saved.excludeCurrent ? toNumber(context.postId) : undefined;
	const loops = loopsByPage.get(page) ?? new Map<string, Loop>();
	const signature = JSON.stringify([key, currentId, saved]);
	const loop = loops.get(signature) ?? runLoop(saved, key, page, currentId);
	loopsByPage.set(page, loops.set(signature, loop));
	return loop;
}
