/** Tells the site's own URLs from those of third parties, and names the copies of their files. */

import { siteHostOf } from '../../../../src/http/hosts.ts';
import { extensionOf, hasCopiedType } from '../../../../src/optimize/images/file-types.ts';
import { isTrustedUrl } from '../../../../src/optimize/sanitize/urls.ts';
import type { FileKind } from '../../../../src/recover/frame/references.ts';
import { decodePercent, encodePath, toPath } from '../../../../src/site/paths.ts';
import { languageHomes } from '../../../../src/site/read-languages.ts';
import { wordSet } from '../../../../src/values/collections.ts';
import { outerHref } from '../../mounted-project.ts';
import type { OpenSite } from '../../project.ts';

/** Copies keep their folders under this one, since a script may load a file from beside itself. */
const FOLDER = 'site';
const FONTS = wordSet('woff2 woff ttf otf eot');
const OTHER_FILES = wordSet('css js mjs cur wasm webmanifest');
const WORDPRESS_FOLDER = /\/wp-(?:content|includes)\/.*/;

export const isFont = ({ pathname }: URL): boolean => FONTS.has(extensionOf(pathname));
export const isFileUrl = ({ pathname }: URL): boolean =>
	hasCopiedType(pathname) || OTHER_FILES.has(extensionOf(pathname));

const inFolder = (pathname: string): string =>
	FOLDER +
	toPath(pathname)
		.replace(/[^\w./@-]+/g, '-')
		.replace(/\/$/, '');

/** There is none for a file of a type that is not copied, such as a page. PHP may write a stylesheet at any address. */
export function assetPath(url: URL, kind: FileKind, type: string, isOwn: boolean): string | undefined {
	const own = extensionOf(url.pathname);
	const byType = /^font\/(\w+)$/.exec(type)?.[1] ?? '';
	const byKind = { style: 'css', script: 'js', chunk: own, file: isFileUrl(url) ? own : FONTS.has(byType) && byType };
	const path = inFolder(
		(isOwn ? '' : `/${url.hostname}`) + url.pathname.replace(/\/$/, '/index').replace(/\.\w+$/, ''),
	);
	return byKind[kind] ? `${path}.${byKind[kind]}` : undefined;
}

export class OwnUrls {
	readonly #open: OpenSite;
	readonly #home: URL;
	readonly #hosts: Set<string>;
	readonly #languageHosts: Set<string>;

	constructor(open: OpenSite) {
		this.#open = open;
		this.#home = new URL(`${open.engine.site.settings.home}/`);
		this.#hosts = new Set([this.#home, new URL(open.environment.sourceUrl ?? this.#home)].map(siteHostOf));
		const others = languageHomes(open.engine.site.settings).map(siteHostOf);
		this.#languageHosts = new Set(others.filter((host) => !this.#hosts.has(host)));
	}

	has(url: URL): boolean {
		return this.#hosts.has(siteHostOf(url)) || this.#languageHosts.has(siteHostOf(url));
	}

	/** Whether the user wants what this URL names to stay where it is. */
	isTrusted(url: string): boolean {
		const { options } = this.#open.engine;
		return !options.sanitize || isTrustedUrl(options, url);
	}

	/** Where the site itself serves a file. A CDN mirrors WordPress's folders, but another site has uploads of its own. */
	onSite(url: URL): URL | undefined {
		if (this.#languageHosts.has(siteHostOf(url))) return new URL(url.pathname + url.search, this.#home);
		if (this.has(url)) return url;
		const path = WORDPRESS_FOLDER.exec(url.pathname)?.[0];
		const isMirrored = path && (!path.includes('/uploads/') || /\.(?:css|js)$/.test(path));
		return isMirrored ? new URL(path.slice(1) + url.search, this.#home) : undefined;
	}

	/** The folder of the copies, for a URL in one of WordPress's folders. */
	folder({ pathname }: URL): string | undefined {
		if (!WORDPRESS_FOLDER.test(pathname)) return undefined;
		return this.#open.environment.assets.url(inFolder(pathname) + (pathname.endsWith('/') ? '/' : ''));
	}

	/** The same path on the new site. */
	unmoved({ pathname, search, hash }: URL): string {
		const { pathname: folder } = this.#home;
		const { project, mount } = this.#open;
		const path = pathname.startsWith(folder) ? pathname.slice(folder.length - 1) : pathname;
		// A link to the user's own page stays outside `pages.base`.
		const start =
			outerHref(this.#open, toPath(path)) || (!mount.repeatsBase && mount.pathAt(decodePercent(path)))
				? '/'
				: mount.base;
		return project.urls.base + encodePath(start).slice(1) + path.slice(1) + search + hash;
	}
}
