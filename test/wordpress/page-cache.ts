import type { IncomingMessage } from 'node:http';

/**
 * Remembers WordPress's answers for as long as `version` stays the same. PHP takes about 0.1 s for each,
 * and two syncs of a site that has not changed ask much the same.
 */
export function createPageCache<Answer>(version: () => unknown) {
	let answers = new Map<string, Answer>();
	let known: unknown;

	return {
		/** An answer that is being worked out just now goes into the old map. */
		forget() {
			answers = new Map();
		},
		async answer({ method, url, headers }: IncomingMessage, ask: () => Promise<Answer>) {
			// A browser that is logged in takes locks and gets nonces.
			if (method !== 'GET' || headers.cookie) return ask();
			if (known !== version()) answers.clear();
			known = version();
			// A sync adds `_` to get past caches that may be stale.
			const key = JSON.stringify([
				url!.replace(/(?<=[?&]_=)[^&]*/, ''),
				headers.host,
				headers.accept,
				headers.authorization,
			]);
			const kept = answers;
			if (!kept.has(key)) kept.set(key, await ask());
			return kept.get(key)!;
		},
	};
}
