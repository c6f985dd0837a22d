import { randomUUID } from 'node:crypto';
import { closeSync, mkdirSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GutenbergError, messageOf } from '../../src/report/error.ts';
import type { ByteText } from './byte-text.ts';

/** How many bytes of content are in memory at most. */
const IN_MEMORY = 16 * 1024 * 1024;

interface Place {
	start: number;
	length: number;
}

const openFiles = new FinalizationRegistry(closeSync);

/**
 * Keeps content as bytes, outside the JavaScript heap, and decodes it when it is read. A large export's goes to disk,
 * so that memory grows only with the number of entries.
 */
export class ContentStore {
	readonly #folder: string;
	readonly #places = new WeakMap<object, Place>();
	readonly #property: PropertyDescriptor;
	/** What comes after the file's bytes. */
	#tail = Buffer.allocUnsafe(IN_MEMORY / 64);
	#tailLength = 0;
	#fileLength = 0;
	#file: number | undefined;

	constructor(folder: string) {
		this.#folder = folder;
		const read = (entry: object): string => this.#read(entry);
		// All entries share the accessors. With their own, V8 would store each as a hash table.
		this.#property = {
			enumerable: true,
			configurable: true,
			get() {
				return read(this);
			},
			set(value: string) {
				Object.defineProperty(this, 'content', { value, writable: true });
			},
		};
	}

	give<Entry extends object>(entry: Entry, content: ByteText): Entry & { content: string } {
		const { length } = content;
		this.#places.set(entry, { start: this.#fileLength + this.#tailLength, length });
		if (this.#tailLength + length > this.#tail.length) this.#makeRoom(length);
		if (length > IN_MEMORY) this.#write(Buffer.from(content, 'latin1'));
		else this.#tailLength += this.#tail.write(content, this.#tailLength, 'latin1');
		return Object.defineProperty(entry, 'content', this.#property) as Entry & { content: string };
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

	#read(entry: object): string {
		const { start, length } = this.#places.get(entry) as Place;
		const inTail = start - this.#fileLength;
		if (inTail >= 0) return this.#tail.toString('utf8', inTail, inTail + length);
		const bytes = Buffer.allocUnsafe(length);
		readSync(this.#file as number, bytes, 0, length, start);
		return bytes.toString();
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
		mkdirSync(this.#folder, { recursive: true });
		const path = join(this.#folder, `content-${randomUUID()}`);
		const file = openSync(path, 'wx+', 0o600);
		unlinkSync(path);
		openFiles.register(this, file);
		return file;
	}
}
