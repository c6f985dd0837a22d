import { bisect } from './bisect.ts';

function countBits(word: number): number {
	const pairs = word - ((word >>> 1) & 0x55555555);
	const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
	return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A set of the whole numbers below a limit, at one bit for each. Sets that are combined must have the same limit. */
export class BitSet {
	readonly #words: Int32Array;
	/** How many numbers lie before each word, and last how many there are. */
	#counts: Int32Array | undefined;

	constructor(limit: number) {
		this.#words = new Int32Array((limit >>> 5) + 1);
	}

	get size(): number {
		return this.#counted()[this.#words.length] as number;
	}

	has(number: number): boolean {
		return ((this.#words[number >>> 5] as number) & (1 << number)) !== 0;
	}

	add(number: number): void {
		(this.#changed()[number >>> 5] as number) |= 1 << number;
	}

	addAll(other: BitSet): void {
		const [words, others] = [this.#changed(), other.#words];
		for (let index = 0; index < words.length; index++) (words[index] as number) |= others[index] as number;
	}

	/** Keeps the numbers that the other has too, or with `isExcluded` those that it lacks. */
	narrow(other: BitSet, isExcluded = false): void {
		const [words, others, flip] = [this.#changed(), other.#words, isExcluded ? -1 : 0];
		for (let index = 0; index < words.length; index++) (words[index] as number) &= (others[index] as number) ^ flip;
	}

	countBelow(number: number): number {
		const word = this.#words[number >>> 5] as number;
		return (this.#counted()[number >>> 5] as number) + countBits(word & ~(-1 << number));
	}

	/** The number that has `count` others below it. The set must be larger than `count`. */
	at(count: number): number {
		const counts = this.#counted();
		const index = bisect(counts.length, (it) => (counts[it] as number) <= count) - 1;
		let word = this.#words[index] as number;
		for (let before = counts[index] as number; before < count; before++) word &= word - 1;
		return index * 32 + 31 - Math.clz32(word & -word);
	}

	*[Symbol.iterator](): Generator<number> {
		for (let count = 0; count < this.size; count++) yield this.at(count);
	}

	#changed(): Int32Array {
		this.#counts = undefined;
		return this.#words;
	}

	#counted(): Int32Array {
		if (this.#counts) return this.#counts;
		const words = this.#words;
		const counts = new Int32Array(words.length + 1);
		for (let index = 0; index < words.length; index++)
			counts[index + 1] = (counts[index] as number) + countBits(words[index] as number);
		this.#counts = counts;
		return counts;
	}
}
