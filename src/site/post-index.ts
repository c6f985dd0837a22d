import { bisect } from '../values/bisect.ts';
import { lazy, lineage, remembered } from '../values/collections.ts';
import { compareDates, neighboursIn } from '../values/date-order.ts';
import { own } from '../values/json.ts';
import { type Index, indexBy } from '../values/ordering.ts';
import type { DateArchive, Post, Site } from './model.ts';
import { isInLists } from './privacy.ts';
import type { Records } from './records.ts';

/** An entry with no language is in every one, and every entry is in no language in particular. */
export function isInLanguage(post: Post, language: string | undefined): boolean {
	return !language || !post.language || post.language === language;
}

/** How much of an ISO date names each period. */
export const PERIOD_LENGTHS = { year: 4, month: 7, day: 10 };

/** How many of some archives, which are newest first, come after a period. That is its index, if it is among them. */
export function countLater(archives: readonly DateArchive[], period: string): number {
	return bisect(archives.length, (index) => (archives[index] as DateArchive).period > period);
}

export function findPeriod(archives: readonly DateArchive[], period: string): DateArchive | undefined {
	const found = archives[countLater(archives, period)];
	return found?.period === period ? found : undefined;
}

export type PostIndex = ReturnType<typeof indexPosts>;

/** Lists of entries, each newest first, made when first read. */
export function indexPosts({ posts, terms }: Records) {
	const newestFirst = lazy(() => [...posts.values()].sort((a, b) => compareDates(b, a)));
	const index = <Key>(keysOf: (post: Post) => Key[]): Index<Post, Key> => indexBy(newestFirst, keysOf);
	const lines = lazy(() => new Map([...terms].map(([id, term]) => [id, lineage(term, terms).map((it) => it.id)])));
	const periodLengths = Object.values(PERIOD_LENGTHS);
	return {
		newestFirst,
		byType: index(({ type }) => [type]),
		bySlug: index(({ slug }) => [slug]),
		byAuthor: index(({ author = 0 }) => [author]),
		byParent: index(({ parent = 0 }) => [parent]),
		byPeriod: index(({ date }) => periodLengths.map((length) => date.slice(0, length))),
		byLanguage: index(({ language }) => [language || '']),
		byFormat: index((post) => [
			terms.get(post.terms.post_format?.[0] ?? 0)?.slug.replace('post-format-', '') ?? 'standard',
		]),
		/** Only the few that have one. */
		byFlag: index((post) => {
			const flags: ('sticky' | 'hidden' | 'redirected')[] = [];
			if (post.sticky) flags.push('sticky');
			if (!isInLists(post)) flags.push('hidden');
			if (post.isRedirected) flags.push('redirected');
			return flags;
		}),
		byOwnTerm: index((post) => Object.values(post.terms).flat()),
		/** With the entries of a term's descendants. */
		byTerm: index((post) => {
			const all: number[] = [];
			for (const ids of Object.values(post.terms)) for (const id of ids) all.push(...(lines().get(id) ?? []));
			return all;
		}),
	};
}

export function createAdjacent({ posts }: Records, index: PostIndex): Site['adjacent'] {
	const known = new Map<string, readonly Post[]>();
	/** The listed entries of an entry's type and language, all or those with a term. */
	const peersOf = ({ type, language }: Post, term?: number): readonly Post[] =>
		remembered(known, `${term} ${language} ${type}`, () => {
			const all = (term === undefined ? index.byType().get(type) : index.byOwnTerm().get(term)) ?? [];
			const peers = all.filter((other) => other.type === type && isInLists(other) && isInLanguage(other, language));
			return peers.length < all.length ? peers : all;
		});
	return (id, direction, taxonomy) => {
		const post = posts.get(id);
		if (!post) return undefined;
		const lists = taxonomy ? (own(post.terms, taxonomy) ?? []).map((term) => peersOf(post, term)) : [peersOf(post)];
		const found = lists.flatMap((list) => neighboursIn(list, post)[direction] ?? []).sort(compareDates);
		return direction === 'previous' ? found.at(-1) : found[0];
	};
}
