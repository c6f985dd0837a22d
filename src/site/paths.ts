import { siteHostOf } from '../http/hosts.ts';

/** File systems allow 255 bytes in a name, and a build may add `.html`. */
const MAX_SEGMENT_BYTES = 240;
/** macOS allows 1024 bytes in a whole path, with the output folder. */
const MAX_PATH_BYTES = 700;
/** What no file name may hold on some system, or what would end or re-encode a URL's path. */
const UNSAFE = /[\p{Cc}\p{Cs}/\\?#%:*"<>|]+/gu;
/** Most slugs and paths are already in the site's form, which is much quicker to see than to make. */
const PLAIN_SEGMENT = /^[\w-]{0,240}$/;
const PLAIN_PATH = /^(?=.{1,240}$)\/(?:[\w-]+\/)*$/;

/** Percent-decodes what can be decoded. WordPress cuts long slugs, and old versions did so within a character. */
export function decodePercent(text: string): string {
	if (!text.includes('%')) return text;
	return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
		Buffer.from(run.replaceAll('%', ''), 'hex').toString().replaceAll('\uFFFD', ''),
	);
}

/** One part of a path, decoded, that names a plain file or folder and no other. It may be empty. */
export function toSegment(slug: string): string {
	if (PLAIN_SEGMENT.test(slug)) return slug;
	const safe = decodePercent(slug).normalize('NFC').replace(UNSAFE, '-').trim();
	if (/^\.+$/.test(safe)) return '';
	if (Buffer.byteLength(safe) <= MAX_SEGMENT_BYTES) return safe;
	return Buffer.from(safe)
		.toString('utf8', 0, MAX_SEGMENT_BYTES)
		.replace(/\uFFFD$/, '');
}

/** A path in the site's form: decoded, safe, and with a slash at the end unless it names an HTML file. */
export function toPath(pathname: string): string {
	if (PLAIN_PATH.test(pathname)) return pathname;
	const segments = pathname.split('/').map(toSegment).filter(Boolean);
	let bytes = 0;
	const lastDropped = segments.findLastIndex((segment) => {
		bytes += Buffer.byteLength(segment) + 1;
		return bytes > MAX_PATH_BYTES;
	});
	const path = segments.slice(lastDropped + 1).join('/');
	if (!path) return '/';
	return /\.html?$/i.test(pathname) ? `/${path}` : `/${path}/`;
}

/** The same for two paths that would be one file, also where file names ignore case. */
export function pathKey(path: string): string {
	const key = path.toLowerCase();
	return key.endsWith('/') ? key.slice(0, -1) : key.replace(/\/index\.html$/, '');
}

export function encodePath(path: string): string {
	if (PLAIN_PATH.test(path)) return path;
	return encodeURI(path.replace(/\p{Cs}/gu, '')).replace(/[?#]/g, encodeURIComponent);
}

export function parseUrl(url: string, base?: string): URL | undefined {
	return URL.parse(url, base) ?? undefined;
}

/** The query variable of a site whose languages have neither folders nor hosts of their own. */
export const LANGUAGE_VARIABLE = 'lang';

/** Where WordPress lives. Its scheme and `www.` may have changed over the years. */
export class Home {
	readonly url: string;
	readonly #host: string;
	readonly #folder: string;
	/** The folders that languages get on the new site, by the host or the value of `?lang=` that WordPress knows them by. */
	readonly #byHost = new Map<string, string>();
	readonly #byVariable = new Map<string, string>();

	/** The first of the `languages` is the default. */
	constructor(url: string, languages: readonly { slug: string; home: string }[] = []) {
		const parsed = new URL(url);
		this.#host = siteHostOf(parsed);
		this.#folder = pathKey(toPath(parsed.pathname));
		this.url = parsed.origin + parsed.pathname.replace(/\/$/, '');
		for (const [index, { slug, home }] of languages.entries()) {
			const [root, folder] = [parseUrl(home), index === 0 ? '' : `/${toSegment(slug)}`];
			if (root && siteHostOf(root) !== this.#host) this.#byHost.set(siteHostOf(root), folder);
			if (index === 0 || root?.searchParams.has(LANGUAGE_VARIABLE))
				this.#byVariable.set(root?.searchParams.get(LANGUAGE_VARIABLE) ?? slug, folder);
		}
	}

	resolve(link: string): URL | undefined {
		const url = parseUrl(link, link.startsWith('https://') ? undefined : `${this.url}/`);
		return url && /^https?:$/.test(url.protocol) ? url : undefined;
	}

	/** It takes a URL, or what `siteHostOf` gives of one. */
	hasHost(url: URL | string): boolean {
		const host = typeof url === 'string' ? url : siteHostOf(url);
		return host === this.#host || this.#byHost.has(host);
	}

	/** Whether a URL's `?lang=` names one of the site's languages. */
	hasLanguageVariable(url: URL): boolean {
		return url.search !== '' && this.#byVariable.has(url.searchParams.get(LANGUAGE_VARIABLE) ?? '');
	}

	/** The folder, such as `/fr`, of the language that a URL names by its host or its query. */
	languageFolder(url: URL): string {
		if (this.#byVariable.size === 0) return '';
		const named = this.#byVariable.get(url.searchParams.get(LANGUAGE_VARIABLE) ?? '');
		return this.#byHost.get(siteHostOf(url)) ?? named ?? '';
	}

	/** A URL's path below WordPress's folder, if it is there. A language with a domain of its own has no such folder. */
	pathOf(url: URL): string | undefined {
		const path = toPath(url.pathname);
		if (path.toLowerCase().startsWith(`${this.#folder}/`)) return path.slice(this.#folder.length);
		return this.#byHost.has(siteHostOf(url)) ? path : undefined;
	}

	/** The path of a link that is just the home URL and a path in the site's form. */
	plainPathOf(link: string): string | undefined {
		const path = link.startsWith(this.url) ? link.slice(this.url.length) : '';
		return PLAIN_PATH.test(path) ? path : undefined;
	}

	/** The path of a record's pretty permalink, in its language's folder. A plain one such as `?p=12` has none. */
	permalink(link: string | undefined, slug = ''): string | undefined {
		const plain = link && this.plainPathOf(link);
		if (plain) return plain;
		const url = link ? this.resolve(link) : undefined;
		if (!url) return undefined;
		const path = this.pathOf(url) ?? toPath(url.pathname);
		const hasQuery = url.searchParams.size > Number(this.hasLanguageVariable(url));
		if (hasQuery && (path === '/' || path === '/index.php/')) return undefined;
		// A site that has moved keeps its paths, but plugins also let an entry link to another site.
		return this.hasHost(url) || (slug && path.includes(`/${slug}`)) ? this.languageFolder(url) + path : undefined;
	}
}
