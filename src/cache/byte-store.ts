import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { GutenbergError, messageOf } from '../errors/error.ts';
import type { ByteSource } from '../values/stored-fields.ts';
import { draftIn } from './files.ts';

/** How many bytes are in memory at most. */
const IN_MEMORY = 16 * 1024 * 1024;

/** Where a store's bytes are, in a form that any thread of the process can read: in memory, or in an open file. */
export type SharedBytes = SharedArrayBuffer | number;

const openFiles = new FinalizationRegistry(closeSync);
const scratch = Buffer.allocUnsafe(128 * 1024);

/** The file has no name once it is open, so it goes when the process does, and leaves no draft in the cache. */
function openNameless(folder: string): number {
	const path = draftIn(folder);
	const file = openSync(path, 'wx+', 0o600);
	unlinkSync(path);
	return file;
}

/** Reads what a `ByteStore` holds, in its own thread or another. */
export class ByteReader implements ByteSource {
	protected place: Buffer | number;

	constructor(shared: SharedBytes) {
		this.place = typeof shared === 'number' ? shared : Buffer.from(shared);
	}

	/** A file stays open for as long as its store is in use in the thread that made it. */
	get shared(): SharedBytes {
		return typeof this.place === 'number' ? this.place : (this.place.buffer as SharedArrayBuffer);
	}

	/** The next call may overwrite them. */
	bytesAt(start: number, length: number): Buffer {
		if (typeof this.place !== 'number') return this.place.subarray(start, start + length);
		const bytes = length > scratch.length ? Buffer.allocUnsafe(length) : scratch;
		return bytes.subarray(0, readSync(this.place, bytes, 0, length, start));
	}
}

/** Keeps text as bytes, outside the JavaScript heap. Much of it goes to disk, so that memory grows only with the number of records. */
export class ByteStore extends ByteReader {
	readonly #folder: string;
	#length = 0;

	constructor(folder: string) {
		super(new SharedArrayBuffer(IN_MEMORY / 64));
		this.#folder = folder;
	}

	get length(): number {
		return this.#length;
	}

	/** Returns where the bytes start. */
	add(bytes: Uint8Array): number {
		const start = this.#length;
		const end = start + bytes.length;
		try {
			if (typeof this.place !== 'number' && end > this.place.length) this.#move(this.place.subarray(0, start), end);
			if (typeof this.place === 'number') writeFileSync(this.place, bytes);
			else this.place.set(bytes, start);
		} catch (error) {
			throw new GutenbergError(
				'disk-error',
				`The site's content cannot be stored in ${this.#folder}: ${messageOf(error)}.`,
				'Check that the folder can be written, and that its disk has room for the content.',
				{ cause: error },
			);
		}
		this.#length = end;
		return start;
	}

	#move(held: Buffer, wanted: number): void {
		if (wanted <= IN_MEMORY) {
			this.place = Buffer.from(new SharedArrayBuffer(IN_MEMORY));
			this.place.set(held);
			return;
		}
		try {
			this.place = openNameless(this.#folder);
		} catch {
			// Only as a second choice, since the system's folder is often in memory.
			this.place = openNameless(tmpdir());
		}
		openFiles.register(this, this.place);
		writeFileSync(this.place, held);
	}
}
