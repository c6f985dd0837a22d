import { readFileSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import type { Attributes } from '../../blocks/block.ts';
import { CheckedFiles } from '../../cache/checked-files.ts';
import { folderOf } from '../../cache/store.ts';
import { replaceIn, urlsIn } from '../../css/urls.ts';
import { cssUrl } from '../../css/write.ts';
import type { Diagnostic, Report } from '../../errors/diagnostic.ts';
import { createHttpClient, type HttpClient } from '../../http/client.ts';
import { HttpError } from '../../http/error.ts';
import { isWebPage } from '../../http/web-page.ts';
import type { Environment } from '../../site/environment.ts';
import { decodePercent } from '../../site/paths.ts';
import { remembered } from '../../values/collections.ts';
import { hashOf } from '../../values/hash.ts';
import { asObject } from '../../values/json.ts';
import { mapStrings } from '../../values/json-path.ts';
import { fileInside } from './file-inside.ts';
import type { ThemeFiles } from './read-theme.ts';

/** How theme.json names a file in the theme's folder. */
const IN_THEME = 'file:./';
/** A URL in a tag, a style or a block's JSON, whose slashes may be escaped. */
const URL_IN_MARKUP = /(?<![^\s"'(=,;])(?:https?:|\\?\/)(?:\\\/|[^\s"'()<>\\&,])+/g;
const FONT = /\.(?:woff2?|ttf|otf|eot)$/i;
/** A theme can publish only these, so that its paths cannot bring a private file or a page onto the site. */
const MEDIA = /\.(?:woff2?|ttf|otf|eot|avif|gif|jpe?g|png|svg|webp|mp4|webm|mp3)$/i;
const MAX_BYTES = 32 * 1024 * 1024;

export const isRelativeUrl = (url: string): boolean => !/^(?:[a-z]+:|[/#]|$)/i.test(url);
export const withoutQuery = (url: string): string => url.split(/[?#]/, 1)[0] ?? '';

function missing(reference: string): Diagnostic {
	return {
		code: 'theme-file',
		subject: reference,
		message: `The theme's file ${reference} is no font or image in the theme's folder, so it is left out.`,
		hint: 'Give the whole folder of the theme as the option "theme".',
	};
}

function notCopied(url: URL, { message, advice, fault }: HttpError): Diagnostic {
	return {
		code: 'theme-file',
		subject: url.href,
		message: `A file of the theme stays on its own host: ${message}`,
		hint: advice,
		level: fault === 'offline' ? 'note' : 'warning',
	};
}

/** The bytes of a file on a site. One that was fetched once is never asked for again, while its copy is whole. */
async function download(url: URL, http: HttpClient, downloads: CheckedFiles): Promise<Buffer> {
	const fetchInto = async (file: string): Promise<void> => {
		await http.download(url, file, { maxBytes: MAX_BYTES });
		const isFont = FONT.test(url.pathname);
		if ((isFont && /^\s*</.test(readFileSync(file).toString('utf8', 0, 64))) || (await isWebPage(file))) {
			throw new HttpError('status', url, `sent a page in place of a ${isFont ? 'font' : 'file'}`);
		}
	};
	const name = hashOf(url.href, 32);
	const state = downloads.stateOf(name);
	try {
		if (state !== 'whole') await downloads.make(name, fetchInto);
	} catch (error) {
		// A copy from before there were checksums is better than none.
		if (state !== 'unchecked' || !(error instanceof HttpError)) throw error;
	}
	return readFileSync(downloads.pathOf(name));
}

export type ThemeAssets = ReturnType<typeof createThemeAssets>;

/** Copies a theme's fonts and images to the new site. They are in `folders` or under `themeUrls`, a child theme's first, or in `uploads`. */
export function createThemeAssets(
	environment: Environment,
	{ folders, code }: ThemeFiles,
	themeUrls: readonly string[],
	uploads?: string,
) {
	const { assets, network, site } = environment;
	const { home } = site.settings;
	const credentials = environment.sourceHeaders?.();
	const http = createHttpClient({
		network,
		site: [home, ...themeUrls],
		credentials,
		retries: 2,
		retriesForbidden: true,
	});
	const downloads = new CheckedFiles(folderOf(environment.cacheDir, 'themeFiles'));
	const used = new Set<string>();
	const copies = new Map<string, Promise<string | undefined>>();
	const stored = new Map<string, string | undefined>();
	const problems: Diagnostic[] = [];

	function store(path: string, contents: Uint8Array): string {
		const stem = basename(path, extname(path)).replace(/[^\w-]+/g, '-');
		const folder = FONT.test(path) ? 'fonts' : 'theme';
		return assets.add(`${folder}/${stem.slice(0, 80)}${extname(path).toLowerCase()}`, contents);
	}

	function use(name: string): string {
		used.add(name);
		return assets.url(name);
	}

	/** Whether a URL leads into the theme's folder in WordPress, wherever the site was when the URL was saved. */
	const isInFolder = (url: string): boolean => code?.directory.locate(url) !== undefined;

	function filesAt(reference: string): (string | undefined)[] {
		if (!reference.startsWith(IN_THEME)) return [code?.directory.fileOf(reference)];
		return folders.map((folder) => fileInside(folder, reference.slice(IN_THEME.length)));
	}

	const fileAt = (path: string): string | undefined =>
		MEDIA.test(path) ? [path, decodePercent(path)].flatMap(filesAt).find(Boolean) : undefined;

	/** The Font Library keeps its files among the uploads. */
	function uploadedFont(url: string): string | undefined {
		const path = FONT.test(url) && /\/uploads(?:\/sites\/\d+)?\/(fonts\/.+)/.exec(url)?.[1];
		return uploads && path ? fileInside(resolve(environment.root, uploads), decodePercent(path)) : undefined;
	}

	function fromFolder(reference: string): string | undefined {
		return remembered(stored, withoutQuery(reference), (path) => {
			const file = fileAt(path) ?? uploadedFont(path);
			return file && store(path, readFileSync(file));
		});
	}

	/** Tries the folders, then each URL. If none gives the file, the link goes to the first URL that may have it. */
	async function copy(reference: string): Promise<string | undefined> {
		const isOwn = reference.startsWith(IN_THEME);
		const path = isOwn ? reference.slice(IN_THEME.length) : reference;
		const name = fromFolder(reference);
		if (name) return use(name) + (/#.*/.exec(reference)?.[0] ?? '');
		const failures: { url: URL; error: HttpError }[] = [];
		for (const base of isOwn ? themeUrls : [home]) {
			const url = URL.parse(path, base.replace(/\/?$/, '/')) ?? URL.parse(path);
			if (!url || !/^https?:$/.test(url.protocol)) continue;
			if (!MEDIA.test(url.pathname)) return url.href;
			try {
				return use(store(url.pathname, await download(url, http, downloads)));
			} catch (error) {
				if (!(error instanceof HttpError)) throw error;
				failures.push({ url, error });
			}
		}
		const failure = failures.find(({ error }) => error.status !== 404) ?? failures[0];
		problems.push(failure ? notCopied(failure.url, failure.error) : missing(reference));
		return failure?.url.href;
	}

	/** The new URL of a file. One that cannot be fetched keeps its own, and one that is nowhere has none. */
	const urlOf = (reference: string): Promise<string | undefined> => remembered(copies, reference, copy);

	/** Replaces the URLs of fonts in a stylesheet, and those that are relative to the theme's folder. */
	async function inCss(css: string): Promise<string> {
		const found = urlsIn(css);
		const urls = await Promise.all(
			found.map(({ url }) => {
				if (isRelativeUrl(url)) return urlOf(IN_THEME + url.replace(/^\.\//, ''));
				const isFont = FONT.test(withoutQuery(url)) && !url.startsWith('data:');
				return isFont || url.startsWith(IN_THEME) || isInFolder(url) ? urlOf(url) : undefined;
			}),
		);
		return replaceIn(css, found, (_, index) => urls[index] && cssUrl(urls[index]));
	}

	return {
		urlOf,
		fileAt,
		inCss,
		/** The bytes at a URL that `urlOf` gave, if the file was copied. */
		async read(url: string): Promise<Buffer | undefined> {
			const name = [...used].find((it) => assets.url(it) === withoutQuery(url));
			const file = name && (await assets.ensure(name));
			return file ? readFileSync(file) : undefined;
		},
		/** Replaces the `file:./` paths in theme.json's styles, and the fonts in their custom CSS. */
		async inStyles(styles: Attributes): Promise<Attributes> {
			const urls = new Map<string, string>();
			mapStrings(styles, (text) => {
				if (text.startsWith(IN_THEME) || (isInFolder(text) && fromFolder(text))) urls.set(text, '');
				return text;
			});
			await Promise.all([...urls.keys()].map(async (it) => urls.set(it, (await urlOf(it)) ?? '')));
			const hosted = asObject(mapStrings(styles, (text) => urls.get(text) ?? text));
			return typeof styles.css === 'string' ? { ...hosted, css: await inCss(styles.css) } : hosted;
		},
		/** Replaces the paths of the theme's files in a pattern, and lists the assets that they became. */
		inMarkup(given: string, report: Report): { markup: string; assets: string[] } {
			const names: string[] = [];
			const markup = given.replace(URL_IN_MARKUP, (written) => {
				const url = written.replaceAll('\\/', '/');
				if (!isInFolder(url)) return written;
				const name = fromFolder(url);
				if (name) names.push(name);
				else if (MEDIA.test(withoutQuery(url))) report(missing(url));
				return name ? assets.url(name) + (/#.*/.exec(url)?.[0] ?? '') : written;
			});
			return { markup, assets: names };
		},
		/** Reports what could not be copied, and returns the assets that the theme's CSS links to. */
		finish(): string[] {
			for (const problem of problems.sort((one, other) => (one.subject < other.subject ? -1 : 1)))
				environment.report(problem);
			return [...used].sort();
		},
	};
}
