import { closeSync, openSync, readSync, renameSync, rmSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { draftIn } from './files.ts';
import { folderOf, openRecords } from './store.ts';

type Index = Partial<Record<string, [position: number, length: number, checksum: number]>>;

/**
 * Rendered pages, end to end in one file, which keeps them out of memory. A record says where each lies. Every build
 * writes a new pack, and may copy from the last one if that has the same `key`.
 */
export class Pack {
	readonly #file: string;
	readonly #saveIndex: () => void;
	readonly #index: Index = {};
	readonly #descriptor: number;
	#draft: string | undefined;
	#size = 0;
	#last: { descriptor: number; index: Index } | undefined;

	constructor(cacheDir: string, name: string, key: string) {
		const indexes = openRecords<{ key: string; index: Index }>(cacheDir, 'pages');
		this.#file = join(folderOf(cacheDir, 'pages'), name);
		this.#saveIndex = () => indexes.set(name, { key, index: this.#index });
		this.#draft = draftIn(dirname(this.#file), true);
		this.#descriptor = openSync(this.#draft, 'w+');
		const last = indexes.get(name);
		try {
			if (last?.key === key) this.#last = { descriptor: openSync(this.#file, 'r'), index: last.index };
		} catch {
			// Every page is rendered again.
		}
	}

	/** What the last pack has under this name, if it is whole. */
	previous(name: string): { bytes: Buffer; checksum: number } | undefined {
		const [position, length = 0, checksum] = this.#last?.index[name] ?? [];
		const bytes = position === undefined ? undefined : this.read(position, length, this.#last?.descriptor);
		return bytes && crc32(bytes) === checksum ? { bytes, checksum } : undefined;
	}

	/** Returns the position of the bytes. Only those with a name are indexed for the next build. */
	append(bytes: Buffer, name: string | undefined, checksum = crc32(bytes)): number {
		const position = this.#size;
		for (let done = 0; done < bytes.length; ) {
			done += writeSync(this.#descriptor, bytes, done, bytes.length - done, position + done);
		}
		this.#size += bytes.length;
		if (name !== undefined) this.#index[name] = [position, bytes.length, checksum];
		return position;
	}

	read(position: number, length: number, descriptor = this.#descriptor): Buffer {
		const bytes = Buffer.allocUnsafe(length);
		return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
	}

	/** The pack stays open, and what is appended later is not in the index. */
	save(): void {
		this.#closeLast();
		if (!this.#draft) return;
		renameSync(this.#draft, this.#file);
		this.#draft = undefined;
		// If a killed build leaves the old index with the new pack, the checksums tell.
		this.#saveIndex();
	}

	close(): void {
		this.#closeLast();
		closeSync(this.#descriptor);
		if (this.#draft) rmSync(this.#draft, { force: true });
	}

	#closeLast(): void {
		if (this.#last) closeSync(this.#last.descriptor);
		this.#last = undefined;
	}
}
