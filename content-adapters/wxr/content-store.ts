import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { draftIn } from '../../src/cache/files.ts';
import { GutenbergError, messageOf } from '../../src/errors/error.ts';
import type { ByteText } from '../../src/values/byte-text.ts';

/** How many bytes of content are in memory at most. */
const IN_MEMORY = 16 * 1024 * 1024;

interface ByteRange {
	start: number;
	length: number;
}

const openFiles = new FinalizationRegistry(closeSync);

/** A property that an adapter which wraps this one can copy and set like any other. */
function computed(key: string, read: (object: object) => unknown): PropertyDescriptor {
	return {
		enumerable: true,
		configurable: true,
		get() {
			return read(this);
		},
		set(value: unknown) {
			Object.defineProperty(this, key, { value, writable: true });
		},
	};
}

/**
 * Keeps long text as bytes, outside the JavaScript heap, and decodes it when it is read. A large export's goes to disk,
 * so that memory grows only with the number of records.
 */
export class ContentStore {
	readonly #folder: string;
	readonly #ranges = new WeakMap<object, ByteRange>();
	readonly #property: PropertyDescriptor;
	/** What comes after the file's bytes. */
	#tail = Buffer.allocUnsafe(IN_MEMORY / 64);
	#tailLength = 0;
	#fileLength = 0;
	#file: number | undefined;

	constructor(folder: string) {
		this.#folder = folder;
		// All records share the accessors. With their own, V8 would store each as a hash table.
		this.#property = computed('content', (record) => this.#read(this.#ranges.get(record) as ByteRange, 'utf8'));
	}

	/** Gives an entry or a comment its `content`. */
	give<Fields extends object>(record: Fields, content: ByteText): Fields & { content: string } {
		this.#ranges.set(record, this.#add(content));
		return Object.defineProperty(record, 'content', this.#property) as Fields & { content: string };
	}

	/** Gives an object a property that is made from these bytes whenever it is read. */
	define(object: object, key: string, bytes: ByteText, make: (bytes: ByteText) => unknown): void {
		const range = this.#add(bytes);
		Object.defineProperty(
			object,
			key,
			computed(key, () => make(this.#read(range, 'latin1'))),
		);
	}

	#add(bytes: ByteText): ByteRange {
		const { length } = bytes;
		const start = this.#fileLength + this.#tailLength;
		if (this.#tailLength + length > this.#tail.length) this.#makeRoom(length);
		if (length > IN_MEMORY) this.#write(Buffer.from(bytes, 'latin1'));
		else this.#tailLength += this.#tail.write(bytes, this.#tailLength, 'latin1');
		return { start, length };
	}

	#makeRoom(length: number): void {
		const held = this.#tail.subarray(0, this.#tailLength);
		if (this.#tail.length < IN_MEMORY) {
			this.#tail = Buffer.allocUnsafe(IN_MEMORY);
			held.copy(this.#tail);
		}
		if (held.length + length <= IN_MEMORY) return;
		this.#write(held);
		this.#tailLength = 0;
	}

	#read({ start, length }: ByteRange, encoding: BufferEncoding): string {
		const inTail = start - this.#fileLength;
		if (inTail >= 0) return this.#tail.toString(encoding, inTail, inTail + length);
		const bytes = Buffer.allocUnsafe(length);
		readSync(this.#file as number, bytes, 0, length, start);
		return bytes.toString(encoding);
	}

	#write(bytes: Buffer): void {
		try {
			this.#file ??= this.#open();
			writeFileSync(this.#file, bytes);
		} catch (error) {
			throw new GutenbergError(
				`The export's content cannot be stored in ${this.#folder}: ${messageOf(error)}.`,
				'Check that the folder can be written, and that its disk has room for the export.',
				{ cause: error },
			);
		}
		this.#fileLength += bytes.length;
	}

	/** The file has no name once it is open, so it goes when the process does, and leaves no draft in the cache. */
	#open(): number {
		const path = draftIn(this.#folder);
		const file = openSync(path, 'wx+', 0o600);
		unlinkSync(path);
		openFiles.register(this, file);
		return file;
	}
}
