import { join } from 'node:path';
import { readCached, useCached, writeCached } from '../../cache/cache-files.ts';
import { hashOf } from '../../values/hash.ts';

/** Part of the cache's path and of each image's name. Raise it when a record's shape or the encoding changes. */
export const CACHE_VERSION = 3;

/** Small JSON values that last between builds, a file each, so that builds can share the folder. */
export interface Records<Value> {
	get(key: string): Value | undefined;
	set(key: string, value: Value): Value;
}

export function cacheFolder(cacheDir: string, name: string): string {
	return join(cacheDir, 'images', `v${CACHE_VERSION}`, name);
}

export function createRecords<Value>(cacheDir: string, name: string): Records<Value> {
	const folder = cacheFolder(cacheDir, name);
	const fileOf = (key: string): string => join(folder, `${hashOf(key, 32)}.json`);
	return {
		get(key) {
			const file = fileOf(key);
			return useCached(file) ? readCached(file, CACHE_VERSION) : undefined;
		},
		set(key, value) {
			writeCached(fileOf(key), CACHE_VERSION, value);
			return value;
		},
	};
}
