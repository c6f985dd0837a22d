import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { Attributes } from '../../blocks/block.ts';
import { CheckedFiles } from '../../cache/checked-files.ts';
import type { PageAssets } from '../../cache/page-assets.ts';
import { folderOf } from '../../cache/store.ts';
import { replaceIn, urlsIn } from '../../css/urls.ts';
import { cssUrl } from '../../css/write.ts';
import type { Diagnostic } from '../../errors/diagnostic.ts';
import { createHttpClient, type HttpClient } from '../../http/client.ts';
import { HttpError } from '../../http/error.ts';
import { isWebPage } from '../../http/web-page.ts';
import type { Environment } from '../../site/environment.ts';
import type { SitePage } from '../../site/page.ts';
import { remembered } from '../../values/collections.ts';
import { hashOf } from '../../values/hash.ts';
import { asObject } from '../../values/json.ts';
import { mapStrings } from '../../values/json-path.ts';
import { fileInside } from './file-inside.ts';
import { THEME_FOLDER } from './php.ts';

const IN_THEME = `${THEME_FOLDER}/`;
const FONT = /\.(?:woff2?|ttf|otf|eot)$/i;
/** A theme can publish only these, so that its paths cannot bring a private file or a page onto the site. */
const MEDIA = /\.(?:woff2?|ttf|otf|eot|avif|gif|jpe?g|png|svg|webp|mp4|webm|mp3)$/i;
const MAX_BYTES = 32 * 1024 * 1024;

