import { bisect } from '../values/bisect.ts';
import { BitSet } from '../values/bit-set.ts';

/** In lower-case text, a run of letters or of digits. From Thai on, many scripts have no spaces, so there one character. */
const WORD = /[a-z\u00c0-\u0dff]+|\d+|[\u0e00-\uffff]/g;

/** Keeps the index small where texts hold encoded files. A text with a word past so many is read for each search. */
const MOST_WORDS = 500_000;

interface Postings {
	/** Each word, with a line break after it. */
	words: string;
	/** Where each word ends there. */
	wordEnds: Uint32Array;
	/** For each word, the gaps between the numbers of the texts that have it, at seven bits to a byte. */
	gaps: Uint8Array;
	/** Where each word's gaps end. */
	gapEnds: Uint32Array;
	unindexed: BitSet;
}

/** Reads the texts twice, first to measure, so that one buffer holds the index at about a byte for each word of a text. */
function readPostings(count: number, textOf: (number: number) => string, mostWords: number): Postings {
	const ids = new Map<string, number>();
	const unindexed = new BitSet(count);
	const idOf = (word: string): number | undefined => {
		const known = ids.get(word);
		if (known !== undefined || ids.size >= mostWords) return known;
		// A long word is a slice, which would keep its whole text in memory.
		return ids.set(word.length > 12 ? structuredClone(word) : word, ids.size).size - 1;
	};
	/** Moves each word's end on by its gaps. */
	const write = (ends: Uint32Array, gaps?: Uint8Array): void => {
		const last = new Int32Array(mostWords).fill(-1);
		for (let number = 0; number < count; number++) {
			for (const word of textOf(number).match(WORD) ?? []) {
				const id = idOf(word);
				if (id === undefined) {
					unindexed.add(number);
					continue;
				}
				for (let gap = number - (last[id] as number); gap > 0; gap >>>= 7) {
					const at = (ends[id] as number)++;
					if (gaps) gaps[at] = gap < 128 ? gap : (gap & 127) | 128;
				}
				last[id] = number;
			}
		}
	};
	const sizes = new Uint32Array(mostWords);
	write(sizes);
	const [gapEnds, wordEnds] = [new Uint32Array(ids.size), new Uint32Array(ids.size)];
	let size = 0;
	for (const [word, id] of ids) {
		gapEnds[id] = size;
		size += sizes[id] as number;
		wordEnds[id] = (wordEnds[id - 1] ?? 0) + word.length + 1;
	}
	const gaps = new Uint8Array(size);
	write(gapEnds, gaps);
	return { words: [...ids.keys(), ''].join('\n'), wordEnds, gaps, gapEnds, unindexed };
}

/** Adds the texts that have a word of which `part` is any part. */
function addTexts(found: BitSet, part: string, { words, wordEnds, gaps, gapEnds }: Postings): void {
	for (let at = words.indexOf(part); at >= 0; ) {
		const id = bisect(wordEnds.length, (it) => (wordEnds[it] as number) <= at);
		let [number, shift] = [-1, 0];
		for (const byte of gaps.subarray(gapEnds[id - 1] ?? 0, gapEnds[id])) {
			number += (byte & 127) << shift;
			shift = byte < 128 ? 0 : shift + 7;
			if (byte < 128) found.add(number);
		}
		at = words.indexOf(part, wordEnds[id]);
	}
}

/**
 * Indexes lower-case texts, which are numbered from 0. The function gives those that hold a string, also inside a word.
 * For a single word it reads none of them, and for a phrase those that have all its words.
 */
export function indexWords(
	count: number,
	textOf: (number: number) => string,
	mostWords = MOST_WORDS,
): (wanted: string) => BitSet {
	const postings = readPostings(count, textOf, mostWords);
	return (wanted) => {
		const parts = wanted.match(WORD) ?? [];
		let candidates: BitSet | undefined;
		for (const part of parts) {
			const some = new BitSet(count);
			addTexts(some, part, postings);
			if (candidates) some.narrow(candidates);
			candidates = some;
		}
		const found = candidates && parts[0] === wanted ? candidates : new BitSet(count);
		const unsure = found === candidates ? [] : (candidates ?? Array(count).keys());
		for (const number of [...unsure, ...postings.unindexed]) if (textOf(number).includes(wanted)) found.add(number);
		return found;
	};
}
