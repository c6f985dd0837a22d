import type { Element, ElementContent, Nodes, Root } from 'hast';
import type { MarkupElement } from './markup-element.ts';
import { parseWithOffsets } from './parse.ts';
import { compileSelector } from './select.ts';
import { serializeHtml } from './serialize.ts';
import type { ElementSource, SourceElement } from './source.ts';
import { parseTidyHtml } from './tidy-parser.ts';
import { RAW_TEXT_TAGS, replaceTokens } from './tokenize.ts';
import { element } from './write.ts';

/** What the elements of one fragment share. */
interface Fragment {
	readonly html: string;
	/** It needed no repair, so any element's content can be cut from the text as it is. */
	readonly isTidy: boolean;
	/** In document order, after the root. */
	readonly elements: HtmlElement[];
}

/** Text is escaped. */
export type HtmlNode = HtmlElement | string | { comment: string };

/** Well-formed HTML may leave out both tags of these. */
const IMPLIED = /^(?:html|head|body|colgroup|tbody|tr)$/;

/** A browser reads every line ending as a line feed. */
export function withLineFeeds(text: string): string {
	return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

function textContent(node: Nodes): string {
	let text = node.type === 'text' ? node.value : '';
	if ('children' in node) for (const child of node.children) text += textContent(child);
	return text;
}

/** A view of a hast element that was parsed with offsets, with what the DOM gives the editor's attribute sources. */
export class HtmlElement implements MarkupElement, ElementSource {
	readonly node: Element | Root;
	/** Empty for the root. */
	readonly tag: string;
	readonly attributes: Record<string, string>;
	readonly classes: readonly string[];
	readonly isVoid: boolean;
	readonly start: number;
	readonly contentStart: number;
	readonly contentEnd: number;
	readonly end: number;
	readonly parent: HtmlElement | undefined;
	readonly previous: HtmlElement | undefined;
	readonly children: HtmlElement[] = [];
	/** Its own place in document order, and that of its last descendant. */
	readonly index: number;
	readonly lastIndex: number;
	readonly #fragment: Fragment;

	constructor(node: Element | Root, source: ElementSource, fragment: Fragment, parent?: HtmlElement) {
		const isRoot = node.type === 'root';
		this.node = node;
		this.tag = isRoot ? '' : node.tagName.toLowerCase();
		this.attributes = source.attributes;
		this.classes = (!isRoot && (node.properties.className as string[])) || [];
		this.isVoid = source.isVoid;
		this.start = source.start;
		this.contentStart = source.contentStart;
		this.contentEnd = source.contentEnd;
		this.end = source.end;
		this.parent = parent;
		this.previous = parent?.children.at(-1);
		this.#fragment = fragment;
		this.index = fragment.elements.push(this) - 1;
		for (const child of node.children) {
			if (child.type !== 'element') continue;
			this.children.push(new HtmlElement(child, (child as SourceElement).source, fragment, this));
		}
		this.lastIndex = fragment.elements.length - 1;
	}

	get root(): HtmlElement {
		return this.#fragment.elements[0] as HtmlElement;
	}

	get descendants(): HtmlElement[] {
		return this.#fragment.elements.slice(this.index + 1, this.lastIndex + 1);
	}

	get nodes(): HtmlNode[] {
		let next = 0;
		return (this.node.children as ElementContent[]).map((child) => {
			if (child.type === 'element') return this.children[next++] as HtmlElement;
			return child.type === 'text' ? serializeHtml(child) : { comment: serializeHtml(child) };
		});
	}

	attribute(name: string): string | undefined {
		const value = this.attributes[name.toLowerCase()];
		return typeof value === 'string' ? value : undefined;
	}

	get text(): string {
		return textContent(this.node);
	}

	#slice(start: number, end: number): string {
		return withLineFeeds(this.#fragment.html.slice(start, end));
	}

	/** The saved text, with the closing tags that it lacks and without the tags that the parser ignored. */
	get html(): string {
		const isCode = this.children.length === 0 && RAW_TEXT_TAGS.has(this.tag);
		if (this.#fragment.isTidy || isCode) return this.#slice(this.contentStart, this.contentEnd);
		const between = (from: number, to: number): string => {
			const text = this.#slice(from, to);
			return replaceTokens(text, ({ name, start, end, next }) => text.slice(name ? end : start, next));
		};
		const pieces = this.children.map((it) => between(it.previous?.end ?? this.contentStart, it.start) + it.outerHtml);
		return pieces.join('') + between(this.children.at(-1)?.end ?? this.contentStart, this.contentEnd);
	}

	get outerHtml(): string {
		const { tag, html } = this;
		const opening = this.#slice(this.start, this.contentStart);
		if (!opening) return !tag || IMPLIED.test(tag) ? html : element(tag, this.attributes, html);
		return this.isVoid ? opening : opening + html + (this.#slice(this.contentEnd, this.end) || `</${tag}>`);
	}

	matches(selector: string): boolean {
		return this.tag !== '' && compileSelector(selector)(this);
	}

	select(selector: string): HtmlElement | undefined {
		const test = compileSelector(selector);
		for (let index = this.index + 1; index <= this.lastIndex; index++) {
			const found = this.#fragment.elements[index] as HtmlElement;
			if (test(found)) return found;
		}
		return undefined;
	}

	selectAll(selector: string): HtmlElement[] {
		return this.descendants.filter(compileSelector(selector));
	}
}

/** Parses a fragment, or a whole page. The root has no tag, and holds the top-level nodes. */
export function parseMarkupElement(html: string, isDocument = false): HtmlElement {
	const tidy = isDocument ? undefined : parseTidyHtml(html, true);
	return new HtmlElement(
		{ type: 'root', children: tidy ?? parseWithOffsets(html, isDocument) },
		{ start: 0, contentStart: 0, contentEnd: html.length, end: html.length, attributes: {}, isVoid: false },
		{ html, isTidy: tidy !== undefined, elements: [] },
	);
}
