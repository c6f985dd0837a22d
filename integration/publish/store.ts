import { randomUUID } from 'node:crypto';
import {
	closeSync,
	mkdirSync,
	openSync,
	readdirSync,
	readSync,
	renameSync,
	rmSync,
	statSync,
	writeSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

/** Where some bytes lie in a store. */
export type Place = [position: number, length: number];

/** The file starts with the place of its index, as padded JSON. */
const HEADER_LENGTH = 64;
const ABANDONED_AFTER = 24 * 60 * 60 * 1000;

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
		const folder = dirname(file);
		mkdirSync(folder, { recursive: true });
		// A killed build leaves its draft behind.
		for (const old of readdirSync(folder).flatMap((name) => (name.endsWith('.part') ? join(folder, name) : []))) {
			const changed = statSync(old, { throwIfNoEntry: false })?.mtimeMs ?? 0;
			if (Date.now() - changed > ABANDONED_AFTER) rmSync(old, { force: true });
		}
		const draft = `${file}.${randomUUID()}.part`;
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
