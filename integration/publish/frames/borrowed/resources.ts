/** The stylesheets, scripts and other tags of one borrowed page, with their files copied and their URLs moved. */

import { withoutTags } from '../../../../src/css/sanitize.ts';
import type { PageState } from '../../../../src/engine/page-state.ts';
import { type KeyedTag, keyedTag } from '../../../../src/html/head.ts';
import type { HtmlElement } from '../../../../src/html/html-element.ts';
import { webUrl } from '../../../../src/optimize/sanitize/urls.ts';
import {
	handleOf,
	isTracker,
	leftOutNote,
	loadsScript,
	withoutNonces,
} from '../../../../src/recover/frame/left-out.ts';
import {
	type FileKind,
	kindOfFile,
	referencesInCss,
	referencesInText,
} from '../../../../src/recover/frame/references.ts';
import { tagInLayer } from '../../../../src/theme/hosted/tags.ts';
import { splitGlobalStyles } from '../../../../src/theme/live/global-styles.ts';
import { asObject, parseJson } from '../../../../src/values/json.ts';
import { isSearchPath } from '../../search.ts';
import type { Urls } from '../../urls.ts';
import { thirdPartyScript } from './messages.ts';
import type { FrameServices } from './services.ts';
import type { Copied, SiteFiles } from './site-files.ts';

/** A longer `<style>`, such as the global styles, is most often the same on every page, and becomes a file. */
const INLINE_LIMIT = 8192;
const LOADS_FILE = /\b(?:stylesheet|icon|apple-touch-[\w-]+|manifest|(?:module)?preload|prefetch)\b/;
const IS_CODE = /^(?:module|(?:text|application)\/(?:java|ecma)script)?$/i;

/** Microdata has these two tags too, and loads nothing. */
export const isResource = ({ tag, attributes, parent }: HtmlElement): boolean =>
	tag === 'script' || tag === 'style' || ((tag === 'link' || tag === 'meta') && !(attributes.itemprop && parent?.tag));
const isModule = ({ tag, attributes }: HtmlElement): boolean => tag === 'script' && attributes.type === 'module';
export const isStructuredData = ({ tag, attributes }: HtmlElement): boolean =>
	tag === 'script' && attributes.type === 'application/ld+json';
export const isStylesheet = ({ tag, attributes: { rel = '', as } }: HtmlElement): boolean =>
	tag === 'link' && (/\bstylesheet\b/i.test(rel) || as === 'style');

/** Whether a tag of the head says something of this very page, as a description does and a stylesheet does not. */
export function describesPage(element: HtmlElement): boolean {
	const { name = '', rel = '', property, itemprop } = element.attributes;
	if (element.tag === 'link') return !LOADS_FILE.test(rel) && !/^(?:profile|me)$/.test(rel);
	const isAbout =
		property !== undefined || itemprop !== undefined || /description|keywords|author|robots|bot$|:/i.test(name);
	return element.tag === 'meta' ? isAbout : isStructuredData(element);
}

export class Resources {
	readonly #page: PageState;
	readonly #files: SiteFiles;
	readonly #urls: Urls;
	readonly #base: string;
	readonly #isPreview: boolean;
	readonly #layer: string | undefined;
	/** The handles of the scripts that are left out, whose settings go with them. */
	readonly #leftOut = new Set<string>();
	readonly #hasModules: boolean;

