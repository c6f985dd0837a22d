import { decodeHTML } from 'entities';
import { MOVED_SHEET, MOVED_STYLE, rulesOfStyle } from '../../../src/css/style-attribute.ts';
import { type KeyedTag, keyedTag } from '../../../src/html/head.ts';
import { findTag, type Tag, tagsIn } from '../../../src/html/tag.ts';
import { endOfMarkup, endOfRawText } from '../../../src/html/tokenize.ts';
import { element, type HtmlAttributes } from '../../../src/html/write.ts';
import { editStrings } from '../../../src/optimize/props.ts';
import type { Segment } from '../../../src/render/segments.ts';
import { layersOf } from '../../../src/theme/hosted/layers.ts';
import { hostingOf } from '../../../src/theme/hosted/sheet.ts';
import { type Span, splice } from '../../../src/values/splice.ts';
import type { OpenSite } from '../project.ts';
import { Handlers, handlersOf } from './handlers.ts';
import { joinStyles } from './join-styles.ts';
import { type Load, loadsOfTag } from './loads.ts';
import type { Needs } from './needs.ts';
import { hashSource } from './policy.ts';
import { stylesScript } from './scripts.ts';
import type { Sheet, Sheets } from './sheets.ts';

/** The types of `<script>` that a browser runs. Any other, but for those of `INLINE_ONLY`, is data. */
const RUNS = /^(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma)script)$/;
const INLINE_ONLY = /^(?:importmap|speculationrules)$/;

const typeOf = (tag: Tag): string => tag.get('type')?.trim().toLowerCase() ?? '';

/** What the pages of a site under a policy share. */
export interface SiteUnderPolicy {
	open: OpenSite;
	needs: Needs;
	sheets: Sheets;
}

