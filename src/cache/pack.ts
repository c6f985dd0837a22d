import {
	appendFileSync,
	closeSync,
	fstatSync,
	openSync,
	readSync,
	renameSync,
	rmSync,
	statSync,
	writeSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { bisect } from '../values/bisect.ts';
import { draftIn, useFile } from './files.ts';
import { folderOf, openRecords, type Records } from './store.ts';

/** Where a record's bytes lie. */
export type Place = [position: number, length: number, checksum: number];

interface Index {
	key: string;
	/** That of the source which every record was made from or checked against. */
	sourceKey?: string;
	places: [name: string, ...Place][];
}

/** The open files of a pack, through which another thread reads it and adds to it. */
export interface PackFiles {
	/** Positions below `start` are in the last build's file, and the others in this build's draft. */
	last: number | undefined;
	draft: number;
	start: number;
	/** The draft's length, as its one element. */
	size: BigInt64Array;
}

export const NEWLINE = 10;
const BYTES_OF_LINES = 3000;
/** While the source is the same, a file stays if this share of it is in use. */
const MOSTLY = 0.9;
const BYTES_PER_COPY = 4 * 1024 * 1024;

/**
 * Rendered pages, end to end in one file, which keeps them out of memory. A record says where each lies. A build reads
 * the last one's file if that has the same `key`, and adds to a draft. It leaves no record of an earlier source that it did not use.
 */
export class Pack {
	/** Whether the last build's records are from the same source. */
	readonly hasSameSource: boolean;
	readonly files: PackFiles;
	readonly #file: string;
	readonly #name: string;
	readonly #keys: Omit<Index, 'places'>;
	readonly #indexes: Records<Index>;
	readonly #unused = new Map<string, Place>();
	readonly #used = new Map<string, Place>();
	/** Of the runs of the last file's records that `save` copied to the draft, in order. */
	readonly #moves: { from: number; to: number }[] = [];
	#draft: string | undefined;
	#isSaved = false;

	/** With `files`, it is another thread's view of that pack, which is neither saved nor closed. */
	constructor(cacheDir: string, name: string, keys: Omit<Index, 'places'>, files?: PackFiles) {
		this.#file = join(folderOf(cacheDir, 'pages'), name);
		this.#name = name;
		this.#keys = keys;
		this.#indexes = openRecords(cacheDir, 'pages');
		const index = this.#indexes.get(name);
		const last = index?.key === keys.key ? index : undefined;
		this.files = files ?? this.#open(last !== undefined);
		this.hasSameSource = keys.sourceKey !== undefined && last?.sourceKey === keys.sourceKey;
		if (this.files.last !== undefined) for (const [it, ...place] of last?.places ?? []) this.#unused.set(it, place);
	}

	get isNew(): boolean {
		return this.files.start === 0;
	}

	/** Where the last build put the record of this name. */
	previous(name: string): Place | undefined {
		return this.#unused.get(name) ?? this.#used.get(name);
	}

	/** A record's bytes, if they are whole. */
	checked([position, length, checksum]: Place): Buffer | undefined {
		const bytes = this.read(position, length);
		return crc32(bytes) === checksum ? bytes : undefined;
	}

	append(bytes: Buffer): Place {
		return [this.files.start + this.#write(bytes), bytes.length, crc32(bytes)];
	}

	/** Has the next build find this record. Once the pack is saved, it returns the place of a copy that stays readable. */
	use(name: string, place: Place, bytes: Buffer): Place {
		if (this.#isSaved) return place[0] < this.files.start ? this.append(bytes) : place;
		this.#unused.delete(name);
		this.#used.set(name, place);
		return place;
	}

	read(position: number, length: number): Buffer {
		const { last, draft, start } = this.files;
		const bytes = Buffer.allocUnsafe(length);
		const isInLast = position < start && last !== undefined;
		const at = isInLast ? position : this.#inDraft(position);
		return bytes.subarray(0, readSync(isInLast ? last : draft, bytes, 0, length, at));
	}

	/** So many lines from a position, and where they end. */
	readLines(position: number, count: number): { lines: Buffer[]; end: number } {
		for (let length = BYTES_OF_LINES; ; length *= 8) {
			const bytes = this.read(position, length);
			const lines: Buffer[] = [];
			let from = 0;
			for (let end = bytes.indexOf(NEWLINE); end >= 0; end = bytes.indexOf(NEWLINE, from)) {
				lines.push(bytes.subarray(from, end));
				from = end + 1;
				if (lines.length === count) return { lines, end: position + from };
			}
			if (bytes.length < length) throw new Error(`${this.#file} ends too soon.`);
		}
	}

	/** The pack stays open, and what is used later is not in the index. */
	save(): void {
		if (this.#isSaved) return;
		const { start } = this.files;
		const used = [...this.#used];
		this.#isSaved = true;
		this.#unused.clear();
		this.#used.clear();
		const old = used.flatMap(([, place]) => (place[0] < start ? [place] : []));
		const bytesInUse = old.reduce((sum, [, length]) => sum + length, 0);
		// What is left of another source may be text that is no longer public.
		const stays = start > 0 && bytesInUse >= (this.hasSameSource ? MOSTLY : 1) * start;
		if (stays && this.hasSameSource && old.length === used.length) return;
		if (!stays) this.#replaceFile(old);
		const positionOf = ([position, length]: Place): number =>
			!stays ? this.#inDraft(position) : position < start ? position : this.#addToFile(this.read(position, length));
		const places = used.map(([name, place]): Index['places'][number] => [name, positionOf(place), place[1], place[2]]);
		// If a killed build, or one beside this, leaves an index with another file, the checksums tell.
		this.#indexes.set(this.#name, { ...this.#keys, places });
	}

	close(): void {
		this.#closeLast();
		closeSync(this.files.draft);
		if (this.#draft) rmSync(this.#draft, { force: true });
	}

	#open(hasIndex: boolean): PackFiles {
		this.#draft = draftIn(dirname(this.#file), true);
		const own = { draft: openSync(this.#draft, 'w+'), size: new BigInt64Array(new SharedArrayBuffer(8)) };
		try {
			const last = hasIndex && useFile(this.#file) ? openSync(this.#file, 'r') : undefined;
			return { ...own, last, start: last === undefined ? 0 : fstatSync(last).size };
		} catch {
			// Every page is rendered again.
			return { ...own, last: undefined, start: 0 };
		}
	}

	/** Returns where in the draft the bytes are. */
	#write(bytes: Buffer): number {
		const { draft, size } = this.files;
		const at = Number(Atomics.add(size, 0, BigInt(bytes.length)));
		for (let done = 0; done < bytes.length; ) done += writeSync(draft, bytes, done, bytes.length - done, at + done);
		return at;
	}

	#inDraft(position: number): number {
		if (position >= this.files.start) return position - this.files.start;
		const begun = bisect(this.#moves.length, (index) => (this.#moves[index]?.from ?? 0) <= position);
		const { from = 0, to = 0 } = this.#moves[begun - 1] ?? {};
		return position - from + to;
	}

	/** Returns where the bytes are. Another build may be reading the file, so nothing in it is written over. */
	#addToFile(bytes: Buffer): number {
		const { size } = statSync(this.#file);
		appendFileSync(this.#file, bytes);
		return size;
	}

	/** The draft gets the last file's records that are still in use, and takes its name. */
	#replaceFile(old: Place[]): void {
		const runs: [from: number, end: number][] = [];
		for (const [from, length] of old.sort((a, b) => a[0] - b[0])) {
			const run = runs.at(-1);
			if (run?.[1] === from && from + length - run[0] <= BYTES_PER_COPY) run[1] += length;
			else runs.push([from, from + length]);
		}
		for (const [from, end] of runs) this.#moves.push({ from, to: this.#write(this.read(from, end - from)) });
		// Windows cannot replace a file that is open.
		this.#closeLast();
		renameSync(this.#draft as string, this.#file);
		this.#draft = undefined;
	}

	#closeLast(): void {
		if (this.files.last !== undefined) closeSync(this.files.last);
		this.files.last = undefined;
	}
}
