import { type ByteText, fromBytes } from './byte-text.ts';
import { setOwn } from './json.ts';

const MAX_DEPTH = 64;
const SERIALIZED = /^(?:[saO]:\d|[idb]:[-\d]|N;$)/;
const SCALAR = /[-+.\w]{1,64};/y;
const CLASS_NAME = /\d+:"[^"]{1,256}":/y;
/** What can follow a string: the end of its array, the next key or value, or the end of the text. */
const STRING_END = /";(?=\}|[sidbaO]:\d|[id]:-|N;|$)/g;
const ZERO = 0x30;

class Malformed extends Error {}

/** Reads what PHP's `serialize` wrote, in which lengths count bytes. */
class Reader {
	readonly #bytes: ByteText;
	#position = 0;

	constructor(bytes: ByteText) {
		this.#bytes = bytes;
	}

	whole(): unknown {
		const value = this.#value(0);
		if (this.#position < this.#bytes.length) throw new Malformed();
		return value;
	}

	#expect(character: string): void {
		if (this.#bytes[this.#position++] !== character) throw new Malformed();
	}

	#pass(pattern: RegExp): void {
		pattern.lastIndex = this.#position;
		if (!pattern.test(this.#bytes)) throw new Malformed();
		this.#position = pattern.lastIndex;
	}

	/** A length, its colon, and the character that opens what it counts. */
	#length(opening: string): number {
		const start = this.#position;
		let length = 0;
		for (; ; this.#position++) {
			const digit = this.#bytes.charCodeAt(this.#position) - ZERO;
			if (!(digit >= 0 && digit <= 9)) break;
			length = length * 10 + digit;
		}
		if (this.#position === start) throw new Malformed();
		this.#expect(':');
		this.#expect(opening);
		return length;
	}

	#value(depth: number): unknown {
		const kind = this.#bytes[this.#position++];
		this.#expect(kind === 'N' ? ';' : ':');
		switch (kind) {
			case 's':
				return this.#string();
			case 'i':
				return this.#number(Number.isSafeInteger);
			case 'd':
				return this.#number(Number.isFinite);
			case 'b':
				return this.#number(Number.isFinite) !== 0;
			case 'a':
				return this.#array(depth);
			case 'O':
				this.#pass(CLASS_NAME);
				return this.#array(depth);
			case 'N':
				return null;
			default:
				throw new Malformed();
		}
	}

	/** One that JavaScript cannot hold stays text. */
	#number(isExact: (number: number) => boolean): number | string {
		const start = this.#position;
		this.#pass(SCALAR);
		const digits = this.#bytes.slice(start, this.#position - 1);
		const number = Number(digits);
		return isExact(number) ? number : fromBytes(digits);
	}

	#string(): string {
		const length = this.#length('"');
		const start = this.#position;
		// A search and replace over the database, or a change of line endings, leaves the length wrong.
		if (this.#bytes[start + length] === '"' && this.#bytes[start + length + 1] === ';') this.#position += length + 2;
		else this.#pass(STRING_END);
		return fromBytes(this.#bytes.slice(start, this.#position - 2));
	}

	/** A list becomes an array. Any other array, and an object, becomes a plain object. */
	#array(depth: number): unknown {
		if (depth > MAX_DEPTH) throw new Malformed();
		const count = this.#length('{');
		const object: Record<string, unknown> = {};
		let isList = true;
		for (let index = 0; index < count; index++) {
			const key = this.#value(MAX_DEPTH + 1);
			isList &&= key === index;
			setOwn(object, String(key), this.#value(depth + 1));
		}
		this.#expect('}');
		return isList ? Object.values(object) : object;
	}
}

/** As WordPress's `maybe_unserialize`: text that is no serialised value stays text. */
export function maybeUnserialize(bytes: ByteText): unknown {
	if (!SERIALIZED.test(bytes)) return fromBytes(bytes);
	try {
		return new Reader(bytes.trimEnd()).whole();
	} catch (error) {
		if (error instanceof Malformed) return fromBytes(bytes);
		throw error;
	}
}
