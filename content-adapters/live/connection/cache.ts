import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readRecord, writeRecord } from '../../../src/cache/record.ts';
import type { SourceSite } from '../../../src/site/source.ts';
import { hashOf } from '../../../src/values/hash.ts';

/** Raise it whenever a sync would store something else. */
const VERSION = 4;
/** The same format, with fewer checks for private content. It still builds offline, but a sync fetches every body again. */
const UNCHECKED_VERSION = 3;

/** A finished sync. It holds only what is published. */
export interface Snapshot<State = unknown> {
	site: SourceSite;
	isSignedIn: boolean;
	/** For each entry and media item, what its body depended on when it was fetched. */
	stamps: Record<number, string>;
	/** What else the adapter needs for the next sync. */
	state: State;
	/** What the site has let a sync read, as keys of `Access`. */
	readable?: string[];
	/** It has the hashes of people's email addresses. */
	showsGravatars?: boolean;
	/** It is from an older version or of other options, and is good only as the last that is known of the site. */
	isOutdated?: boolean;
}

export function digest(value: unknown): string {
	return hashOf(JSON.stringify(value), 16);
}

export function outdated<State>(snapshot: Snapshot<State>): Snapshot<State> {
	return { ...snapshot, stamps: {}, isOutdated: true };
}

export function cacheFile(cacheDir: string, protocol: string, site: URL): string {
	return join(cacheDir, `${protocol}-${digest(site.href)}.jsonl`);
}

/** The snapshot is one record, in which each entry is a value of its own. */
export async function readCache<State>(file: string): Promise<Snapshot<State> | 'missing' | 'unusable'> {
	const { version, values } = readRecord(file, VERSION, UNCHECKED_VERSION);
	const [stored, ...entries] = values as [Snapshot<State> | undefined, ...SourceSite['entries']];
	if (!stored) return existsSync(file) ? 'unusable' : 'missing';
	const snapshot = { ...stored, site: { ...stored.site, entries } };
	return version === VERSION ? snapshot : outdated(snapshot);
}

export async function writeCache(file: string, snapshot: Snapshot): Promise<void> {
	const { entries, ...site } = snapshot.site;
	writeRecord(file, VERSION, [{ ...snapshot, site }, ...entries], true);
}
