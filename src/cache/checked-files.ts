/** A cache is copied, packed and restored by other tools, which can cut a file short and leave its name. */
import { closeSync, existsSync, openSync, readSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { draftIn, useFile, writeWhole } from './files.ts';
import { readRecord, writeRecord } from './record.ts';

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

export const checksumFolderOf = (folder: string): string => `${folder}-checksums`;

/** Plain files, which a build can copy. The checksum of each is a record in a folder beside theirs. */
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
		if (!useFile(this.pathOf(name))) return 'missing';
		if (this.#checked.has(name)) return 'whole';
		const [checksum] = readRecord(this.#checksumFile(name), VERSION).values;
		if (!checksum) return existsSync(this.#checksumFile(name)) ? 'damaged' : 'unchecked';
		if (checksum !== checksumOf(this.pathOf(name))) return 'damaged';
		this.#checked.add(name);
		return 'whole';
	}

	write(name: string, contents: string | Uint8Array): void {
		const draft = draftIn(dirname(this.pathOf(name)));
		writeFileSync(draft, contents);
		writeRecord(this.#checksumFile(name), VERSION, [checksumOf(draft)]);
		renameSync(draft, this.pathOf(name));
		this.#checked.add(name);
	}

	/** `write` fills the file that it is given. If it throws, nothing is stored. */
	async make(name: string, write: (file: string) => Promise<void>): Promise<void> {
		await writeWhole(dirname(this.pathOf(name)), async (draft) => {
			await write(draft);
			writeRecord(this.#checksumFile(name), VERSION, [checksumOf(draft)]);
			return { file: this.pathOf(name) };
		});
		this.#checked.add(name);
	}

	#checksumFile(name: string): string {
		return join(checksumFolderOf(this.#folder), `${name}.json`);
	}
}
