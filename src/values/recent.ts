/** A map that forgets what has not been used for a while. It holds at least the `size` last used values, and at most twice as many. */
export class Recent<Key, Value> {
	readonly #size: number;
	#young = new Map<Key, Value>();
	#old = new Map<Key, Value>();

	constructor(size: number) {
		this.#size = size;
	}

	get(key: Key, make: (key: Key) => Value): Value {
		const known = this.#young.get(key);
		if (known !== undefined) return known;
		const value = this.#old.get(key) ?? make(key);
		if (this.#young.size >= this.#size) [this.#old, this.#young] = [this.#young, new Map()];
		this.#young.set(key, value);
		return value;
	}
}
