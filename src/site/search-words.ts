import { BitSet } from '../values/bit-set.ts';
import { lazy, rememberedUpTo } from '../values/collections.ts';
import type { Condition, Group } from '../values/ordering.ts';
import type { Post } from './model.ts';
import type { Records } from './records.ts';
import { indexWords } from './word-index.ts';

/** To index all entries takes about as long as to read them for so many words. */
const MOST_READINGS = 12;
const REMEMBERED_WORDS = 1000;

/** As WordPress searches: every word or quoted phrase is there, and none with a minus before it. */
export function createSearch({ posts, entries }: Records): (search: string) => Condition<Post>[] {
	const all = lazy(() => [...posts.values()]);
	const textOf = ({ id, titleHtml, excerptHtml }: Post): string =>
		`${titleHtml}\n${excerptHtml}\n${entries.get(id)?.content}`.toLowerCase();
	const index = lazy(() => indexWords(posts.size, (number) => textOf(all()[number] as Post)));
	let readings = 0;
	const read = (wanted: string): BitSet => {
		const found = new BitSet(posts.size);
		for (const [number, post] of all().entries()) if (textOf(post).includes(wanted)) found.add(number);
		return found;
	};
	const find = (wanted: string): Group<Post> => {
		const found = ++readings > MOST_READINGS ? index()(wanted) : read(wanted);
		return {
			length: found.size,
			*[Symbol.iterator]() {
				for (const number of found) yield all()[number] as Post;
			},
		};
	};
	const known = new Map<string, Group<Post>>();
	return (search) =>
		[...search.toLowerCase().matchAll(/(-?)(?:"([^"]+)"|([^\s",+]+))/g)].map(([, minus, phrase, word = '']) => ({
			has: (post) => textOf(post).includes(phrase ?? word),
			groups: () => [rememberedUpTo(REMEMBERED_WORDS, known, phrase ?? word, find)],
			isExcluded: Boolean(minus),
			isCostly: true,
		}));
}
