import { extname } from 'node:path';
import { remembered } from '../values/collections.ts';
import { hashOf } from '../values/hash.ts';
import { CheckedFiles } from './checked-files.ts';

/** The folder of the built site that holds stylesheets, scripts, fonts, images and copied uploads. */
export const ASSET_FOLDER = '_gutenberg';

/**
 * Files that pages link to, kept in the cache under names that change with their content.
 * A build copies those that its pages use, and `astro dev` serves them from here.
 */
export interface Assets {
	/** Stores a file under its name plus a hash of its content, and returns that name. */
	add(name: string, contents: string | Uint8Array): string;
	/** Promises a file that is costly to make. `make` writes it to the given path, and runs only if the file is wanted, and missing or damaged. */
	addLater(name: string, make: (file: string) => Promise<void>): void;
	/** Whether the file is in the cache, and whole. */
	has(name: string): boolean;
	/** The file on disk, made now if it was only promised. */
	ensure(name: string): Promise<string | undefined>;
	/** The URL on the built site, with `base`. */
	url(name: string): string;
}

/** `base` is Astro's, with a slash at each end. */
export function createAssets(folder: string, base: string): Assets {
	const files = new CheckedFiles(folder);
	const stored = new Set<string>();
	const promised = new Map<string, (file: string) => Promise<void>>();
	const writing = new Map<string, Promise<void>>();
	const has = (name: string): boolean => files.stateOf(name) === 'whole';
	return {
		has,
		add(name, contents) {
			const extension = extname(name);
			const hashed = `${name.slice(0, name.length - extension.length)}.${hashOf(contents)}${extension}`;
			if (!stored.has(hashed) && !has(hashed)) files.write(hashed, contents);
			stored.add(hashed);
			return hashed;
		},
		addLater(name, make) {
			if (!promised.has(name)) promised.set(name, make);
		},
		async ensure(name) {
			if (name.split(/[\\/]/).includes('..')) return undefined;
			if (has(name)) return files.pathOf(name);
			const make = promised.get(name);
			if (make) await remembered(writing, name, () => files.make(name, make).finally(() => writing.delete(name)));
			return has(name) ? files.pathOf(name) : undefined;
		},
		url: (name) =>
			`${base}${ASSET_FOLDER}/${/^[\w./-]*$/.test(name) ? name : encodeURIComponent(name).replaceAll('%2F', '/')}`,
	};
}
