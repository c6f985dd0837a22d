import type { SavedMarkup } from '../deprecation.ts';
import { HtmlElement } from './html-element.ts';
import { parseHtml } from './html-tree.ts';

/** A block's own HTML, parsed at most once and only if something looks into it. */
export class BlockMarkup implements SavedMarkup {
	readonly name: string;
	readonly html: string;
	#root: HtmlElement | undefined;

	constructor(name: string, html: string) {
		this.name = name;
		this.html = html;
	}

	get root(): HtmlElement {
		this.#root ??= parseHtml(this.html);
		return this.#root;
	}

	select(selector: string): HtmlElement | undefined {
		return this.root.select(selector);
	}

	selectAll(selector: string): HtmlElement[] {
		return this.root.selectAll(selector);
	}

	isOnly(selector: string): boolean {
		const html = this.html.trim();
		if (!html) return true;
		// Nearly always the first and last tags settle it.
		const tag = /^<([a-z\d]+)[\s>]/.exec(html)?.[1];
		if (tag && `,${selector},`.includes(`,${tag},`) && html.indexOf(`</${tag}>`) === html.length - tag.length - 3) {
			return true;
		}
		const shown = this.root.nodes.filter((node) => (typeof node === 'string' ? node.trim() : 'tag' in node));
		return shown.every((node, index) => index === 0 && node instanceof HtmlElement && node.matches(selector));
	}
}
