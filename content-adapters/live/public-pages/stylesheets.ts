import { withoutComments } from '../../../src/css/read.ts';
import { importsIn, replaceIn, urlsIn } from '../../../src/css/urls.ts';
import type { SourceStylesheet } from '../../../src/site/rendering.ts';
import { remembered } from '../../../src/values/collections.ts';
import { mayBeTemporary } from '../connection/public-file.ts';
import { httpUrl } from '../connection/values.ts';
import type { PageElement } from './elements.ts';
import type { CssReader, PublicFile } from './fetch.ts';

const MAX_IMPORT_DEPTH = 3;
/** Handles that style only what WordPress adds around the content, such as the admin bar. */
const UNUSED = /^(?:admin-bar|dashicons-admin|wp-emoji-styles|wp-block-template-skip-link|(?:wp-)?mediaelement)$/;

function inMedia(media: string | undefined, css: string): string {
	const query = media?.trim();
	return css && query && query !== 'all' && !/[{};]/.test(query) ? `@media ${query}{${css}}` : css;
}

function withAbsoluteUrls(css: string, base: URL): string {
	return replaceIn(css, urlsIn(css), ({ url: reference }) => {
		const url = reference.startsWith('#') ? undefined : httpUrl(reference, base);
		return url && `url("${url.href.replace(/["\\]/g, encodeURIComponent)}")`;
	});
}

const withoutQuery = (url: string | undefined): string | undefined => url?.split('?', 1)[0];

/** Reads the CSS of a site's pages, and each file of it once. */
export class Stylesheets {
	/** The files that did not come, but may the next time. */
	readonly failed = new Set<string>();
	readonly #readFile: CssReader;
	readonly #last: readonly SourceStylesheet[];
	readonly #files = new Map<string, Promise<string>>();

	/** `last` are the sheets of the last sync, which stand in for those that fail. If they `areRecent`, they are not asked for. */
	constructor(readFile: CssReader, last: readonly SourceStylesheet[], areRecent = false) {
		this.#readFile = readFile;
		this.#last = last;
		for (const { url, css } of areRecent ? last : []) if (url) this.#files.set(url, Promise.resolve(css));
	}

	async #fetch(url: URL, depth: number, failed: string[]): Promise<string> {
		const file = await this.#readFile(url.href);
		if (mayBeTemporary(file)) failed.push(url.href);
		return typeof file === 'string' ? '' : this.#standAlone(file.text, file.url, depth, failed);
	}

	/** The CSS without comments, with what it imports in it and with absolute URLs. */
	async #standAlone(written: string, base: URL, depth: number, failed: string[]): Promise<string> {
		const css = withoutComments(written);
		const imports = importsIn(css).filter(({ end }) => css[end - 1] === ';');
		const imported = imports.map(async ({ url: reference, conditions }) => {
			const url = depth < MAX_IMPORT_DEPTH ? httpUrl(reference, base) : undefined;
			const media = /layer|supports/.test(conditions) ? '' : conditions;
			return url ? inMedia(media, await this.#fetch(url, depth + 1, failed)) : '';
		});
		const own = replaceIn(css, imports, () => '').replace(/@charset "[\w-]+";/i, '');
		return (await Promise.all(imported)).join('') + withAbsoluteUrls(own, base).trim();
	}

	/** One sheet's CSS, or the last sync's if any file of it failed. */
	async #whole(
		{ handle, url }: Omit<SourceStylesheet, 'css'>,
		media: string | undefined,
		read: (failed: string[]) => Promise<string>,
	): Promise<string> {
		const failed: string[] = [];
		const css = inMedia(media, await read(failed));
		if (failed.length === 0) return css;
		for (const file of failed) this.failed.add(file);
		const isSame = (it: SourceStylesheet): boolean =>
			url ? withoutQuery(it.url) === withoutQuery(url) : !it.url && handle !== undefined && it.handle === handle;
		return this.#last.find(isSame)?.css ?? css;
	}

	async #read(element: PageElement, page: PublicFile): Promise<SourceStylesheet> {
		const { id, href, media, onload } = element.attributes;
		const handle = id?.replace(/(?:-inline)?-css$/, '') ?? element.classes[0];
		if (UNUSED.test(handle ?? '')) return { css: '' };
		if (element.tag === 'style') {
			const written = page.text.slice(element.contentStart, element.contentEnd);
			return { handle, css: await this.#whole({ handle }, media, (it) => this.#standAlone(written, page.url, 0, it)) };
		}
		const url = httpUrl(href, page.url);
		if (!url) return { css: '' };
		// Speed plugins load a sheet as one for print, and then switch it on.
		const file = remembered(this.#files, url.href, () =>
			this.#whole({ url: url.href }, onload ? '' : media, (failed) => this.#fetch(url, 0, failed)),
		);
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
