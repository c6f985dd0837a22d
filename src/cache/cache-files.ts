// A file in a cache gets its name only when it is whole, so that a killed build leaves none that is broken.
import { randomUUID } from 'node:crypto';
import {
	existsSync,
	mkdirSync,
	readdirSync,
	readFileSync,
	renameSync,
	rmSync,
	statSync,
	utimesSync,
	writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { DAY } from '../values/time-zone.ts';

/** A newer draft may belong to a build that is running beside this one. */
const ABANDONED_AFTER = 6 * 60 * 60 * 1000;

/** A new name beside `file` to write under, in a folder that exists. */
export function draftOf(file: string): string {
	mkdirSync(dirname(file), { recursive: true });
	return `${file}.${randomUUID()}.part`;
}

/** Removes the drafts that killed builds left in a folder. */
export function removeDrafts(folder: string): void {
	for (const name of readdirSync(folder).filter((it) => it.endsWith('.part'))) {
		const changed = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
		if (Date.now() - changed > ABANDONED_AFTER) rmSync(join(folder, name), { force: true });
	}
}

/** A file's use is noted at most this often, so that most builds write nothing to it. */
export const USE_INTERVAL = DAY;

/** Whether a cached file is there. Its time of change then says that it is in use, which keeps it from the sweep. */
export function useCached(file: string): boolean {
	if (!existsSync(file)) return false;
	try {
		const now = new Date();
		if (now.getTime() - statSync(file).mtimeMs > USE_INTERVAL) utimesSync(file, now, now);
	} catch {
		// A cache that cannot be written to can still be read.
	}
	return true;
}

export function writeWhole(file: string, contents: string | Uint8Array): void {
	const draft = draftOf(file);
	writeFileSync(draft, contents);
	renameSync(draft, file);
}

export function writeCached(file: string, version: number, value: unknown): void {
	writeWhole(file, JSON.stringify({ version, value }));
}

/** What `writeCached` wrote, unless it is missing, damaged or of another version. */
export function readCached<Value>(file: string, version: number): Value | undefined {
	// To throw takes many times as long as to look, and a first build misses thousands of files.
	if (!existsSync(file)) return undefined;
	try {
		const saved: { version: number; value?: Value } = JSON.parse(readFileSync(file, 'utf8'));
		return saved.version === version ? (saved.value ?? undefined) : undefined;
	} catch {
		return undefined;
	}
}
