/** The cache of originals that were fetched. Each is named by a hash of its content. */
import type { IncomingHttpHeaders } from 'node:http';
import { join } from 'node:path';
import { useFile, writeWhole } from '../../cache/files.ts';
import { folderOf, openRecords } from '../../cache/store.ts';
import { createHttpClient } from '../../http/client.ts';
import { HttpError } from '../../http/error.ts';
import { isWebPage } from '../../http/web-page.ts';
import type { Environment } from '../../site/environment.ts';
import { DAY } from '../../values/time-zone.ts';
import { MediaError, toMediaError } from './fault.ts';
import { cachedHash, hashFile } from './file-hashes.ts';
import type { Hosts } from './hosts.ts';

interface Download {
	hash: string;
	/** The headers with which to ask whether it has changed. */
	conditions: Record<string, string>;
	/** The headers that say how long it is fresh. */
	freshness: IncomingHttpHeaders;
	freshUntil: number;
	/** The revision that its attachment had when it was fetched. */
	revision?: string;
}

/** A file on disk, as it was uploaded. */
export interface Original {
	file: string;
	/** Of its content. */
	hash: string;
}

export type ReadOriginal = (url: URL, maxBytes: number) => Promise<Original>;

const WEEK = 7 * DAY;
/** Without WebP, so that a CDN which negotiates sends the upload and not its own conversion. */
const ACCEPT = 'image/jpeg,image/png,image/gif,*/*;q=0.8';

/** Has later builds fetch a file again for as long as it comes with this content, which may be cut short. */
export function distrustDownload(cacheDir: string, hash: string): void {
	openRecords<boolean>(cacheDir, 'distrusted').set(hash, true);
}

/** The function that this returns throws a MediaError if there is neither an answer nor a whole copy. */
export function createDownloads(environment: Environment, hosts: Hosts): ReadOriginal {
	const { cacheDir, network, site, sourceUrl } = environment;
	const own = [site.settings.home, sourceUrl ?? ''];
	const credentials = environment.sourceHeaders?.();
	const http = createHttpClient({ network, site: own, credentials, isOptional: true, retriesForbidden: true });
	const folder = folderOf(cacheDir, 'originals');
	const records = openRecords<Download>(cacheDir, 'downloads');
	const distrusted = openRecords<boolean>(cacheDir, 'distrusted');

	async function download(url: URL, maxBytes: number, more: Record<string, string>, retries?: number) {
		const options = { allow: hosts.isAllowed, maxBytes, headers: { accept: ACCEPT, ...more }, retries };
		const { headers, hash } = await writeWhole(folder, async (draft) => {
			const { headers } = await http.download(url, draft, options);
			if (await isWebPage(draft)) throw new MediaError('unavailable', 'The server sent a web page in its place.');
			const hash = await hashFile(draft);
			return { file: join(folder, hash), headers, hash };
		});
		await cachedHash(cacheDir, join(folder, hash), hash);
		const { etag, 'last-modified': modified, 'cache-control': control } = headers;
		const conditions = { ...(etag && { 'if-none-match': etag }), ...(modified && { 'if-modified-since': modified }) };
		const freshness = { etag, 'last-modified': modified, 'cache-control': control };
		return { hash, conditions, freshness, freshUntil: Date.now() + lifetimeOf(freshness) };
	}

	async function wholeCopy(url: URL): Promise<Download | undefined> {
		const record = records.get(url.href);
		const file = join(folder, String(record?.hash));
		return record && useFile(file) && (await cachedHash(cacheDir, file)) === record.hash ? record : undefined;
	}

	async function current(url: URL, maxBytes: number): Promise<Download> {
		const cached = await wholeCopy(url);
		// Plugins replace an attachment's file and keep its URL.
		const revision = site.mediaByUrl(url.href)?.revision;
		const isReplaced = cached?.revision !== undefined && revision !== undefined && cached.revision !== revision;
		const usable = isReplaced || (cached && distrusted.get(cached.hash)) ? undefined : cached;
		if (usable && Date.now() < usable.freshUntil && (revision ?? usable.revision) === usable.revision) return usable;
		try {
			const headers = cached ? (usable?.conditions ?? { 'cache-control': 'no-cache' }) : {};
			return records.set(url.href, { ...(await download(url, maxBytes, headers, usable ? 0 : undefined)), revision });
		} catch (error) {
			const fault = toMediaError(error);
			const isOffline = error instanceof HttpError && error.fault === 'offline';
			if (usable && error instanceof HttpError && error.status === 304) {
				return records.set(url.href, { ...usable, revision, freshUntil: Date.now() + lifetimeOf(usable.freshness) });
			}
			if (isReplaced) {
				environment.report({
					code: 'media-outdated',
					subject: url.href,
					message: `The attachment of ${url.href} has changed, but the file could not be fetched, so the cached copy is used. ${fault.message}`,
					hint: fault.advice,
					level: isOffline ? 'note' : 'warning',
				});
			}
			// A cached copy is used however old it is, so that a site still builds once WordPress is gone.
			if (cached) return cached;
			throw isOffline ? new MediaError('offline', `There is no local copy, and network is '${network}'.`) : fault;
		}
	}

	return async (url, maxBytes) => {
		const { hash } = await current(url, maxBytes);
		return { file: join(folder, hash), hash };
	};
}

/** How long a download is used without asking again: as RFC 9111 has it, but at most a week. */
function lifetimeOf({ 'cache-control': control = '', 'last-modified': modified, etag }: IncomingHttpHeaders): number {
	const maxAge = /no-cache|no-store/.test(control) ? '0' : /\bmax-age=(\d+)/.exec(control)?.[1];
	// With nothing to compare, asking again means fetching all of it again.
	if (!modified && !etag) return WEEK;
	const lifetime = maxAge ? Number(maxAge) * 1000 : (Date.now() - Date.parse(modified ?? '')) / 10 || 0;
	return Math.min(lifetime, WEEK);
}
