import { join, relative } from 'node:path';
import { hashOf } from '../values/hash.ts';
import { readRecord, writeRecord } from './record.ts';

interface Part {
	folder: string;
	/** Of its records, by default 1. Raise it when their shape changes. */
	version?: number;
	/** How many digits of a key's hash name its record, by default 32. */
	digits?: number;
	/** When its unused files are deleted, by default never. With no network, a download could not be fetched again. */
	sweep?: 'always' | 'online';
}

/**
 * All that is kept between builds. A site that builds offline must still do so after an upgrade, so what was fetched
 * must stay readable under its folder, version and name.
 */
export const PARTS = {
	/** The folder that an adapter gets. A live site's snapshot is a record in it. */
	source: { folder: 'source' },
	/** The pages and files that frames are borrowed from. */
	publicSite: { folder: 'source/public', sweep: 'online' },
	/** What was read from an export's items or from front matter, sealed. A file for each site. */
	snapshots: { folder: 'source/snapshots', sweep: 'always' },
	/** What was read from a live site's pages, for the entries that no API gives. */
	pageReadings: { folder: 'page-readings', sweep: 'always' },
	/** What a live site's SEO plugin says of each page. */
	heads: { folder: 'source/heads', sweep: 'online' },
	/** What the source was like in the last build that succeeded. It is small, so that CI can restore it alone. */
	lastBuild: { folder: 'last-build' },
	assets: { folder: 'assets', sweep: 'always' },
	pages: { folder: 'pages', version: 5, sweep: 'always' },
	themeFiles: { folder: 'theme-files-1' },
	oembed: { folder: 'embeds' },
	feeds: { folder: 'feeds', digits: 24 },
	originals: { folder: 'images/v3/originals', sweep: 'online' },
	downloads: { folder: 'images/v3/downloads', version: 3, sweep: 'online' },
	distrusted: { folder: 'images/v3/distrusted', version: 3, sweep: 'online' },
	fileHashes: { folder: 'images/v3/uploads', version: 3, sweep: 'online' },
	imageHeaders: { folder: 'images/v3/headers', version: 3, sweep: 'online' },
	/** Never swept: only rendering writes these, and a server island may read one long after. */
	imageSources: { folder: 'images/v3/references', version: 3 },
} satisfies Record<string, Part>;

export function folderOf(cacheDir: string, part: keyof typeof PARTS): string {
	return join(cacheDir, PARTS[part].folder);
}

/** JSON values by key. Each has a file of its own, so that builds can share the folder. */
export interface Records<Value> {
	get(key: string): Value | undefined;
	set(key: string, value: Value): Value;
}

export function openRecords<Value>(cacheDir: string, part: keyof typeof PARTS): Records<Value> {
	return recordsIn(folderOf(cacheDir, part), PARTS[part]);
}

/** For an adapter, which knows only its own folder. */
function inSourceFolder(sourceFolder: string, part: 'publicSite' | 'snapshots'): string {
	return join(sourceFolder, relative(PARTS.source.folder, PARTS[part].folder));
}

export function openSourceRecords<Value>(sourceFolder: string, part: 'publicSite'): Records<Value> {
	return recordsIn(inSourceFolder(sourceFolder, part), PARTS[part]);
}

export function sourceFileOf(sourceFolder: string, part: 'snapshots', key: string): string {
	return join(inSourceFolder(sourceFolder, part), hashOf(key, 32));
}

function recordsIn<Value>(folder: string, { version = 1, digits = 32 }: Part): Records<Value> {
	const fileOf = (key: string): string => join(folder, `${hashOf(key, digits)}.json`);
	return {
		get: (key) => readRecord(fileOf(key), version).values[0] as Value | undefined,
		set(key, value) {
			writeRecord(fileOf(key), version, [value]);
			return value;
		},
	};
}
