import { Parser } from 'htmlparser2';

const TEXT_LENGTH = 60;
const UNSHOWN = new Set(['script', 'style', 'template', 'noscript']);

export interface PageElement {
	readonly tag: string;
	readonly attributes: Readonly<Record<string, string | undefined>>;
	readonly classes: readonly string[];
	readonly parent: PageElement | undefined;
	/** Its place in document order, and that of its last descendant. */
	readonly index: number;
	lastIndex: number;
	/** Where its content lies in the HTML. */
	readonly contentStart: number;
	contentEnd: number;
	/** The first letters of its text. */
	text: string;
}

/** The elements of a page or a fragment, in document order. */
export function elementsOf(html: string): PageElement[] {
	const elements: PageElement[] = [];
	const open: PageElement[] = [];
	const parser: Parser = new Parser({
		onopentag(tag, attributes) {
			const [index, contentStart] = [elements.length, parser.endIndex + 1];
			const classes = attributes.class?.match(/\S+/g) ?? [];
			const place = { index, lastIndex: index, contentStart, contentEnd: contentStart };
			const element = { tag, attributes, classes, parent: open.at(-1), ...place, text: '' };
			elements.push(element);
			open.push(element);
		},
		ontext(text) {
			if (UNSHOWN.has(open.at(-1)?.tag ?? '')) return;
			const letters = text.replace(/[^\p{L}\p{N}]+/gu, '');
			for (let it = open.at(-1); letters && it && it.text.length < TEXT_LENGTH; it = it.parent) {
				it.text = (it.text + letters).slice(0, TEXT_LENGTH);
			}
		},
		onclosetag() {
			const element = open.pop();
			if (!element) return;
			element.lastIndex = elements.length - 1;
			element.contentEnd = Math.max(parser.startIndex, element.contentStart);
		},
	});
	parser.end(html);
	return elements;
}

export function descendantsOf(element: PageElement, elements: readonly PageElement[]): PageElement[] {
	return elements.slice(element.index + 1, element.lastIndex + 1);
}