export const isRelativeUrl = (url: string): boolean => !/^(?:[a-z]+:|[/#]|$)/i.test(url);
const withoutQuery = (url: string): string => url.split(/[?#]/, 1)[0] ?? '';

/** Copies a theme's fonts and images, from its folder or from its site, to the assets of the new site. */
export class Hosting {
	readonly #environment: Environment;
	readonly #folders: readonly string[];
	readonly #themeUrls: readonly string[];
	readonly #names = new Set<string>();
	readonly #urls = new Map<string, Promise<string | undefined>>();
	readonly #problems: Diagnostic[] = [];
	readonly #stored = new Map<string, string | undefined>();
	readonly #downloads: CheckedFiles;
	readonly #http: HttpClient;

	/** `folders` and `themeUrls` are where the theme's own files are, a child theme's first. */
	constructor(environment: Environment, folders: readonly string[], themeUrls: readonly string[]) {
		this.#environment = environment;
		this.#folders = folders;
		this.#downloads = new CheckedFiles(folderOf(environment.cacheDir, 'themeFiles'));
		this.#themeUrls = themeUrls.map((url) => url.replace(/\/?$/, '/'));
		const own = [environment.site.settings.home, ...themeUrls];
		this.#http = createHttpClient({ network: environment.network, site: own, retries: 2, retriesForbidden: true });
	}

	#store(path: string, contents: Uint8Array): string {
		const extension = extname(path).toLowerCase();
		const stem = basename(path, extname(path)).replace(/[^\w-]+/g, '-');
		return this.#environment.assets.add(
			`${FONT.test(path) ? 'fonts' : 'theme'}/${stem.slice(0, 80)}${extension}`,
			contents,
		);
	}

	#fromFolder(path: string): string | undefined {
		if (this.#stored.has(path)) return this.#stored.get(path);
		const names = MEDIA.test(path) ? [path, path.replaceAll('%20', ' ')] : [];
		const [file] = this.#folders.flatMap((folder) => names.flatMap((it) => fileInside(folder, it) ?? []));
		const name = file && this.#store(path, readFileSync(file));
		this.#stored.set(path, name);
		return name;
	}

	async #fetchInto(file: string, url: URL): Promise<void> {
		await this.#http.download(url, file, { maxBytes: MAX_BYTES });
		const isFont = FONT.test(url.pathname);
		if ((isFont && /^\s*</.test(readFileSync(file).toString('utf8', 0, 64))) || (await isWebPage(file))) {
			throw new HttpError('status', url, `sent a page in place of a ${isFont ? 'font' : 'file'}`);
		}
	}

	/** A file that was fetched once is never asked for again, while its copy is whole. */
	async #download(url: URL): Promise<string> {
		const name = hashOf(url.href, 32);
		const state = this.#downloads.stateOf(name);
		try {
			if (state !== 'whole') await this.#downloads.make(name, (file) => this.#fetchInto(file, url));
		} catch (error) {
			// A copy from before there were checksums is better than none.
			if (state !== 'unchecked' || !(error instanceof HttpError)) throw error;
		}
		return this.#store(url.pathname, readFileSync(this.#downloads.pathOf(name)));
	}

	#use(name: string): string {
		this.#names.add(name);
		return this.#environment.assets.url(name);
	}

	/** Tries each place in turn. If none gives the file, the link goes to the first that may have it. */
	async #fetch(urls: readonly URL[]): Promise<string | undefined> {
		const failures: { url: URL; error: HttpError }[] = [];
		for (const url of urls) {
			if (!MEDIA.test(url.pathname)) return url.href;
			try {
				return this.#use(await this.#download(url));
			} catch (error) {
				if (!(error instanceof HttpError)) throw error;
				failures.push({ url, error });
			}
		}
		const failure = failures.find(({ error }) => error.status !== 404) ?? failures[0];
		if (!failure) return undefined;
		this.#problems.push({
			code: 'theme-file',
			subject: failure.url.href,
			message: `A file of the theme stays on its own host: ${failure.error.message}`,
			hint: failure.error.hint,
			level: failure.error.fault === 'offline' ? 'note' : 'warning',
		});
		return failure.url.href;
	}

	async #host(reference: string): Promise<string | undefined> {
		const isOwn = reference.startsWith(IN_THEME);
		const path = isOwn ? reference.slice(IN_THEME.length) : reference;
		const name = isOwn && this.#fromFolder(withoutQuery(path));
		if (name) return this.#use(name);
		const bases = isOwn ? this.#themeUrls : [`${this.#environment.site.settings.home}/`];
		const urls = bases.flatMap((base) => URL.parse(path, base) ?? URL.parse(path) ?? []);
		const url = await this.#fetch(urls.filter(({ protocol }) => /^https?:$/.test(protocol)));
		if (!url) this.#problems.push(missing(reference));
		return url;
	}

	/** The new URL of a file. One that cannot be fetched keeps its own, and one that is nowhere has none. */
	url(reference: string): Promise<string | undefined> {
		return remembered(this.#urls, reference, () => this.#host(reference));
	}

	async #all(references: Iterable<string>): Promise<Map<string, string | undefined>> {
		return new Map(await Promise.all([...references].map(async (it) => [it, await this.url(it)] as const)));
	}

	/** Replaces the `file:./` paths in theme.json's styles, and the fonts in their custom CSS. */
	async inStyles(styles: Attributes): Promise<Attributes> {
		const references = new Set<string>();
		mapStrings(styles, (text) => {
			if (text.startsWith(IN_THEME)) references.add(text);
			return text;
		});
		const urls = await this.#all(references);
		const hosted = asObject(mapStrings(styles, (text) => (urls.has(text) ? (urls.get(text) ?? '') : text)));
		return typeof styles.css === 'string' ? { ...hosted, css: await this.inCss(styles.css) } : hosted;
	}

	/** Replaces the URLs of fonts in a stylesheet, and those that are relative to the theme's folder. */
	async inCss(css: string): Promise<string> {
		const referenceOf = (url: string): string | undefined => {
			if (isRelativeUrl(url)) return IN_THEME + url.replace(/^\.\//, '');
			return url.startsWith(IN_THEME) || (FONT.test(withoutQuery(url)) && !url.startsWith('data:')) ? url : undefined;
		};
		const found = urlsIn(css);
		const urls = await this.#all(found.flatMap(({ url }) => referenceOf(url) ?? []));
		return replaceIn(css, found, ({ url }) => {
			const hosted = urls.get(referenceOf(url) ?? '');
			return hosted ? cssUrl(hosted) : undefined;
		});
	}

	/** Replaces the paths of the theme's files in a pattern. */
	inMarkup(markup: string, page: SitePage & { assets: PageAssets }): string {
		return markup.replace(/file:\.\/([^\s"'()<>\\&]*)/g, (reference, path: string) => {
			const name = this.#fromFolder(path);
			if (!name) page.report(missing(reference));
			return name ? page.assets.use(name) : '';
		});
	}

	/** Reports what could not be copied, and returns the assets that the theme's CSS links to. */
	finish(): string[] {
		const problems = this.#problems.sort((one, other) => (one.subject < other.subject ? -1 : 1));
		for (const problem of problems) this.#environment.report(problem);
		return [...this.#names].sort();
	}
}

function missing(reference: string): Diagnostic {
	return {
		code: 'theme-file',
		subject: reference,
		message: `The theme's file ${reference} is no font or image in the theme's folder, so it is left out.`,
		hint: 'Give the whole folder of the theme as the option "theme".',
	};
}