/** In SVG, the text of a `<style>` or a `<script>` has entities and CDATA sections. */
function svgText(html: string): string {
	return html.replace(/<!\[CDATA\[(.*?)\]\]>|((?:(?!<!\[CDATA\[).)+)/gs, (_, data, text) => data ?? decodeHTML(text));
}

function isInSvg(html: string, svgStart: number, index: number): boolean {
	const count = (pattern: RegExp): number => html.slice(svgStart, index).match(pattern)?.length ?? 0;
	return count(/<svg\b[^<>]*(?<!\/)>|<\/foreignObject/gi) > count(/<\/svg|<foreignObject\b[^<>]*(?<!\/)>/gi);
}

/** Moves the inline styles and scripts of one page, or of one part of it, into files, and notes what that page loads. */
export class InlineCode {
	/** The files that were made. */
	readonly assets = new Set<string>();
	/** The hashes of what cannot be a file, as an import map. With none, such code is left for the user to allow. */
	readonly hashes: string[] | undefined;
	readonly #site: SiteUnderPolicy;
	readonly #path: string | undefined;
	readonly #styles = new Set<string>();
	readonly #handlers = new Handlers();
	readonly #blockStyles = new Set<string>();
	readonly #ofBlockStyles: Load[] = [];
	#hasOthersScripts = false;

	/** `path` is that of the page's URL, if it is known. */
	constructor(site: SiteUnderPolicy, path: string | undefined, isDocument = false) {
		this.#site = site;
		this.#path = path;
		this.hashes = isDocument ? [] : undefined;
	}

	/** Without the sanitiser, nothing has asked whether a script in content may run, so the policy still does. */
	get #isChecked(): boolean {
		return Boolean(this.#site.open.project.options.sanitize);
	}

	async html(html: string, isTrusted = this.#isChecked): Promise<string> {
		const edits: (Span & { text: string })[] = [];
		let svgStart: number | undefined;
		for (const tag of tagsIn(html)) {
			if (tag.name === 'svg') svgStart ??= tag.start;
			this.#attributes(tag, isTrusted);
			for (const name of tag.classes) if (name.startsWith('is-style-')) this.#blockStyles.add(name);
			// Ours are all modules in files.
			if (tag.name === 'script' && RUNS.test(typeOf(tag)))
				this.#hasOthersScripts ||= typeOf(tag) !== 'module' || !tag.get('src');
			if (tag.name === 'link') await this.#link(tag);
			const textEnd = endOfRawText(html, tag.name, tag.end);
			if (textEnd > tag.end || tag.name === 'style') {
				const inSvg = svgStart !== undefined && isInSvg(html, svgStart, tag.start);
				const written = html.slice(tag.end, textEnd);
				const code = inSvg ? svgText(written) : written;
				const text = await (tag.name === 'style'
					? this.#style(tag, code, inSvg)
					: this.#script(tag, code, inSvg, isTrusted));
				if (text !== undefined) {
					edits.push({ start: tag.start, end: endOfMarkup(html, textEnd), text });
					continue;
				}
			}
			this.note(loadsOfTag(tag));
			if (tag.isChanged) edits.push({ start: tag.start, end: tag.end, text: tag.opening });
		}
		return splice(html, edits);
	}

	/** The HTML among a component's props too. */
	async segments(segments: readonly Segment[]): Promise<Segment[]> {
		const moved: Segment[] = [];
		for (const segment of segments) {
			if (typeof segment === 'string') {
				moved.push(await this.html(segment));
				continue;
			}
			const type = this.#site.open.engine.registry.get(segment.component);
			const strings = new Map<string, string>();
			editStrings(segment.props, type, (value, kind) => {
				if (kind === 'html') strings.set(value, value);
				return value;
			});
			for (const value of strings.keys()) strings.set(value, await this.html(value));
			const props = editStrings(segment.props, type, (value, kind) => (kind === 'html' && strings.get(value)) || value);
			moved.push({ ...segment, props, children: await this.segments(segment.children) });
		}
		return moved;
	}

	/** Tags of the head come from the theme, from extensions and from us, and never from content. Each keeps its key. */
	async tags(tags: readonly KeyedTag[]): Promise<KeyedTag[]> {
		const moved: KeyedTag[] = [];
		for (const tag of joinStyles(tags)) {
			const parts = tag.parts && (await Promise.all(tag.parts.map((it) => this.#tag(it))));
			moved.push({ ...(await this.#tag(tag)), ...(parts && { parts }) });
		}
		return moved;
	}

	async #tag(keyed: KeyedTag): Promise<KeyedTag> {
		const written = element(keyed.tag, keyed.attributes, keyed.html);
		const html = keyed.tag === 'meta' ? written : await this.html(written, true);
		const tag = html === written ? undefined : findTag(html);
		if (!tag) return keyed;
		const inner = tag.end < html.length ? html.slice(tag.end, html.lastIndexOf('</')) : undefined;
		return { ...keyed, tag: tag.name, attributes: tag.attributes, html: inner };
	}

	/** Those of `<html>` or `<body>`. */
	attributes(attributes: HtmlAttributes): HtmlAttributes {
		const tag = findTag(element('body', attributes));
		if (tag) this.#attributes(tag, true);
		return tag?.isChanged ? tag.attributes : attributes;
	}

	/** A list of tags, with those around it that stand for all attributes which were moved so far. */
	async completed(head: readonly KeyedTag[]): Promise<KeyedTag[]> {
		for (const [directive, url, blockStyle = ''] of this.#ofBlockStyles.splice(0)) {
			if (this.#blockStyles.has(blockStyle)) this.note([[directive, url]]);
		}
		const { styles } = this.#site.open.project.options;
		const isLayered = hostingOf(styles) !== undefined;
		const { own, shared } = layersOf(styles);
		const layers = isLayered ? [...new Set([own, shared])] : undefined;
		const css = Array.from(this.#styles, (it) => rulesOfStyle(it, layers))
			.sort()
			.join('');
		const href = css && (await this.#sheetFile('style-attributes', css));
		const handlers = this.#handlers.toScript();
		const scripts = { styles: css && (handlers || this.#hasOthersScripts) && stylesScript(), handlers };
		return [
			...Object.entries(scripts).flatMap(([name, code]) =>
				code ? keyedTag('script', { src: this.#scriptFile(name, code) }) : [],
			),
			...head,
			...(href ? [{ ...keyedTag('link', { rel: 'stylesheet', href }), isLayered }] : []),
		];
	}

	note(loads: Iterable<Load>): void {
		for (const load of loads) {
			const [directive, url, blockStyle] = load;
			if (blockStyle) this.#ofBlockStyles.push(load);
			else this.#site.needs.url(directive, url, this.#path);
		}
	}

	#attributes(tag: Tag, isTrusted: boolean): void {
		const { needs } = this.#site;
		if (isTrusted) this.#handlers.take(tag);
		else for (const [, code] of handlersOf(tag)) needs.inline('script-src-attr', code, this.#path);
		// A parser makes line feeds of all line ends, and the rule must name the value that it gives.
		const style = tag.get('style')?.replace(/\r\n?/g, '\n');
		// Only in this directive is it never undone by Astro's hashes.
		const rule = style === undefined ? undefined : needs.rule('style-src-attr');
		if (style === undefined || (rule?.name === 'style-src-attr' && rule.sources.includes("'unsafe-inline'"))) return;
		tag.set('style', undefined).set(MOVED_STYLE, style);
		this.#styles.add(style);
	}

	async #link(tag: Tag): Promise<void> {
		const href = tag.get('href');
		if (!href || !/\b(?:stylesheet|style)\b/i.test(`${tag.get('rel')} ${tag.get('as')}`)) return;
		const moved = this.#use(await this.#site.sheets.linked(href));
		if (moved !== href) tag.set('href', moved);
	}

	/** A `<link>` keeps its place among its siblings and in the cascade. SVG has none, but may hold one of HTML's. */
	async #style(tag: Tag, css: string, inSvg: boolean): Promise<string | undefined> {
		if (!/^(?:text\/css)?$/i.test(tag.get('type') ?? '')) return undefined;
		const link = element('link', {
			rel: 'stylesheet',
			...tag.attributes,
			href: await this.#sheetFile(MOVED_SHEET, css),
		});
		return inSvg ? element('foreignObject', {}, link) : link;
	}

	#script(tag: Tag, code: string, inSvg: boolean, isTrusted: boolean): string | undefined {
		const type = typeOf(tag);
		const source = inSvg ? 'href' : 'src';
		if (tag.get(source) !== undefined || !(RUNS.test(type) || INLINE_ONLY.test(type))) return undefined;
		if (isTrusted && RUNS.test(type)) {
			// These two mean nothing on an inline script, and would put off a file.
			const timing = type === 'module' ? {} : { async: undefined, defer: undefined };
			return element('script', { ...tag.attributes, ...timing, [source]: this.#scriptFile('inline', code) });
		}
		const { needs } = this.#site;
		if (needs.allows('script-src-elem', "'unsafe-inline'")) return undefined;
		if (isTrusted && this.hashes) this.hashes.push(hashSource(code, needs.policy).slice(1, -1));
		else needs.inline('script-src-elem', code, this.#path);
		return undefined;
	}

	async #sheetFile(name: string, css: string): Promise<string> {
		const { sheets, open } = this.#site;
		const href = this.#use(await sheets.inline(name, css, this.#path ?? open.project.urls.base));
		this.note([['style-src-elem', href]]);
		return href;
	}

	#use({ href, assets, loads }: Sheet): string {
		for (const name of assets) this.assets.add(name);
		this.note(loads);
		return href;
	}

	#scriptFile(name: string, code: string): string {
		const { assets } = this.#site.open.environment;
		const asset = assets.add(`${name}.js`, code);
		this.assets.add(asset);
		this.note([['script-src-elem', assets.url(asset)]]);
		return assets.url(asset);
	}
}
