import { randomUUID } from 'node:crypto';
import { closeSync, mkdirSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';

/** Where one value lies in a store. */
export interface Stored<Value> {
	readonly position: number;
	readonly length: number;
	/** Only carries the type. */
	readonly value?: Value;
}

/** Keeps compiled pages on disk until Astro renders them, so that memory does not grow with the site. */
export class Store {
	readonly #file: string;
	readonly #descriptor: number;
	#size = 0;

	constructor(folder: string) {
		mkdirSync(folder, { recursive: true });
		this.#file = join(folder, `pages-${randomUUID()}.tmp`);
		this.#descriptor = openSync(this.#file, 'w+');
		// An open file stays readable once it is deleted, and then not even a killed build leaves it behind.
		rmSync(this.#file, { force: true });
	}

	put<Value>(value: Value): Stored<Value> {
		const bytes = Buffer.from(JSON.stringify(value));
		const position = this.#size;
		for (let done = 0; done < bytes.length; ) {
			done += writeSync(this.#descriptor, bytes, done, bytes.length - done, position + done);
		}
		this.#size += bytes.length;
		return { position, length: bytes.length };
	}

	get<Value>({ position, length }: Stored<Value>): Value {
		const bytes = Buffer.allocUnsafe(length);
		readSync(this.#descriptor, bytes, 0, length, position);
		return JSON.parse(bytes.toString()) as Value;
	}

	close(): void {
		closeSync(this.#descriptor);
	}
}
