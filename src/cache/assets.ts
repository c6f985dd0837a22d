import { extname } from 'node:path';
import { remembered } from '../values/collections.ts';
import { hashOf } from '../values/hash.ts';
import { type AssetsPrefix, assetUrls } from './asset-urls.ts';
import { CheckedFiles } from './checked-files.ts';

export { ASSET_FOLDER } from './asset-urls.ts';

/**
 * Files that pages link to, kept in the cache under names that change with their content.
 * A build copies those that its pages use, and `astro dev` serves them from here.
 */
export type Assets = ReturnType<typeof createAssets>;

const UPLOAD = 'upload:';

/** Stands among a page's assets for the upload that they were made of, so that it is cached with them. It names no file. */
export const markUpload = (url: string): string => UPLOAD + url;
export const uploadOf = (name: string): string | undefined =>
	name.startsWith(UPLOAD) ? name.slice(UPLOAD.length) : undefined;

type Make = (file: string) => Promise<void>;

/** `base` is Astro's, with a slash at each end. */
export function createAssets(folder: string, base: string, prefix?: AssetsPrefix) {
	const files = new CheckedFiles(folder);
	const stored = new Set<string>();
	const promised = new Map<string, Make>();
	const writing = new Map<string, Promise<void>>();
	const has = (name: string): boolean => files.stateOf(name) === 'whole';
	return {
		...assetUrls(base, prefix),
		/** Whether the file is in the cache, and whole. */
		has: (name: string): boolean => name.startsWith(UPLOAD) || has(name),
		/** Stores a file under its name plus a hash of its content, and returns that name. */
		add(name: string, contents: string | Uint8Array): string {
			const extension = extname(name);
			const hashed = `${name.slice(0, name.length - extension.length)}.${hashOf(contents)}${extension}`;
			if (!stored.has(hashed) && !has(hashed)) files.write(hashed, contents);
			stored.add(hashed);
			return hashed;
		},
		/** For a file that is costly to make. `make` writes it to the given path, once `ensure` finds it missing or damaged. */
		addLater(name: string, make: Make): void {
			if (!promised.has(name)) promised.set(name, make);
		},
		/** The path of the file, which is made now if it was left for later. */
		async ensure(name: string): Promise<string | undefined> {
			if (name.split(/[\\/]/).includes('..')) return undefined;
			if (has(name)) return files.pathOf(name);
			const make = promised.get(name);
			if (make) await remembered(writing, name, () => files.make(name, make).finally(() => writing.delete(name)));
			return has(name) ? files.pathOf(name) : undefined;
		},
	};
}
