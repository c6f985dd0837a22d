import { groupBy, lazy, lineage } from '../values/collections.ts';
import type { Post } from './model.ts';
import { isInLists } from './privacy.ts';
import type { Records } from './records.ts';
import { compareValues } from './text.ts';

/** Oldest first, by the site's clock, as WordPress orders. */
export function compareDates(a: Post, b: Post): number {
	return compareValues(a.date, b.date) || a.id - b.id;
}

/** An entry with no language is in every one, and every entry is in no language in particular. */
export function isInLanguage(post: Post, language: string | undefined): boolean {
	return !language || !post.language || post.language === language;
}

/** How much of an ISO date names each period. */
export const PERIOD_LENGTHS = { year: 4, month: 7, day: 10 };

export type PostIndex = ReturnType<typeof indexPosts>;

/** Lists of entries, each newest first, made when first read. */
export function indexPosts({ posts, terms }: Records) {
	const newestFirst = lazy(() => [...posts.values()].sort((a, b) => compareDates(b, a)));
	const index = <Key>(keysOf: (post: Post) => Iterable<Key>): (() => ReadonlyMap<Key, readonly Post[]>) =>
		lazy(() => groupBy(newestFirst(), keysOf));
	const lines = lazy(() => new Map([...terms].map(([id, term]) => [id, lineage(term, terms).map((it) => it.id)])));
	/** The ids of an entry's terms and of their ancestors. */
	const termsOf = (post: Post): Set<number> => {
		const all = new Set<number>();
		for (const ids of Object.values(post.terms))
			for (const id of ids) for (const it of lines().get(id) ?? []) all.add(it);
		return all;
	};
	return {
		byType: index(({ type }) => [type]),
		bySlug: index(({ slug }) => [slug]),
		byAuthor: index(({ author = 0 }) => [author]),
		byParent: index(({ parent = 0 }) => [parent]),
		byPeriod: index(({ date }) => Object.values(PERIOD_LENGTHS).map((length) => date.slice(0, length))),
		byOwnTerm: index((post) => Object.values(post.terms).flat()),
		/** With the entries of a term's descendants. */
		byTerm: index(termsOf),
		termsOf,
	};
}

/** The nearest entry of the same type and language in any of these lists, which are newest first. */
export function nearest(
	post: Post,
	lists: readonly (readonly Post[])[],
	direction: 'previous' | 'next',
): Post | undefined {
	const step = direction === 'previous' ? 1 : -1;
	const isSkipped = (other?: Post): boolean =>
		other !== undefined && (other.type !== post.type || !isInLists(other) || !isInLanguage(other, post.language));
	const found = lists.flatMap((list) => {
		let low = 0;
		for (let high = list.length; low < high; ) {
			const middle = (low + high) >>> 1;
			if (compareDates(list[middle] as Post, post) > 0) low = middle + 1;
			else high = middle;
		}
		do low += step;
		while (isSkipped(list[low]));
		return list[low] ?? [];
	});
	return found.sort((a, b) => step * compareDates(b, a))[0];
}
