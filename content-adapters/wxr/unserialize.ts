const MAX_DEPTH = 64;
/** What can follow a string: the end of its array, the next key or value, or the end of the text. */
const STRING_END = /";(?=\}|[sidbaO]:\d|[id]:-|N;|$)/g;

class Malformed extends Error {}

/** Reads what PHP's `serialize` wrote. Lengths count bytes, so the text has one character for each byte. */
class Reader {
	readonly #bytes: string;
	#position = 0;

	constructor(text: string) {
		this.#bytes = Buffer.from(text).toString('latin1');
	}

	whole(): unknown {
		const value = this.#value(0);
		if (this.#position < this.#bytes.length) throw new Malformed();
		return value;
	}

	#take(pattern: RegExp): string[] {
		pattern.lastIndex = this.#position;
		const match = pattern.exec(this.#bytes);
		if (!match) throw new Malformed();
		this.#position = pattern.lastIndex;
		return match.slice(1);
	}

	#value(depth: number): unknown {
		const [kind] = this.#take(/([sidbaO]):|N;/y);
		if (kind === undefined) return null;
		if (kind === 's') return this.#string();
		if (kind === 'a' || kind === 'O') return this.#array(depth);
		const [digits] = this.#take(/([-+.\w]{1,64});/y);
		const number = Number(digits);
		if (kind === 'b') return number !== 0;
		return (kind === 'i' ? Number.isSafeInteger(number) : Number.isFinite(number)) ? number : digits;
	}

	#string(): string {
		const [length] = this.#take(/(\d+):"/y);
		const start = this.#position;
		let end = start + Number(length);
		// A search and replace over the database, or a change of line endings, leaves the length wrong.
		if (!this.#bytes.startsWith('";', end)) {
			this.#take(STRING_END);
			end = this.#position - 2;
		}
		this.#position = end + 2;
		return Buffer.from(this.#bytes.slice(start, end), 'latin1').toString();
	}

	/** A list becomes an array. Any other array, and an object, becomes a plain object. */
	#array(depth: number): unknown {
		if (depth > MAX_DEPTH) throw new Malformed();
		const [count] = this.#take(/(?:\d+:"[^"]{1,256}":)?(\d+):\{/y);
		const pairs: [key: unknown, value: unknown][] = [];
		while (pairs.length < Number(count)) pairs.push([this.#value(MAX_DEPTH + 1), this.#value(depth + 1)]);
		this.#take(/\}/y);
		return pairs.every(([key], index) => key === index) ? pairs.map(([, value]) => value) : Object.fromEntries(pairs);
	}
}

/** As WordPress's `maybe_unserialize`: text that is no serialised value stays text. */
export function maybeUnserialize(text: string): unknown {
	if (!/^(?:[saO]:\d|[idb]:[-\d]|N;$)/.test(text)) return text;
	try {
		return new Reader(text.trim()).whole();
	} catch (error) {
		if (error instanceof Malformed) return text;
		throw error;
	}
}
