import type { SourceStylesheet } from '../../src/site/rendering.ts';
import { httpUrl } from '../live/values.ts';
import type { Connection } from '../rest/discover.ts';
import type { PageElement } from './elements.ts';
import { fetchPublic, type PublicFile } from './public-pages.ts';

const COMMENT_OR_STRING = /\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|url\([^"'()]*\)/gi;
const IMPORT =
	/@import\s*(?:url\(\s*)?(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'()@]+(?:@[^\s"'()@]+){0,20}))\s*\)?([^;{}@]*);/gi;
const CSS_URL = /\burl\(\s*(?:"([^"\n]*)"|'([^'\n]*)'|([^"'()\s]+))\s*\)/gi;
const MAX_IMPORT_DEPTH = 3;
/** What styles only WordPress's own furniture. */
const UNUSED = /^(?:admin-bar|dashicons-admin|wp-emoji-styles|wp-block-template-skip-link|(?:wp-)?mediaelement)$/;

function inMedia(media: string | undefined, css: string): string {
	const query = media?.trim();
	return css && query && query !== 'all' && !/[{};]/.test(query) ? `@media ${query}{${css}}` : css;
}

function withAbsoluteUrls(css: string, base: URL): string {
	return css.replace(CSS_URL, (whole, double?: string, single?: string, bare?: string) => {
		const reference = double ?? single ?? bare ?? '';
		const url = reference.startsWith('#') ? undefined : httpUrl(reference, base);
		return url ? `url("${url.href.replace(/["\\]/g, encodeURIComponent)}")` : whole;
	});
}

/** Reads the CSS of a site's pages, and each file of it once. */
export class Stylesheets {
	/** The files that did not come, but may the next time. */
	readonly failed = new Set<string>();
	readonly #connection: Connection;
	readonly #files = new Map<string, Promise<string>>();

	/** `known` are the sheets of an earlier sync that still hold. */
	constructor(connection: Connection, known: readonly SourceStylesheet[]) {
		this.#connection = connection;
		for (const { url, css } of known) if (url) this.#files.set(url, Promise.resolve(css));
	}

	async #fetch(url: URL, depth: number): Promise<string> {
		const file = await fetchPublic(this.#connection, url.href, 'css');
		if (file === 'failed') this.failed.add(url.href);
		return typeof file === 'string' ? '' : this.#standAlone(file.text, file.url, depth);
	}

	/** The CSS without comments, with what it imports in it and with absolute URLs. */
	async #standAlone(written: string, base: URL, depth: number): Promise<string> {
		const css = written.replace(COMMENT_OR_STRING, (found) => (found.startsWith('/*') ? '' : found));
		const imported = [...css.matchAll(IMPORT)].map(async ([, double, single, bare, media]) => {
			const url = depth < MAX_IMPORT_DEPTH ? httpUrl(double ?? single ?? bare, base) : undefined;
			return url ? inMedia(/layer|supports/.test(media ?? '') ? '' : media, await this.#fetch(url, depth + 1)) : '';
		});
		const own = css.replace(IMPORT, '').replace(/@charset "[\w-]+";/i, '');
		return (await Promise.all(imported)).join('') + withAbsoluteUrls(own, base).trim();
	}

	async #read(element: PageElement, page: PublicFile): Promise<SourceStylesheet> {
		const { id, href, media, onload } = element.attributes;
		const handle = id?.replace(/(?:-inline)?-css$/, '') ?? element.classes[0];
		if (UNUSED.test(handle ?? '')) return { css: '' };
		if (element.tag === 'style') {
			const css = await this.#standAlone(page.text.slice(element.contentStart, element.contentEnd), page.url, 0);
			return { handle, css: inMedia(media, css) };
		}
		const url = httpUrl(href, page.url);
		if (!url) return { css: '' };
		// Speed plugins load a sheet as one for print, and then switch it on.
		const file = this.#files.get(url.href) ?? this.#fetch(url, 0).then((css) => inMedia(onload ? '' : media, css));
		this.#files.set(url.href, file);
		return { handle, url: url.href, css: await file };
	}

	/** The stylesheets among these elements of a page, in order. */
	async of(elements: readonly PageElement[], page: PublicFile): Promise<SourceStylesheet[]> {
		const sheets = elements.filter(({ tag, attributes: { rel = '', as, onload }, parent }) => {
			if (parent?.tag === 'noscript' || parent?.tag === 'template') return false;
			const isLinked = rel.toLowerCase() === 'stylesheet' || (as === 'style' && onload !== undefined);
			return tag === 'style' || (tag === 'link' && isLinked);
		});
		return (await Promise.all(sheets.map((element) => this.#read(element, page)))).filter(({ css }) => css);
	}
}
