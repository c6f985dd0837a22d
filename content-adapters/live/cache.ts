import { createHash } from 'node:crypto';
import { open, readFile, rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import { draftOf, removeDrafts } from '../../src/cache/cache-files.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { hashOf } from '../../src/values/hash.ts';

/** Raise it whenever a sync would store something else. */
const VERSION = 4;
/** It has the same shape, but may hold what was learned from a refusal. It builds offline, and a sync reuses none of it. */
const UNCHECKED_VERSION = 3;
const HASH_LENGTH = 64;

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

/** The file is lines of JSON, since a large site would not fit one string, and ends with their hash. */
export async function readCache<State>(file: string): Promise<Snapshot<State> | 'missing' | 'unusable'> {
	const bytes = await readFile(file).catch(() => undefined);
	if (!bytes) return 'missing';
	const body = bytes.subarray(0, -HASH_LENGTH);
	if (hashOf(body, HASH_LENGTH) !== bytes.subarray(-HASH_LENGTH).toString()) return 'unusable';
	const lines: unknown[] = [];
	for (let start = 0, end = body.indexOf('\n'); end !== -1; start = end + 1, end = body.indexOf('\n', start)) {
		lines.push(JSON.parse(body.toString('utf8', start, end)));
	}
	const [header, snapshot, ...entries] = lines as [{ version: number }, Snapshot<State>, ...SourceSite['entries']];
	if (header?.version !== VERSION && header?.version !== UNCHECKED_VERSION) return 'unusable';
	const site = { ...snapshot.site, entries };
	return header.version === VERSION ? { ...snapshot, site } : outdated({ ...snapshot, site });
}

/** The old file stays until the new one is whole and on the disk. */
export async function writeCache(file: string, snapshot: Snapshot): Promise<void> {
	const { entries, ...site } = snapshot.site;
	const draft = draftOf(file);
	removeDrafts(dirname(file));
	const output = await open(draft, 'w');
	try {
		const hash = createHash('sha256');
		let pending = '';
		for (const record of [{ version: VERSION }, { ...snapshot, site }, ...entries]) {
			const line = `${JSON.stringify(record)}\n`;
			hash.update(line);
			pending += line;
			if (pending.length < 1_000_000) continue;
			await output.writeFile(pending);
			pending = '';
		}
		await output.writeFile(pending + hash.digest('hex'));
		await output.sync();
	} finally {
		await output.close();
	}
	await rename(draft, file);
}
