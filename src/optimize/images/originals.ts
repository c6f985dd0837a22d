import { statSync } from 'node:fs';
import type { Environment } from '../../site/environment.ts';
import { isGuardedUpload } from '../../site/privacy.ts';
import { remembered } from '../../values/collections.ts';
import { createDownloads, type Original, type Originals } from './downloads.ts';
import { MediaError } from './fault.ts';
import { cachedHash } from './file-hashes.ts';
import type { Hosts } from './hosts.ts';
import type { ImageSettings } from './options.ts';
import { openUploadsFolder } from './uploads-folder.ts';

/** Gives a URL's file from the uploads folder if it is there, and else from the cache or its server. */
export function createOriginals(environment: Environment, settings: ImageSettings, hosts: Hosts): Originals {
	const findUpload = settings.uploads === undefined ? undefined : openUploadsFolder(environment.root, settings.uploads);
	const downloads = createDownloads(environment, hosts);
	const known = new Map<string, Promise<Original>>();

	function checkSize(file: string, maxBytes: number): void {
		if (statSync(file).size <= maxBytes) return;
		throw new MediaError('too-large', `It is larger than the limit of ${maxBytes} bytes.`);
	}

	async function read(url: URL, maxBytes: number): Promise<Original> {
		if (!hosts.isAllowed(url)) throw new MediaError('not-allowed', 'Readers will load them from that host.');
		// Only the server knows whether a visitor may have a guarded file.
		const local = hosts.isLibrary(url) && !isGuardedUpload({ url: url.href }) ? findUpload?.(url) : undefined;
		if (local) {
			checkSize(local, maxBytes);
			return { file: local, hash: await cachedHash(environment.cacheDir, local) };
		}
		const original = await downloads.read(url, maxBytes);
		checkSize(original.file, maxBytes);
		return original;
	}

	const readOnce = environment.inputs.track('original', (href: string, maxBytes: number) =>
		remembered(known, href, () => read(new URL(href), maxBytes)),
	);
	return { read: (url, maxBytes) => readOnce(url.href, maxBytes), distrust: downloads.distrust };
}
