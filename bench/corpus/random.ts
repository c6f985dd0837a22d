export type Weighted<Value> = readonly (readonly [weight: number, value: Value])[];

/** A seeded source of choices (SplitMix32), the same on every machine. */
export class Random {
	#state = 0;

	constructor(...seeds: number[]) {
		for (const seed of seeds) this.#state = Math.floor(this.next() * 2 ** 32) ^ seed;
	}

	/** From 0 up to 1. */
	next(): number {
		this.#state = (this.#state + 0x9e3779b9) | 0;
		let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
		bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
		return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
	}

	/** Both ends are included. */
	between(least: number, most: number): number {
		return least + Math.floor(this.next() * (most - least + 1));
	}

	/** The same, with low numbers far more often, as with the lengths of posts or the use of words and tags. */
	skewed(least: number, most: number): number {
		return least + Math.floor(this.next() * this.next() * (most - least + 1));
	}

	chance(share: number): boolean {
		return this.next() < share;
	}

	pick<Value>(values: readonly Value[]): Value {
		return values[this.between(0, values.length - 1)] as Value;
	}

	weighted<Value>(choices: Weighted<Value>): Value {
		let left = this.next() * choices.reduce((sum, [weight]) => sum + weight, 0);
		for (const [weight, value] of choices) {
			left -= weight;
			if (left < 0) return value;
		}
		throw new Error('There is nothing to choose from.');
	}

	several<Value>(least: number, most: number, make: (index: number) => Value): Value[] {
		return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
	}
}
