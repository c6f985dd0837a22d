import { closeSync, openSync, readSync, renameSync, rmSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { draftOf, removeDrafts } from '../../src/cache/cache-files.ts';

/** Where some bytes lie in a store. */
export type Place = [position: number, length: number];

/** The file starts with the place of its index, as padded JSON. */
const HEADER_LENGTH = 64;

/** One file of many values, which keeps rendered pages out of memory and costs little to read or write. */
export class Store {
	readonly #descriptor: number;
	#draft: string | undefined;
	#size = HEADER_LENGTH;

	private constructor(descriptor: number, draft?: string) {
		this.#descriptor = descriptor;
		this.#draft = draft;
	}

	/** A new store, which gets the name `file` only when it is saved whole. */
	static create(file: string): Store {
		const draft = draftOf(file);
		removeDrafts(dirname(file));
		return new Store(openSync(draft, 'w+'), draft);
	}

	/** A saved store with its index, unless it is missing or damaged. */
	static open(file: string): { store: Store; index: unknown } | undefined {
		let store: Store | undefined;
		try {
			store = new Store(openSync(file, 'r'));
			const place: Place = JSON.parse(store.read([0, HEADER_LENGTH]).toString());
			return { store, index: JSON.parse(store.read(place).toString()) };
		} catch {
			store?.close();
			return undefined;
		}
	}

	append(bytes: Buffer): Place {
		const position = this.#size;
		this.#write(bytes, position);
		this.#size += bytes.length;
		return [position, bytes.length];
	}

	read([position, length]: Place): Buffer {
		const bytes = Buffer.allocUnsafe(length);
		return bytes.subarray(0, readSync(this.#descriptor, bytes, 0, length, position));
	}

	/** The store stays open, and what is appended later is not in the index. */
	save(file: string, index: unknown): void {
		if (!this.#draft) return;
		const place = this.append(Buffer.from(JSON.stringify(index)));
		this.#write(Buffer.from(JSON.stringify(place).padEnd(HEADER_LENGTH)), 0);
		renameSync(this.#draft, file);
		this.#draft = undefined;
	}

	close(): void {
		closeSync(this.#descriptor);
		if (this.#draft) rmSync(this.#draft, { force: true });
	}

	#write(bytes: Buffer, position: number): void {
		for (let done = 0; done < bytes.length; ) {
			done += writeSync(this.#descriptor, bytes, done, bytes.length - done, position + done);
		}
	}
}
