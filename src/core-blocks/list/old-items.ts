import type { NewBlock } from '../../blocks/deprecation.ts';
import { HtmlElement, type HtmlNode, parseMarkupElement } from '../../html/html-element.ts';
import type { MarkupElement } from '../../html/markup-element.ts';
import { editText } from '../../html/tokenize.ts';
import { own } from '../../values/json.ts';
import { splice } from '../../values/splice.ts';

/** The values of the HTML attribute `type`, as CSS names them. */
export const MARKERS: Readonly<Record<string, string>> = {
	A: 'upper-alpha',
	a: 'lower-alpha',
	I: 'upper-roman',
	i: 'lower-roman',
};

const NO_TAGS: ReadonlySet<string> = new Set();

/** The lists that an item ends with. The editor joins those of one kind that follow each other. */
function listsEnding(item: MarkupElement): MarkupElement[] {
	const shown = (item as HtmlElement).nodes.filter(
		(node) => typeof node !== 'string' || node.replaceAll('&nbsp;', '').trim(),
	);
	const tag = item.children.at(-1)?.tag;
	if (tag !== 'ul' && tag !== 'ol') return [];
	const start = shown.findLastIndex((node) => !(node instanceof HtmlElement && node.tag === tag)) + 1;
	return shown.slice(start) as HtmlElement[];
}

function htmlOf(node: HtmlNode): string {
	if (typeof node === 'string') return node;
	return node instanceof HtmlElement ? node.outerHtml : node.comment;
}

/** Each image that no other element lays out, with the link that holds nothing else. */
function looseImages(element: HtmlElement): HtmlElement[] {
	return element.children.flatMap((child) => {
		const isLinked = child.tag === 'a' && child.nodes.length === 1 && child.children[0]?.tag === 'img';
		if (isLinked || child.tag === 'img') return [child];
		return ['p', 'div', 'figure'].includes(child.tag) ? [] : looseImages(child);
	});
}

/** The editor reads an old item as it does pasted HTML: a line's end is a break, and an image gets a figure. */
function contentOf(item: HtmlElement, nested: MarkupElement | undefined): string {
	const { nodes } = item;
	const html = nested
		? nodes
				.slice(0, nodes.indexOf(nested as HtmlElement))
				.map(htmlOf)
				.join('')
				.trim()
		: item.html;
	const images = html.includes('<img') ? looseImages(parseMarkupElement(html)) : [];
	const figures = images.map(({ start, end }) => ({ start, end, text: `<figure>${html.slice(start, end)}</figure>` }));
	return editText(splice(html, figures), NO_TAGS, (text) => text.replaceAll('\n', '<br>'), true);
}

/** The items of a list that was saved before items were blocks. */
export function itemsOf(list: MarkupElement): NewBlock[] {
	return list.children
		.filter(({ tag }) => tag === 'li')
		.map((item) => {
			const [first, ...others] = listsEnding(item);
			const attributes = first || /\n|<img/.test(item.html) ? { content: contentOf(item as HtmlElement, first) } : {};
			const innerBlocks = first ? [nestedList(first, others)] : [];
			return { name: 'core/list-item', element: item, attributes, innerBlocks };
		});
}

function nestedList(list: MarkupElement, others: readonly MarkupElement[]): NewBlock {
	const start = Number.parseInt(list.attribute('start') ?? '', 10);
	const attributes = {
		ordered: list.tag === 'ol',
		start: Number.isNaN(start) ? undefined : start,
		reversed: list.attribute('reversed') === undefined ? undefined : true,
		type: own(MARKERS, list.attribute('type') ?? ''),
	};
	const element = [list, ...others];
	return { name: 'core/list', element, attributes, innerBlocks: element.flatMap(itemsOf) };
}
