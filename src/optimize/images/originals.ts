import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, renameSync, rmSync, statSync } from 'node:fs';
import type { IncomingHttpHeaders } from 'node:http';
import { join } from 'node:path';
import PQueue from 'p-queue';
import { useCached } from '../../cache-files.ts';
import type { Environment } from '../../environment.ts';
import { createHttpClient } from '../../http/client.ts';
import { HttpError } from '../../http/error.ts';
import { isGuardedUpload } from '../../site/privacy.ts';
import { MediaError, toMediaError } from './fault.ts';
import type { Hosts } from './hosts.ts';
import type { ImageSettings } from './options.ts';
import { cacheFolder, createRecords } from './records.ts';
import { openUploadsFolder } from './uploads-folder.ts';

/** A file on disk, as it was uploaded. */
export interface Original {
	file: string;
	/** Of its content. */
	hash: string;
}

/** Gives a URL's file from the uploads folder, the cache or its server, or throws a MediaError. */
export type ReadOriginal = (url: URL, maxBytes: number) => Promise<Original>;

interface Download {
	hash: string;
	/** The headers with which to ask whether it has changed. */
	conditions: Record<string, string>;
	/** Those that say how long it is fresh. */
	freshness: IncomingHttpHeaders;
	freshUntil: number;
}

const WEEK = 7 * 24 * 60 * 60 * 1000;
const FILES_AT_ONCE = 8;
/** Without WebP, so that a CDN which negotiates sends the upload and not its own conversion. */
const ACCEPT = 'image/jpeg,image/png,image/gif,*/*;q=0.8';

export function createOriginals(environment: Environment, settings: ImageSettings, hosts: Hosts): ReadOriginal {
	const { cacheDir, network, site, sourceUrl } = environment;
	const findUpload = settings.uploads === undefined ? undefined : openUploadsFolder(environment.root, settings.uploads);
	const ownUrls = [site.settings.home, sourceUrl ?? ''].filter((url) => URL.canParse(url));
	const http = createHttpClient({ network, site: ownUrls, isOptional: true });
	const folder = cacheFolder(cacheDir, 'originals');
	const downloads = createRecords<Download>(cacheDir, 'downloads');
	const uploads = createRecords<{ stamp: string; hash: string }>(cacheDir, 'uploads');
	const hashing = new PQueue({ concurrency: FILES_AT_ONCE });
	const known = new Map<string, Promise<Original>>();

	async function readLocal(file: string): Promise<Original> {
		const { size, mtimeMs, ctimeMs } = statSync(file);
		const stamp = `${size}:${mtimeMs}:${ctimeMs}`;
		const record = uploads.get(file);
		if (record?.stamp === stamp) return { file, hash: record.hash };
		return { file, hash: uploads.set(file, { stamp, hash: await hashing.add(() => hashFile(file)) }).hash };
	}

	async function download(url: URL, maxBytes: number, cached: Download | undefined): Promise<Download> {
		const draft = join(folder, `${randomUUID()}.part`);
		const headers = { accept: ACCEPT, ...cached?.conditions };
		const retries = cached ? 0 : undefined;
		const answer = await http.download(url, draft, { allow: hosts.isAllowed, maxBytes, headers, retries });
		if (await isWebPage(draft)) {
			rmSync(draft);
			throw new MediaError('unavailable', 'The server sent a web page in its place.');
		}
		const hash = await hashing.add(() => hashFile(draft));
		renameSync(draft, join(folder, hash));
		const { etag, 'last-modified': modified, 'cache-control': control } = answer.headers;
		const conditions = { ...(etag && { 'if-none-match': etag }), ...(modified && { 'if-modified-since': modified }) };
		const freshness = { etag, 'last-modified': modified, 'cache-control': control };
		return { hash, conditions, freshness, freshUntil: Date.now() + lifetimeOf(freshness) };
	}

	async function readRemote(url: URL, maxBytes: number): Promise<Download> {
		const record = downloads.get(url.href);
		const cached = record && useCached(join(folder, String(record.hash))) ? record : undefined;
		if (cached && Date.now() < cached.freshUntil) return cached;
		try {
			return downloads.set(url.href, await download(url, maxBytes, cached));
		} catch (error) {
			const fault = toMediaError(error);
			if (cached && error instanceof HttpError && error.status === 304) {
				return downloads.set(url.href, { ...cached, freshUntil: Date.now() + lifetimeOf(cached.freshness) });
			}
			// The copy outlives its server.
			if (cached) return cached;
			if (!(error instanceof HttpError) || error.fault !== 'offline') throw fault;
			throw new MediaError('offline', `There is no local copy, and network is '${network}'.`);
		}
	}

	async function read(url: URL, maxBytes: number): Promise<Original> {
		if (!hosts.isAllowed(url)) throw new MediaError('not-allowed', 'Readers will load them from that host.');
		// Only the server knows whether a visitor may have a guarded file.
		const local = hosts.isLibrary(url) && !isGuardedUpload({ url: url.href }) ? findUpload?.(url) : undefined;
		const file = local ?? join(folder, (await readRemote(url, maxBytes)).hash);
		if (statSync(file).size > maxBytes) {
			throw new MediaError('too-large', `It is larger than the limit of ${maxBytes} bytes.`);
		}
		return local ? readLocal(file) : { file, hash: file.slice(folder.length + 1) };
	}

	const readOnce = environment.inputs.track('original', (href: string, maxBytes: number) => {
		const original = known.get(href) ?? read(new URL(href), maxBytes);
		known.set(href, original);
		return original;
	});
	return (url, maxBytes) => readOnce(url.href, maxBytes);
}

/** How long a download is used without asking again: as RFC 9111 has it, but at most a week. */
function lifetimeOf({ 'cache-control': control = '', 'last-modified': modified, etag }: IncomingHttpHeaders): number {
	const maxAge = /no-cache|no-store/.test(control) ? '0' : /\bmax-age=(\d+)/.exec(control)?.[1];
	// With nothing to compare, asking again means fetching all of it again.
	if (!modified && !etag) return WEEK;
	const lifetime = maxAge ? Number(maxAge) * 1000 : (Date.now() - Date.parse(modified ?? '')) / 10 || 0;
	return Math.min(lifetime, WEEK);
}

async function hashFile(file: string): Promise<string> {
	const hash = createHash('sha256');
	for await (const chunk of createReadStream(file)) hash.update(chunk);
	return hash.digest('hex').slice(0, 32);
}

/** Many hosts answer for a missing file with a page and the status 200. */
async function isWebPage(file: string): Promise<boolean> {
	let start = '';
	for await (const chunk of createReadStream(file, { end: 1023, encoding: 'utf8' })) start += chunk;
	return /^\s*(?:<!--[^>]*>\s*)*<(?:!doctype html|html|head|body|script|meta|title|h1|div|br|p)[\s>/]/i.test(start);
}
