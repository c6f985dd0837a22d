import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { GutenbergError } from '../../errors/error.ts';
import type { Environment } from '../../site/environment.ts';
import { remembered } from '../../values/collections.ts';
import { createDownloads, type Original, type ReadOriginal } from './downloads.ts';
import { MediaError } from './fault.ts';
import { cachedHash } from './file-hashes.ts';
import { decodePath, type Hosts } from './hosts.ts';

/** Where the uploads folder ends in a URL's path: as usual, on a multisite, on an old multisite, and on a CDN. */
const UPLOADS_BASES = [/\/uploads\//, /\/uploads\/sites\/\d+\//, /\/files\//, /\/(?=\d{4}\/\d\d\/[^/]+$)/, /^\//];

function findUpload(folder: string, url: URL): string | undefined {
	const path = decodePath(url);
	if (path.split(/[\\/]/).includes('..')) return undefined;
	return UPLOADS_BASES.flatMap((base) => {
		const match = base.exec(path);
		if (!match) return [];
		const name = path.slice(match.index + match[0].length);
		// A folder that has been through macOS may spell accents the other way.
		return [...new Set([name, name.normalize('NFC'), name.normalize('NFD')])].map((it) => join(folder, it));
	}).find((file) => existsSync(file) && statSync(file).isFile());
}

export type FindFile = (url: URL) => string | undefined;

/** Gives a URL's file from the theme's folder or the local copy of the uploads if it is there, and else from the cache or its server. */
export function createOriginals(
	environment: Environment,
	uploads: string | undefined,
	hosts: Hosts,
	themeFile: FindFile,
): ReadOriginal {
	const folder = uploads && resolve(environment.root, uploads);
	if (folder && !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
		throw new GutenbergError(
			'missing-file',
			`images.uploads is ${JSON.stringify(uploads)}, but ${folder} is not a folder.`,
			"Give the path of a copy of wp-content/uploads, from the project's root.",
		);
	}
	const download = createDownloads(environment, hosts);
	const known = new Map<string, Promise<Original>>();

	async function read(url: URL, maxBytes: number): Promise<Original> {
		if (!hosts.isAllowed(url)) throw new MediaError('not-allowed', 'Readers will load them from that host.');
		// Only the server knows whether a visitor may have a guarded file.
		const isOpen = hosts.isLibrary(url) && !hosts.isGuarded(url);
		const local = isOpen && (themeFile(url) ?? (folder && findUpload(folder, url)));
		const { file, hash } = local ? { file: local } : await download(url, maxBytes);
		if (statSync(file).size > maxBytes) {
			throw new MediaError('too-large', `It is larger than the limit of ${maxBytes} bytes.`);
		}
		return { file, hash: hash ?? (await cachedHash(environment.cacheDir, file)) };
	}

	const readOnce = environment.inputs.track('original', (href: string, maxBytes: number) =>
		remembered(known, href, () => read(new URL(href), maxBytes)),
	);
	return (url, maxBytes) => readOnce(url.href, maxBytes);
}
