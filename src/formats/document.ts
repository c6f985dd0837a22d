import type { Element, ElementContent, Parents } from 'hast';
import type { FormatImage } from '../blocks/converter.ts';
import { findElements, hasClass, isBlank, stringOf, textOf } from '../html/nodes.ts';
import { collapseSpace } from '../html/white-space.ts';
import { compact } from '../values/collections.ts';
import type { Converted } from './format.ts';
import { imageOf, languageOf, type Playable } from './readable.ts';
import { type Span, type Style, spansOf, styleInside } from './spans.ts';

interface Captioned {
	/** The text of its caption. */
	caption?: Span[];
}

export interface TableCell {
	/** Whether it is a `<th>`. */
	isHeader: boolean;
	/** How many columns it spans. */
	colSpan?: number;
	/** How many rows it spans. */
	rowSpan?: number;
	/** Its content. */
	children: ContentNode[];
}

/**
 * A piece of content in the format `json`, with no HTML, which narrows by `type`. Text is a list of spans, each with
 * its marks and its link. A block's own `formats.json` may add other types.
 * @example
 * const textOf = (node: ContentNode) => (node.type === 'paragraph' ? node.spans.map(({ text }) => text).join('') : '');
 */
export type ContentNode =
	| {
			type: 'paragraph';
			/** Its text, as runs of one style. */
			spans: Span[];
	  }
	| {
			type: 'heading';
			/** From 1 to 6. */
			level: number;
			/** Its anchor. */
			id?: string;
			/** Its text, as runs of one style. */
			spans: Span[];
	  }
	| {
			type: 'list';
			/** Whether it is numbered. */
			isOrdered: boolean;
			/** The number of its first item. */
			start?: number;
			/** The content of each item. */
			items: ContentNode[][];
	  }
	| {
			type: 'quote';
			/** What is quoted. */
			children: ContentNode[];
			/** Who or what is quoted. */
			citation?: Span[];
	  }
	| {
			type: 'code';
			/** The code's language, such as `php`. */
			language?: string;
			/** The code, as plain text. */
			text: string;
	  }
	| {
			type: 'details';
			/** The text that shows while it is closed. */
			summary: Span[];
			/** What it shows when it is open. */
			children: ContentNode[];
	  }
	| { type: 'separator' }
	| ({
			type: 'table';
			/** The cells of each row. */
			rows: TableCell[][];
	  } & Captioned)
	| ({
			type: 'image';
			/** The URL that the image links to. */
			href?: string;
	  } & FormatImage &
			Captioned)
	| ({
			type: 'gallery';
			/** Its images. */
			children: ContentNode[];
	  } & Captioned)
	| (Playable & Captioned);

type Read = (children: ElementContent[]) => ContentNode[];
type Rule = (element: Element, read: Read, style: Style) => ContentNode[];

const CAPTIONED = new Set(['table', 'image', 'gallery', 'embed', 'video', 'audio']);
const CONTAINERS =
	'p div section article aside header footer main address center fieldset hgroup li dl dt dd figcaption legend summary';

function childrenNamed({ children }: Element, ...tagNames: string[]): Element[] {
	return children.filter((it): it is Element => it.type === 'element' && tagNames.includes(it.tagName));
}

function numberOf({ properties }: Element, name: string): number | undefined {
	const value = properties[name];
	return typeof value === 'number' ? value : undefined;
}

/** Joins the text of nodes, for a heading or a caption, and sets apart the nodes that are not text. */
function lineOf(nodes: ContentNode[]): { spans: Span[]; others: ContentNode[] } {
	const lines = nodes.flatMap((node) => ('spans' in node ? [node.spans] : []));
	const spans = lines.flatMap((line, index) => (index > 0 ? [{ text: '\n' }, ...line] : line));
	return { spans, others: nodes.filter((node) => !('spans' in node)) };
}

/** An element's content, and apart from it the text of one child. */
function split(element: Element, named: Element | undefined, read: Read): { spans?: Span[]; children: ContentNode[] } {
	const { spans, others } = lineOf(read(named?.children ?? []));
	const children = [...read(element.children.filter((it) => it !== named)), ...others];
	return { spans: spans.length > 0 ? spans : undefined, children };
}

const heading: Rule = (element, read) => {
	const { spans, others } = lineOf(read(element.children));
	const id = stringOf(element, 'id') || undefined;
	return spans.length > 0 ? [{ type: 'heading', level: Number(element.tagName[1]), id, spans }, ...others] : others;
};

const list: Rule = (element, read) => {
	const items: ContentNode[][] = [];
	for (const child of element.children) {
		const nodes = read([child]);
		// Old editors put a nested list after its item, and not in it.
		const owner = child.type === 'element' && /^[ou]l$/.test(child.tagName) ? items.at(-1) : undefined;
		if (owner) owner.push(...nodes);
		else if (nodes.length > 0) items.push(nodes);
	}
	const isOrdered = element.tagName === 'ol';
	return items.length > 0 ? [{ type: 'list', isOrdered, start: numberOf(element, 'start'), items }] : [];
};

