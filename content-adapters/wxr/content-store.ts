import { randomUUID } from 'node:crypto';
import { closeSync, mkdirSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GutenbergError, messageOf } from '../../src/report/error.ts';
import type { SourceEntry } from '../../src/site/source.ts';

/** How many characters of content stay in memory. */
const IN_MEMORY = 8_000_000;

const openFiles = new FinalizationRegistry(closeSync);

/** Moves a large export's content to disk, so that memory grows only with the number of entries. */
export class ContentStore {
	readonly #folder: string;
	#characters = 0;
	#bytes = 0;
	#file: number | undefined;

	constructor(folder: string) {
		this.#folder = folder;
	}

	/** Content that goes to disk is never set on the entry: V8 would keep it as long-lived, and collect it only late. */
	give(entry: SourceEntry, content: string): void {
		this.#characters += content.length;
		if (this.#characters <= IN_MEMORY || !content) {
			entry.content = content;
			return;
		}
		const start = this.#bytes;
		this.#write(content);
		const length = this.#bytes - start;
		Object.defineProperty(entry, 'content', { enumerable: true, get: () => this.#read(start, length) });
	}

	#read(start: number, length: number): string {
		const bytes = Buffer.allocUnsafe(length);
		readSync(this.#file as number, bytes, 0, length, start);
		return bytes.toString();
	}

	#write(content: string): void {
		const bytes = Buffer.from(content);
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
		this.#bytes += bytes.length;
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