	/** `elements` are all that the page keeps, and `base` is its URL in WordPress. */
	constructor(
		page: PageState,
		{ open, files, isPreview = false }: FrameServices,
		base: string,
		elements: readonly HtmlElement[],
	) {
		this.#page = page;
		this.#files = files;
		this.#urls = open.project.urls;
		this.#isPreview = isPreview;
		this.#layer = open.project.options.styles.layer;
		this.#base = base;
		for (const element of elements) {
			const { src, id } = element.attributes;
			if (element.tag === 'script' && src && id && this.#objection(element)) this.#leftOut.add(handleOf(element));
		}
		this.#hasModules = elements.some((it) => isModule(it) && !this.#objection(it));
	}

	/** Any text, with its URLs on the new site. Search engines and link previews need them `isWhole`. */
	async inText(text: string, isWhole = false): Promise<string> {
		const plain = withoutNonces(text);
		if (plain !== text) this.#page.report(leftOutNote('nonces'));
		const origin = (isWhole && this.#urls.origin) || '';
		const use = (copied: Copied): string | undefined => this.#use(copied)?.replace(/^(?=\/(?!\/))/, origin);
		const move = (url: URL, written: string): string => this.#moved(url, written, origin);
		return this.#files.rewrite(plain, referencesInText(plain), this.#base, move, use);
	}

	/** The URL of a file's copy. */
	async file(written: string, kind: FileKind = 'file'): Promise<string | undefined> {
		const url = URL.parse(written, this.#base);
		if (!url || !/^https?:$/.test(url.protocol)) return written;
		const { hash } = url;
		url.hash = '';
		const href = this.#use(await this.#files.copy(url.href, kind));
		return href && href + hash;
	}

	isOnSite(written: string): boolean {
		const url = URL.parse(written, this.#base);
		return url !== null && this.#files.own.onSite(url) !== undefined;
	}

	/** What takes the place of a `<script>`, `<style>`, `<link>` or `<meta>`. */
	async tags(element: HtmlElement, isInHead: boolean): Promise<KeyedTag[]> {
		const moved = (await this.#moveTag(element, isInHead)) ?? [];
		return [moved].flat().map((tag) => tagInLayer(tag, this.#layer));
	}

	async #moveTag(element: HtmlElement, isInHead: boolean): Promise<KeyedTag | KeyedTag[] | undefined> {
		const { nonce: _, ...attributes } = element.attributes;
		for (const [name, value] of Object.entries(attributes)) {
			if (name.startsWith('data-wp-')) delete attributes[name];
			else if (name.startsWith('data-') || name === 'content')
				attributes[name] = await this.inText(value, name === 'content');
		}
		if (element.tag === 'script') return this.#script(element, attributes);
		if (element.tag === 'link') return this.#link(element, attributes);
		if (element.tag !== 'style') return keyedTag(element.tag, attributes);
		// WordPress names each inline stylesheet's file for a browser's tools, with its own host.
		const html = element.html.replace(/\/\*# sourceURL=\S+ \*\/\s*$/, '');
		const use = (copied: Copied): string | undefined => this.#use(copied);
		const css = await this.#files.rewrite(
			html,
			referencesInCss(html),
			this.#base,
			(url) => this.#files.own.unmoved(url),
			use,
		);
		if (!isInHead || css.length < INLINE_LIMIT) return keyedTag('style', attributes, withoutTags(css));
		const name = (handleOf(element) || 'inline').replace(/[^\w-]+/g, '-').slice(0, 60);
		const { id: _id, ...withoutId } = attributes;
		return (name === 'global-styles' ? splitGlobalStyles(css) : [css]).map((piece, index) => {
			const kept = index === 0 ? attributes : withoutId;
			if (index > 0 && piece.length < INLINE_LIMIT) return keyedTag('style', kept, withoutTags(piece));
			return keyedTag('link', { rel: 'stylesheet', ...kept, href: this.#page.assets.add(`site/${name}.css`, piece) });
		});
	}

	#use({ href, assets, diagnostics }: Copied): string | undefined {
		for (const name of assets) this.#page.assets.use(name);
		for (const diagnostic of diagnostics) this.#page.report(diagnostic);
		return href;
	}

	#moved(url: URL, written: string, origin: string): string {
		const { site } = this.#page;
		// Scripts add a path to the bare address.
		if (written === site.settings.home)
			return (this.#urls.origin ?? '') + this.#files.own.unmoved(new URL(`${written}/`)).slice(0, -1);
		const location = site.locate(url.href);
		const isPage = location?.kind === 'page' || (location?.kind === 'unknown' && isSearchPath(location.path, site));
		if (!isPage) return origin + this.#files.own.unmoved(url);
		const href = this.#urls.href(location.path) + location.rest;
		return origin ? this.#urls.canonical(href) : href;
	}

	/** Why a script is left out: it is a tracker, or this third party's. */
	#objection({ attributes: { src, type = '' }, text }: HtmlElement): { host?: string } | undefined {
		if (!src && !IS_CODE.test(type)) return undefined;
		const named = src ? [src] : referencesInText(text).map(({ url }) => url);
		const foreign = named.filter((url) => webUrl(url) && !this.isOnSite(url));
		const isTrusted = (url: string): boolean => this.#files.own.isTrusted(url);
		if (isTracker(src ?? text)) {
			const { sanitize } = this.#page.options;
			// The snippet that sets a tracker up need not name its host.
			const isWanted =
				foreign.length > 0 ? foreign.some(isTrusted) : !sanitize || sanitize.trustedHosts.some(isTracker);
			return isWanted && !this.#isPreview ? undefined : {};
		}
		const loaded = src || loadsScript(text) ? foreign.filter((url) => src || !url.includes('w3.org')) : [];
		return loaded.length === 0 || loaded.some(isTrusted) ? undefined : { host: webUrl(loaded[0] ?? '')?.hostname };
	}

	async #script(element: HtmlElement, attributes: Record<string, string>): Promise<KeyedTag | undefined> {
		const objection = this.#objection(element);
		if (objection) this.#page.report(objection.host ? thirdPartyScript(objection.host) : leftOutNote('trackers'));
		if (objection || this.#leftOut.has(handleOf(element))) return undefined;
		const { src, type, integrity: _, ...others } = attributes;
		if (src && !this.isOnSite(src)) return keyedTag('script', attributes);
		if (src) {
			const copy = await this.file(src, 'script');
			return copy === undefined ? undefined : keyedTag('script', { ...others, type, src: copy });
		}
		if (type === 'importmap') return this.#importMap(element, attributes);
		const tag = keyedTag('script', attributes, await this.inText(element.html, isStructuredData(element)));
		return isStructuredData(element) ? { ...tag, key: 'json-ld' } : tag;
	}

	async #importMap({ html }: HtmlElement, attributes: Record<string, string>): Promise<KeyedTag | undefined> {
		if (!this.#hasModules) return undefined;
		const map = asObject(parseJson(html));
		const imports = Object.entries(asObject(map.imports)).filter(
			([name]) => !name.startsWith('@wordpress/block-library'),
		);
		const json = JSON.stringify({ ...map, imports: Object.fromEntries(imports) }).replaceAll('<', '\\u003c');
		return keyedTag('script', attributes, await this.inText(json));
	}

	async #link(element: HtmlElement, attributes: Record<string, string>): Promise<KeyedTag | undefined> {
		const { href = '', rel = '', integrity: _, ...others } = attributes;
		if (!LOADS_FILE.test(rel.toLowerCase()))
			return keyedTag('link', { ...attributes, href: await this.inText(href, true) });
		if (rel === 'modulepreload' && !this.#hasModules) return undefined;
		if (!isStylesheet(element) && !this.isOnSite(href)) {
			// An icon on an image CDN is the page's only one. Nothing else is missed.
			return /icon/.test(rel) ? keyedTag('link', attributes) : undefined;
		}
		const copy = href && (await this.file(href, isStylesheet(element) ? 'style' : kindOfFile(href)));
		if (!copy) return undefined;
		const imagesrcset = others.imagesrcset && (await this.inText(others.imagesrcset));
		return keyedTag('link', copy === href ? attributes : { rel, ...others, imagesrcset, href: copy });
	}
}