const table: Rule = (element, read) => {
	const rows = childrenNamed(element, 'thead', 'tbody', 'tfoot').flatMap((section) => childrenNamed(section, 'tr'));
	const cellOf = (cell: Element): TableCell => ({
		isHeader: cell.tagName === 'th',
		colSpan: numberOf(cell, 'colSpan'),
		rowSpan: numberOf(cell, 'rowSpan'),
		children: read(cell.children),
	});
	return [{ type: 'table', rows: rows.map((row) => childrenNamed(row, 'th', 'td').map(cellOf)) }];
};

const image: Rule = (element, _read, { href }) => {
	const [width, height] = [numberOf(element, 'width'), numberOf(element, 'height')];
	const facts = { alt: stringOf(element, 'alt'), width, height };
	return [{ type: 'image', ...imageOf(stringOf(element, 'src'), stringOf(element, 'srcSet'), facts), href }];
};

const figure: Rule = (element, read) => {
	const { spans: caption, children } = split(element, childrenNamed(element, 'figcaption')[0], read);
	if (isGallery(element)) {
		// An old gallery is a list.
		const flat = children.flatMap((node) => (node.type === 'list' ? node.items.flat() : node));
		return [{ type: 'gallery', children: flat, caption }];
	}
	const [only] = children;
	if (!caption) return children;
	if (only && children.length === 1 && CAPTIONED.has(only.type)) return [Object.assign(only, { caption })];
	return [...children, { type: 'paragraph', spans: caption }];
};

function isGallery(element: Element): boolean {
	const isNamed = hasClass(element, 'wp-block-gallery') || hasClass(element, 'gallery');
	return isNamed && findElements(element, 'img').length > 0;
}

const quote: Rule = (element, read) => {
	// Only a final `<cite>` is the citation. An earlier one is a title in a sentence.
	const last = element.children.findLast((child) => child.type !== 'comment' && !isBlank(child));
	const cite = childrenNamed(element, 'cite').find((it) => it === last);
	const { spans: citation, children } = split(element, cite, read);
	return [{ type: 'quote', children, citation }];
};

const details: Rule = (element, read) => {
	const { spans: summary = [], children } = split(element, childrenNamed(element, 'summary')[0], read);
	return [{ type: 'details', summary, children }];
};

const RULES: ReadonlyMap<string, Rule> = new Map<string, Rule>([
	...CONTAINERS.split(' ').map((name): [string, Rule] => [name, (element, read) => read(element.children)]),
	...[1, 2, 3, 4, 5, 6].map((level): [string, Rule] => [`h${level}`, heading]),
	['ul', list],
	['ol', list],
	['blockquote', quote],
	['pre', (element) => [{ type: 'code', language: languageOf(element), text: textOf(element) }]],
	['details', details],
	['hr', () => [{ type: 'separator' }]],
	['table', table],
	['img', image],
	['figure', figure],
]);

function readNodes(children: ElementContent[], around: Style, converted: Converted<ContentNode>): ContentNode[] {
	const [only] = children;
	// Most cells and items are only a text.
	if (children.length === 1 && only?.type === 'text') {
		const text = collapseSpace(only.value).trimEnd();
		const shown = text.startsWith(' ') ? text.slice(1) : text;
		return shown ? [{ type: 'paragraph', spans: [{ text: shown, ...around }] }] : [];
	}
	const nodes: ContentNode[] = [];
	let run: Span[] = [];
	const add = (added: ContentNode[]): void => {
		const spans = spansOf(run);
		if (spans.length > 0) nodes.push({ type: 'paragraph', spans });
		run = [];
		for (const node of added) nodes.push(node);
	};
	const visitElement = (element: Element, style: Style): void => {
		const rule = isGallery(element) ? figure : RULES.get(element.tagName);
		if (element.tagName === 'br') run.push({ text: '\n', ...style });
		else if (element.data?.playable) add([element.data.playable]);
		else if (rule) add(rule(element, (inner) => readNodes(inner, style, converted), style));
		else for (const child of element.children) visit(child, styleInside(element, style));
	};
	const visit = (node: ElementContent, style: Style): void => {
		if (node.type === 'text') run.push({ text: collapseSpace(node.value), ...style });
		else if (node.type === 'element') visitElement(node, style);
		else if (converted(node.value).length > 0) add(converted(node.value));
	};
	for (const child of children) visit(child, around);
	add([]);
	return compact(nodes);
}

/** A readable tree as content nodes. What only lays content out, such as groups and columns, leaves no trace. */
export function contentOf(tree: Parents, converted: Converted<ContentNode>): ContentNode[] {
	return readNodes(tree.children as ElementContent[], {}, converted);
}
