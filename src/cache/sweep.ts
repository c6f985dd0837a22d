import { existsSync, readdirSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { describeWarning } from '../errors/docs.ts';
import { messageOf } from '../errors/error.ts';
import { DAY } from '../values/time-zone.ts';
import { checksumFolderOf } from './checked-files.ts';
import { removeIfOlder, USE_INTERVAL } from './files.ts';
import { readRecord, writeRecord } from './record.ts';
import { PARTS } from './store.ts';

const VERSION = 1;
const INTERVAL = 30 * DAY;
/** The build that swept last, and other shards that share the cache, used their files before the sweep. */
const LONGEST_BUILD = DAY;

interface SweptProject {
	cacheDir: string;
	options: { network: string };
	info(message: string): void;
}

/**
 * Once a month, deletes the cached files that nothing has used since before the last sweep. No one build can tell what is
 * needed: other shards, `astro dev` and a server use the cache too, and an entry may be unpublished for a while.
 */
export function sweepCache({ cacheDir, options, info }: SweptProject): void {
	const record = join(cacheDir, 'swept.json');
	const [last] = readRecord(record, VERSION).values as number[];
	if (last !== undefined && Date.now() - last < INTERVAL) return;
	try {
		writeRecord(record, VERSION, [Date.now()]);
		if (last === undefined) return;
		for (const part of Object.values(PARTS)) {
			if (!('sweep' in part) || (part.sweep === 'online' && options.network === 'none')) continue;
			const folder = join(cacheDir, part.folder);
			for (const it of [folder, checksumFolderOf(folder)]) removeUnused(it, last - LONGEST_BUILD - USE_INTERVAL);
		}
	} catch (error) {
		const message = `Unused files could not be removed from the cache: ${messageOf(error)}`;
		info(describeWarning({ code: 'cache-not-written', message }));
	}
}

/** Says whether that removed the folder too. One that was empty may be about to get a file from another build. */
function removeUnused(folder: string, since: number): boolean {
	const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
	const left = entries.filter((it) => !(it.isDirectory() ? removeUnused : removeIfOlder)(join(folder, it.name), since));
	if (entries.length === 0 || left.length > 0) return false;
	rmdirSync(folder);
	return true;
}
