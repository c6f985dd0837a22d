import { existsSync, readdirSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readCached, USE_INTERVAL, writeCached } from '../../src/cache/cache-files.ts';
import { messageOf } from '../../src/errors/error.ts';
import { DAY } from '../../src/values/time-zone.ts';
import type { Project } from './project.ts';

const VERSION = 1;
const INTERVAL = 30 * DAY;
/** The build that swept last, and other parts of it that share the cache, used their files before the sweep. */
const LONGEST_BUILD = DAY;
/** Only rendering writes these small records, and a server island may read one long after. */
const SPARED = 'references';

/**
 * Once a month, deletes the cached files that nothing has used since before the last sweep. No one build can tell what is
 * needed: other parts, `astro dev` and a server use the cache too, and an entry may be unpublished for a while.
 */
export function sweepCache({ cacheDir, options, info }: Project): void {
	const record = join(cacheDir, 'swept.json');
	const last = readCached<number>(record, VERSION);
	if (last !== undefined && Date.now() - last < INTERVAL) return;
	// With no network, an original could not be fetched again.
	const folders = ['assets', 'assets-checksums', 'pages', ...(options.network === 'none' ? [] : ['images'])];
	try {
		writeCached(record, VERSION, Date.now());
		if (last === undefined) return;
		for (const name of folders) removeUnused(join(cacheDir, name), last - LONGEST_BUILD - USE_INTERVAL);
	} catch (error) {
		info(`Unused files could not be removed from the cache: ${messageOf(error)}`);
	}
}

/** Says whether that removed the folder too. One that was empty may be about to get a file from another build. */
function removeUnused(folder: string, since: number): boolean {
	const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
	let removed = 0;
	for (const entry of entries) {
		const path = join(folder, entry.name);
		if (entry.isDirectory()) removed += Number(entry.name !== SPARED && removeUnused(path, since));
		else if ((statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? since) < since) {
			rmSync(path, { force: true });
			removed++;
		}
	}
	if (removed === 0 || removed < entries.length) return false;
	rmdirSync(folder);
	return true;
}
