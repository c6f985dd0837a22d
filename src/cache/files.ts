// A file in the cache gets its name only when it is whole, so that a killed build leaves none that is broken.
import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { DAY } from '../values/time-zone.ts';

/** A newer draft may belong to a build that is running beside this one. */
const ABANDONED_AFTER = DAY / 4;
/** A file's use is noted at most this often, so that most builds write nothing to it. */
export const USE_INTERVAL = DAY;

/** The path of a new temporary file, or "draft". For a large one, this first removes those that killed builds left. */
export function draftIn(folder: string, isLarge = false): string {
	mkdirSync(folder, { recursive: true });
	for (const name of isLarge ? readdirSync(folder) : []) {
		if (name.endsWith('.part')) removeIfOlder(join(folder, name), Date.now() - ABANDONED_AFTER);
	}
	return join(folder, `${randomUUID()}.part`);
}

/** Has `write` fill a draft in this folder, which then becomes the `file` that it names. */
export async function writeWhole<Result extends { file: string }>(
	folder: string,
	write: (draft: string) => Promise<Result>,
): Promise<Result> {
	const draft = draftIn(folder);
	try {
		const result = await write(draft);
		renameSync(draft, result.file);
		return result;
	} catch (error) {
		rmSync(draft, { force: true });
		throw error;
	}
}

/** Whether a cached file is there. Its modification time then says that it is in use, which keeps it from the sweep. */
export function useFile(file: string): boolean {
	let used: number | undefined;
	try {
		used = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
		if (used !== undefined && Date.now() - used > USE_INTERVAL) utimesSync(file, new Date(), new Date());
	} catch {
		// A cache that cannot be written to can still be read.
	}
	return used !== undefined;
}

export function removeIfOlder(file: string, time: number): boolean {
	const isOlder = (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? time) < time;
	if (isOlder) rmSync(file, { force: true });
	return isOlder;
}
