import { extname } from 'node:path';
import { own } from '../values/json.ts';

/** The folder of the built site that holds stylesheets, scripts, fonts, images and copied uploads. */
export const ASSET_FOLDER = '_gutenberg';

/** Astro's `build.assetsPrefix`: one for all files, or by extension with a `fallback`. */
export type AssetsPrefix = string | Readonly<Record<string, string>>;

/**
 * Browsers take these only from the page's own origin: Pagefind's worker, a video's captions and a web app's manifest.
 * Pagefind's files also keep their names from one build to the next, which a CDN would mix up.
 */
const SAME_ORIGIN = /^pagefind\/|\.(?:vtt|webmanifest)$/;

/** `base` is Astro's, with a slash at each end. As for Astro's own files, a prefix takes its place. */
export function assetUrls(base: string, prefix: AssetsPrefix = '') {
	const given = typeof prefix === 'string' ? { fallback: prefix } : prefix;
	const local = `${base}${ASSET_FOLDER}/`;
	// Social images and feeds need a scheme.
	const folderUnder = (root = ''): string =>
		root ? `${root.replace(/^\/\//, 'https://').replace(/\/+$/, '')}/${ASSET_FOLDER}/` : local;
	const folders = [...new Set([local, ...Object.values(given).map(folderUnder)])];
	const encode = (name: string): string =>
		/^[\w./-]*$/.test(name) ? name : encodeURIComponent(name).replaceAll('%2F', '/');
	const folderOf = (name: string): string =>
		prefix && !SAME_ORIGIN.test(name) ? folderUnder(own(given, extname(name).slice(1)) || given.fallback) : local;
	return {
		/** The URL that pages link to. */
		url: (name: string): string => folderOf(name) + encode(name),
		/** The URL on the site itself, whatever the prefix. */
		localUrl: (name: string): string => local + encode(name),
		/** The same from any URL of an asset. Another URL stays. */
		withoutPrefix(url: string): string {
			const folder = folders.find((it) => url.startsWith(it));
			return folder ? local + url.slice(folder.length) : url;
		},
		isAssetUrl: (url: string): boolean => folders.some((folder) => url.startsWith(folder)),
	};
}
