import { HtmlElement, parseMarkupElement } from '../../html/html-element.ts';
import { tagNameAt } from '../../html/tokenize.ts';
import type { SavedMarkup } from '../deprecation.ts';

/** Whether the tag that the HTML starts with is closed by its last characters, and no sooner. */
function isOneElement(html: string, tag: string): boolean {
	// A paragraph cannot hold another.
	if (tag === 'p') return html.length > 4 && html.indexOf('</p>') === html.length - 4;
	const opening = `<${tag}`;
	const closing = `</${tag}>`;
	// Most have no tag inside.
	if (html.indexOf('<', 1) === html.length - closing.length) return html.endsWith(closing);
	let close = html.indexOf(closing);
	let open = html.indexOf(opening, 1);
	while (open >= 0 && open < close) {
		if (/[\s>]/.test(html[open + opening.length] ?? '')) close = html.indexOf(closing, close + 1);
		open = html.indexOf(opening, open + 1);
	}
	return close >= 0 && close === html.length - closing.length;
}

function onlyTagOf(html: string): string {
	const tag = html.startsWith('<') ? tagNameAt(html, 0) : '';
	if (tag === 'hr') return html.indexOf('>') === html.length - 1 ? tag : '';
	return tag && isOneElement(html, tag) ? tag : '';
}

/** A block's own HTML, parsed at most once and only if something looks into it. */
export class BlockMarkup implements SavedMarkup {
	readonly name: string;
	readonly html: string;
	#root: HtmlElement | undefined;
	/** The tag of its one element, or empty if only a parse can tell. */
	#onlyTag: string | undefined;

	constructor(name: string, html: string) {
		this.name = name;
		this.html = html;
	}

	get root(): HtmlElement {
		this.#root ??= parseMarkupElement(this.html);
		return this.#root;
	}

	select(selector: string): HtmlElement | undefined {
		return this.root.select(selector);
	}

	selectAll(selector: string): HtmlElement[] {
		return this.root.selectAll(selector);
	}

	isOnly(selector: string): boolean {
		// Every paragraph is asked, and its outer tags tell with no parse. They count as written, with no repairs.
		this.#onlyTag ??= onlyTagOf(this.html.trim());
		const tag = this.#onlyTag;
		if (tag && (selector === tag || `,${selector},`.includes(`,${tag},`))) return true;
		if (!this.html.trim()) return true;
		const shown = this.root.nodes.filter((node) => (typeof node === 'string' ? node.trim() : 'tag' in node));
		return shown.every((node, index) => index === 0 && node instanceof HtmlElement && node.matches(selector));
	}
}
