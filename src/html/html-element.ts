import { compile, type Options } from 'css-select';
import { decodeHTML, decodeHTMLAttribute } from 'entities';
import type { MarkupElement } from './markup-element.ts';

/** What the elements of one fragment share. */
export interface HtmlSource {
	readonly html: string;
	/** In document order. */
	readonly elements: HtmlElement[];
	/** Each tag is closed where it should be, so any element's content can be cut from the text as it is. */
	isBalanced: boolean;
}

/** Text is as it was written, with its entities. */
export type HtmlNode = HtmlElement | string | { comment: string };

const RAW_TEXT = new Set(['script', 'style']);

/** A browser reads every line ending as a line feed. */
export function withLineFeeds(text: string): string {
	return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

export class HtmlElement implements MarkupElement {
	readonly tag: string;
	readonly nodes: HtmlNode[] = [];
	readonly children: HtmlElement[] = [];
	/** Names and values in turn. */
	readonly rawAttributes: string[] = [];
	parent: HtmlElement | undefined;
	previous: HtmlElement | undefined;
	isVoid = false;
	/** Offsets in the text: of the opening tag, the content, the closing tag, and what follows. */
	readonly start: number;
	contentStart: number;
	contentEnd: number;
	end: number;
	/** Its own place in document order, and that of its last descendant. */
	index = -1;
	lastIndex = -1;
	readonly #source: HtmlSource;

	constructor(source: HtmlSource, tag: string, start: number) {
		this.#source = source;
		this.tag = tag;
		this.start = this.contentStart = this.contentEnd = this.end = start;
	}

	attribute(name: string): string | undefined {
		const wanted = name.toLowerCase();
		for (let index = 0; index < this.rawAttributes.length; index += 2) {
			if (this.rawAttributes[index] !== wanted) continue;
			const value = withLineFeeds(this.rawAttributes[index + 1] ?? '');
			return value.includes('&') ? decodeHTMLAttribute(value) : value;
		}
		return undefined;
	}

	get classes(): string[] {
		return this.attribute('class')?.match(/[^ \t\n\f]+/g) ?? [];
	}

	get text(): string {
		let text = '';
		for (const node of this.nodes) {
			if (node instanceof HtmlElement) text += node.text;
			else if (typeof node === 'string') text += withLineFeeds(RAW_TEXT.has(this.tag) ? node : decodeHTML(node));
		}
		return text;
	}

	get html(): string {
		if (this.#source.isBalanced) return withLineFeeds(this.#source.html.slice(this.contentStart, this.contentEnd));
		const pieces = this.nodes.map((node) =>
			node instanceof HtmlElement ? node.outerHtml : withLineFeeds(typeof node === 'string' ? node : node.comment),
		);
		return pieces.join('');
	}

	get outerHtml(): string {
		const opening = withLineFeeds(this.#source.html.slice(this.start, this.contentStart));
		return this.isVoid || !opening ? opening + this.html : `${opening}${this.html}</${this.tag}>`;
	}

	matches(selector: string): boolean {
		return testFor(selector)(this);
	}

	select(selector: string): HtmlElement | undefined {
		const test = testFor(selector);
		for (let index = this.index + 1; index <= this.lastIndex; index++) {
			const element = this.#source.elements[index] as HtmlElement;
			if (test(element)) return element;
		}
		return undefined;
	}

	selectAll(selector: string): HtmlElement[] {
		return this.#source.elements.slice(this.index + 1, this.lastIndex + 1).filter(testFor(selector));
	}
}

const adapter: Options<HtmlElement, HtmlElement>['adapter'] = {
	isTag: (node): node is HtmlElement => node.tag !== '',
	getName: (element) => element.tag,
	getAttributeValue: (element, name) => element.attribute(name),
	hasAttrib: (element, name) => element.attribute(name) !== undefined,
	getParent: (element) => element.parent ?? null,
	getChildren: (element) => element.children,
	getSiblings: (element) => element.parent?.children ?? [element],
	prevElementSibling: (element) => element.previous ?? null,
	getText: (element) => element.text,
	removeSubsets: (elements) => elements,
};
/** The tree's children are elements only, so the library would take an element with text for empty. */
const pseudos = { empty: (element: HtmlElement) => element.children.length === 0 && element.text === '' };

const tests = new Map<string, (element: HtmlElement) => boolean>();

function testFor(selector: string): (element: HtmlElement) => boolean {
	let test = tests.get(selector);
	if (!test) {
		test = compile(selector, { adapter, pseudos });
		tests.set(selector, test);
	}
	return test;
}
