/** A cache is copied, packed and restored by other tools, which can cut a file short and leave its name. */
import { closeSync, openSync, readSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { readCached, useCached, writeCached } from './cache-files.ts';

const VERSION = 1;
const chunk = Buffer.allocUnsafe(256 * 1024);

/** The file's length and CRC, or nothing if it cannot be read. */
function checksumOf(file: string): string | undefined {
	let descriptor: number | undefined;
	try {
		descriptor = openSync(file, 'r');
		let [length, crc] = [0, 0];
		for (let read = readSync(descriptor, chunk); read > 0; read = readSync(descriptor, chunk)) {
			crc = crc32(chunk.subarray(0, read), crc);
			length += read;
		}
		return `${length}:${crc}`;
	} catch {
		return undefined;
	} finally {
		if (descriptor !== undefined) closeSync(descriptor);
	}
}

/** A folder of the cache, each of whose files has a checksum in a folder beside it. */
export class CheckedFiles {
	readonly #folder: string;
	readonly #checked = new Set<string>();

	constructor(folder: string) {
		this.#folder = folder;
	}

	pathOf(name: string): string {
		return join(this.#folder, name);
	}

	/** `'unchecked'` is a file with no checksum. Each file is read once, and its use is noted. */
	stateOf(name: string): 'whole' | 'unchecked' | 'missing' | 'damaged' {
		if (!useCached(this.pathOf(name))) return 'missing';
		if (this.#checked.has(name)) return 'whole';
		if (!useCached(this.#checksumFile(name))) return 'unchecked';
		const checksum = readCached<string>(this.#checksumFile(name), VERSION);
		if (checksum === undefined || checksum !== checksumOf(this.pathOf(name))) return 'damaged';
		this.#checked.add(name);
		return 'whole';
	}

	/** Gives a finished draft its name. */
	keep(name: string, draft: string): void {
		writeCached(this.#checksumFile(name), VERSION, checksumOf(draft));
		renameSync(draft, this.pathOf(name));
		this.#checked.add(name);
	}

	#checksumFile(name: string): string {
		return join(`${this.#folder}-checksums`, `${name}.json`);
	}
}
