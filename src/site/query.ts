import { lazy } from '../values/collections.ts';
import { own } from '../values/json.ts';
import type { Post, PostQuery, Site } from './model.ts';
import { toSegment } from './paths.ts';
import { compareDates, isInLanguage, type PostIndex } from './post-index.ts';
import { isInLists } from './privacy.ts';
import type { Records } from './records.ts';
import { compareNames, compareValues } from './text.ts';

/** What a query asks for, less the parts that only pick from its result. */
type Selection = Omit<PostQuery, 'exclude' | 'offset' | 'limit'>;

/** One condition, and the index's lists, newest first, of just the entries that meet it. */
interface Condition {
	test(post: Post): boolean;
	lists?: (readonly Post[])[];
}

const ORDERS: Readonly<Record<string, (a: Post, b: Post) => number>> = {
	modified: (a, b) => compareValues(a.modified, b.modified),
	title: (a, b) => compareNames(a.titleHtml, b.titleHtml),
	slug: (a, b) => compareValues(a.slug, b.slug),
	id: (a, b) => a.id - b.id,
	author: (a, b) => (a.author ?? 0) - (b.author ?? 0),
	menu_order: (a, b) => a.menuOrder - b.menuOrder,
	comment_count: (a, b) => a.commentCount - b.commentCount,
};

/** How many references to entries the remembered results may hold together. */
const MAX_REMEMBERED = 1_000_000;

/** As WordPress searches: every word or quoted phrase is there, and none with a minus before it. */
function matchesSearch(search: string, { entries }: Records): Condition['test'] {
	const words = [...search.toLowerCase().matchAll(/(-?)(?:"([^"]+)"|([^\s",+]+))/g)];
	return ({ id, titleHtml, excerptHtml }) => {
		const text = `${titleHtml}\n${excerptHtml}\n${entries.get(id)?.content}`.toLowerCase();
		return words.every(([, minus, phrase, word = '']) => text.includes(phrase ?? word) !== Boolean(minus));
	};
}

function* conditionsOf(query: Selection, records: Records, index: PostIndex): Generator<Condition> {
	const oneOf = <Key>(keys: Key[], lists: ReadonlyMap<Key, readonly Post[]>, keyOf: (post: Post) => Key): Condition => {
		const wanted = new Set(keys);
		return { test: (post) => wanted.has(keyOf(post)), lists: [...wanted].map((key) => lists.get(key) ?? []) };
	};
	const hasTerm = (ids: number[]) => (post: Post) => {
		const terms = query.includeChildren === false ? new Set(Object.values(post.terms).flat()) : index.termsOf(post);
		return ids.some((id) => terms.has(id));
	};
	const { type = 'post', slug, include, authors, parents, period, formats, sticky, search } = query;
	const types = type === 'any' ? [...records.types.values()].flatMap((it) => (it.hasPages ? it.name : [])) : type;
	yield oneOf(typeof types === 'string' ? [types] : types, index.byType(), (post) => post.type);
	if (slug !== undefined) yield oneOf([toSegment(slug)], index.bySlug(), (post) => post.slug);
	if (include?.length) {
		const lists = new Map(include.map((id) => [id, [records.posts.get(id) ?? []].flat()]));
		yield oneOf(include, lists, (post) => post.id);
	}
	if (authors?.length) yield oneOf(authors, index.byAuthor(), (post) => post.author ?? 0);
	if (parents?.length) yield oneOf(parents, index.byParent(), (post) => post.parent ?? 0);
	if (period) yield oneOf([period], index.byPeriod(), (post) => post.date.slice(0, period.length));
	for (const [taxonomy, given] of Object.entries(query.terms ?? {})) {
		const ids = given.filter((id) => records.terms.get(id)?.taxonomy === taxonomy);
		const byTerm = query.includeChildren === false ? index.byOwnTerm : index.byTerm;
		if (given.length > 0) yield { test: hasTerm(ids), lists: ids.map((id) => byTerm().get(id) ?? []) };
	}
	for (const ids of Object.values(query.excludeTerms ?? {})) yield { test: (post) => !hasTerm(ids)(post) };
	if (formats?.length) {
		const formatOf = (post: Post): string | undefined => records.terms.get(post.terms.post_format?.[0] ?? 0)?.slug;
		yield { test: (post) => formats.includes(formatOf(post)?.replace('post-format-', '') ?? 'standard') };
	}
	if (sticky === 'only' || sticky === 'exclude') yield { test: (post) => post.sticky === (sticky === 'only') };
	if (query.language) yield { test: (post) => isInLanguage(post, query.language) };
	if (!query.includeHidden) yield { test: isInLists };
	if (query.withoutRedirected) yield { test: (post) => !post.isRedirected };
	if (search?.trim()) yield { test: matchesSearch(search, records) };
}

function select(query: Selection, records: Records, index: PostIndex): Post[] {
	const conditions = [...conditionsOf(query, records, index)];
	const sizeOf = ({ lists }: Condition): number =>
		lists?.reduce((sum, { length }) => sum + length, 0) ?? Number.MAX_VALUE;
	const narrowest = conditions.reduce((best, next) => (sizeOf(next) < sizeOf(best) ? next : best));
	const others = conditions.filter((condition) => condition !== narrowest);
	const { lists = [] } = narrowest;
	const candidates = lists.length === 1 ? (lists[0] ?? []) : [...new Set(lists.flat())];
	const posts = candidates.filter((post) => others.every(({ test }) => test(post)));
	const isInOrder = lists.length === 1 && (query.orderBy ?? 'date') === 'date' && query.order !== 'asc';

	if (query.orderBy === 'include') {
		const places = new Map(query.include?.map((id, place) => [id, place]));
		posts.sort((a, b) => (places.get(a.id) ?? 0) - (places.get(b.id) ?? 0));
	} else if (!isInOrder) {
		const compare = own(ORDERS, query.orderBy ?? '') ?? compareDates;
		const sign = query.order === 'asc' ? 1 : -1;
		posts.sort((a, b) => sign * (compare(a, b) || a.id - b.id));
	}
	return query.sticky === 'first' ? posts.sort((a, b) => Number(b.sticky) - Number(a.sticky)) : posts;
}

/** Results are remembered, so that a list that is on every page, or has many pages, is worked out once. */
export function createQuery(records: Records, index: PostIndex): Site['query'] {
	const results = new Map<string, { posts: Post[]; places(): Map<number, number> }>();
	let size = 0;
	return ({ exclude = [], offset = 0, limit = Number.POSITIVE_INFINITY, ...selection }) => {
		const key = JSON.stringify(selection);
		let result = results.get(key);
		if (!result) {
			const posts = select(selection, records, index);
			result = { posts, places: lazy(() => new Map(posts.map(({ id }, place) => [id, place]))) };
			size += posts.length + 20;
			if (size > MAX_REMEMBERED) {
				results.clear();
				size = 0;
			}
			results.set(key, result);
		}
		const { posts, places } = result;
		const start = Math.max(0, Math.floor(offset));
		if (exclude.length === 0)
			return { posts: posts.slice(start, start + Math.max(0, Math.ceil(limit))), total: posts.length };
		const skipped = new Set(exclude.flatMap((id) => places().get(id) ?? []).sort((a, b) => a - b));
		let place = start;
		for (const skip of skipped) if (skip <= place) place++;
		const picked: Post[] = [];
		for (; place < posts.length && picked.length < limit; place++) {
			if (!skipped.has(place)) picked.push(posts[place] as Post);
		}
		return { posts: picked, total: posts.length - skipped.size };
	};
}
