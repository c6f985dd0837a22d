/** The stored answers of a site's public side. */
import { gunzipSync, gzipSync } from 'node:zlib';
import { openSourceRecords } from '../../../src/cache/store.ts';
import type { PublicAnswer } from '../../../src/site/public-site.ts';
import { hashOf } from '../../../src/values/hash.ts';

export interface Copy {
	/** What it depended on when it was last asked for, and when that was. */
	stamp: string;
	checkedAt: number;
	/** The `version` that it was last asked for with. */
	version?: string;
	/** The headers that ask whether it has changed, if the host gave a validator. */
	conditions?: Record<string, string>;
	/** Without one, the site said that there is no such thing. The body is gzipped, in Base64. */
	found?: { url: string; type: string; digest: string; packed: string };
}

export function pack(url: string, type: string, body: Buffer): Copy['found'] {
	return { url, type, digest: hashOf(body, 24), packed: gzipSync(body, { level: 3 }).toString('base64') };
}

export function answerOf({ found }: Copy, isStale = false): PublicAnswer {
	if (!found) return 'absent';
	const { packed, ...facts } = found;
	return { ...facts, ...(isStale && { isStale }), body: () => gunzipSync(Buffer.from(packed, 'base64')) };
}

export interface Copies {
	get(key: string): Copy | undefined;
	set(key: string, copy: Copy): Copy;
}

/** `folder` is the adapter's. */
export function openCopies(folder: string): Copies {
	const records = openSourceRecords<Copy>(folder, 'publicSite');
	const unwritten = new Map<string, Copy>();
	return {
		get: (key) => unwritten.get(key) ?? records.get(key),
		set(key, copy) {
			try {
				return records.set(key, copy);
			} catch {
				// The sync has said that the cache cannot be written to.
				unwritten.set(key, copy);
				return copy;
			}
		},
	};
}
