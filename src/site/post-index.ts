import { groupBy, lazy, lineage } from '../values/collections.ts';
import type { Post } from './model.ts';
import { isInLists } from './privacy.ts';
import type { Records } from './records.ts';
import { compareValues } from './text.ts';

/** Oldest first, by the site's clock, as WordPress orders. */
export function compareDates(a: Post, b: Post): number {
	return compareValues(a.date, b.date) || a.id - b.id;
}

/** The year, month and day that an entry is in. */
export function periodsOf({ date }: Post): string[] {
	return [date.slice(0, 4), date.slice(0, 7), date.slice(0, 10)];
}

type Index<Key> = () => ReadonlyMap<Key, readonly Post[]>;

/** Lists of entries, each newest first, made when first read. */
export interface PostIndex {
	readonly byType: Index<string>;
	readonly bySlug: Index<string>;
	readonly byAuthor: Index<number>;
	readonly byParent: Index<number>;
	readonly byPeriod: Index<string>;
	readonly byOwnTerm: Index<number>;
	/** With the entries of a term's descendants. */
	readonly byTerm: Index<number>;
	/** The ids of an entry's terms and of their ancestors. */
	termsOf(post: Post): Set<number>;
}

export function indexPosts({ posts, terms }: Records): PostIndex {
	const newestFirst = lazy(() => [...posts.values()].sort((a, b) => compareDates(b, a)));
	const index = <Key>(keysOf: (post: Post) => Iterable<Key>): Index<Key> => lazy(() => groupBy(newestFirst(), keysOf));
	const lines = lazy(() => new Map([...terms].map(([id, term]) => [id, lineage(term, terms).map((it) => it.id)])));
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
		byPeriod: index(periodsOf),
		byOwnTerm: index((post) => Object.values(post.terms).flat()),
		byTerm: index(termsOf),
		termsOf,
	};
}

/** The nearest entry of the same type in any of these lists, which are newest first. */
export function nearest(
	post: Post,
	lists: readonly (readonly Post[])[],
	direction: 'previous' | 'next',
): Post | undefined {
	const step = direction === 'previous' ? 1 : -1;
	const found = lists.flatMap((list) => {
		let low = 0;
		for (let high = list.length; low < high; ) {
			const middle = (low + high) >>> 1;
			if (compareDates(list[middle] as Post, post) > 0) low = middle + 1;
			else high = middle;
		}
		const isPassed = (other: Post | undefined): boolean =>
			Boolean(other && (other.type !== post.type || !isInLists(other)));
		do low += step;
		while (isPassed(list[low]));
		return list[low] ?? [];
	});
	return found.sort((a, b) => step * compareDates(b, a))[0];
}
