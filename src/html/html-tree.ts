import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { wordSet } from '../values/collections.ts';
import { HtmlElement, type HtmlSource } from './html-element.ts';

const VOID = wordSet('area base br col embed hr img input link meta param source track wbr');
const FOREIGN = wordSet('svg math');
const CELLS = 'td th';
const SECTIONS = `${CELLS} tr thead tbody tfoot`;
/** The open elements that a tag ends, and those that it does not reach past. */
const IMPLIED_ENDS = new Map(
	[
		['p', 'p', 'blockquote div figure li td th'],
		['li', 'li', 'ul ol menu'],
		['dt dd', 'dt dd', 'dl'],
		['option', 'option', 'select datalist'],
		[CELLS, CELLS, 'table'],
		['tr', `${CELLS} tr`, 'table'],
		['thead tbody tfoot', SECTIONS, 'table'],
	].flatMap(([tags = '', ends = '', stops = '']) =>
		tags.split(' ').map((tag) => [tag, { ends: wordSet(ends), stops: wordSet(stops) }] as const),
	),
);
/** As in browsers, deeper elements become siblings. It bounds every walk up or down the tree. */
const MAX_DEPTH = 256;

/** Builds a tree whose elements know their place in the text, which general parsers do slowly or in quadratic time. */
class TreeBuilder implements TokenizerCallbacks {
	readonly root: HtmlElement;
	readonly #source: HtmlSource;
	readonly #html: string;
	readonly #open: HtmlElement[] = [];
	#parent: HtmlElement;
	#opening: HtmlElement;
	#attributeName = '';
	#attributeValue = '';

	constructor(html: string) {
		this.#html = html;
		this.#source = { html, elements: [], isBalanced: true };
		this.root = new HtmlElement(this.#source, '', 0);
		this.root.contentEnd = this.root.end = html.length;
		this.#parent = this.#opening = this.root;
	}

	#append(element: HtmlElement): void {
		element.parent = this.#parent;
		element.previous = this.#parent.children.at(-1);
		this.#parent.children.push(element);
		this.#parent.nodes.push(element);
		element.index = this.#source.elements.push(element) - 1;
		element.lastIndex = element.index;
	}

	#enter(element: HtmlElement): void {
		this.#open.push(element);
		this.#parent = element;
	}

	#leave(contentEnd: number, end: number): void {
		const element = this.#open.pop() as HtmlElement;
		element.contentEnd = contentEnd;
		element.end = end;
		element.lastIndex = this.#source.elements.length - 1;
		this.#parent = this.#open.at(-1) ?? this.root;
	}

	#abandonAbove(depth: number, position: number): void {
		while (this.#open.length > depth) {
			this.#source.isBalanced = false;
			this.#leave(position, position);
		}
	}

	#endImplied({ tag, start }: HtmlElement): void {
		const rule = IMPLIED_ENDS.get(tag);
		if (!rule) return;
		for (let depth = this.#open.length - 1; depth >= 0; depth--) {
			const openTag = this.#open[depth]?.tag ?? '';
			if (rule.stops.has(openTag)) break;
			if (rule.ends.has(openTag)) this.#abandonAbove(depth, start);
		}
		if (tag === 'tr' && this.#parent.tag === 'table') {
			const body = new HtmlElement(this.#source, 'tbody', start);
			this.#append(body);
			this.#enter(body);
		}
	}

	#finishOpening(last: number, isSelfClosing: boolean): void {
		const element = this.#opening;
		element.contentStart = element.contentEnd = element.end = last + 1;
		this.#endImplied(element);
		this.#append(element);
		element.isVoid =
			VOID.has(element.tag) || (isSelfClosing && (FOREIGN.has(element.tag) || this.isInForeignContext()));
		if (!element.isVoid && this.#open.length < MAX_DEPTH) this.#enter(element);
	}

	isInForeignContext(): boolean {
		return this.#open.some(({ tag }) => FOREIGN.has(tag));
	}

	onopentagname(start: number, end: number): void {
		this.#opening = new HtmlElement(this.#source, this.#html.slice(start, end).toLowerCase(), start - 1);
	}

	onattribname(start: number, end: number): void {
		this.#attributeName = this.#html.slice(start, end).toLowerCase();
		this.#attributeValue = '';
	}

	onattribdata(start: number, end: number): void {
		this.#attributeValue += this.#html.slice(start, end);
	}

	onattribend(): void {
		this.#opening.rawAttributes.push(this.#attributeName, this.#attributeValue);
	}

	onopentagend(last: number): void {
		this.#finishOpening(last, false);
	}

	onselfclosingtag(last: number): void {
		this.#finishOpening(last, true);
	}

	onclosetag(start: number, end: number): void {
		const tag = this.#html.slice(start, end).toLowerCase();
		const depth = this.#open.findLastIndex((element) => element.tag === tag);
		if (depth < 0) {
			this.#source.isBalanced = false;
			return;
		}
		const position = this.#html.lastIndexOf('<', start);
		this.#abandonAbove(depth + 1, position);
		this.#leave(position, this.#html.indexOf('>', end) + 1 || this.#html.length);
	}

	ontext(start: number, end: number): void {
		this.#parent.nodes.push(this.#html.slice(start, end));
	}

	oncomment(start: number, last: number): void {
		this.#parent.nodes.push({ comment: this.#html.slice(this.#html.lastIndexOf('<', start - 1), last + 1) });
	}

	oncdata(start: number, last: number): void {
		this.oncomment(start, last);
	}

	onend(): void {
		this.#abandonAbove(0, this.#html.length);
		this.root.lastIndex = this.#source.elements.length - 1;
	}

	// Entities are decoded only in the values that are read, and declarations mean nothing in a fragment.
	onattribentity(): void {}
	ontextentity(): void {}
	ondeclaration(): void {}
	onprocessinginstruction(): void {}
}

/** Parses a fragment. The root has no tag, and holds the top-level nodes. */
export function parseMarkupElement(html: string): HtmlElement {
	const builder = new TreeBuilder(html);
	const tokenizer = new Tokenizer({ decodeEntities: false }, builder);
	tokenizer.write(html);
	tokenizer.end();
	return builder.root;
}
