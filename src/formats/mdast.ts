/**
 * A tree as Markdown's nodes. hast-util-to-mdast copies the tree that it is given twice, and takes kilobytes for each
 * element. So it gets a few paragraphs, items or rows at a time, and none that are plain text.
 */
import type { Element, ElementContent, Root } from 'hast';
import { type Options, toMdast } from 'hast-util-to-mdast';
import { findElements, textOf } from '../html/nodes.ts';
import { wordSet } from '../values/collections.ts';
import { type Mdast, plainPhrasing } from './mdast-plain.ts';

type Flow = Mdast<'root'>['children'][number];
type Align = NonNullable<Mdast<'table'>['align']>;

/** The most nodes that the library gets at once, where they can be parted. */
const RUN_LENGTH = 50;
/** These leave no trace but to part what is in them from what is around. */
const CONTAINERS = wordSet('address article aside center div figcaption figure footer header main section');
const TEXT_BLOCKS = wordSet('p pre h1 h2 h3 h4 h5 h6');
const SECTIONS = wordSet('thead tbody tfoot');
const CELLS = wordSet('td th');
const [ROW, ITEM] = [wordSet('tr'), wordSet('li')];

const isSpace = (node: ElementContent): boolean => node.type === 'text' && !/[^ \t\n\f\r]/.test(node.value);

/** An element's children but white space, if all have one of these names. */
function onlyChildren({ children }: Element, names: ReadonlySet<string>): Element[] | undefined {
	const shown = children.some(isSpace) ? children.filter((node) => !isSpace(node)) : children;
	return shown.every((node) => node.type === 'element' && names.has(node.tagName)) ? (shown as Element[]) : undefined;
}

function byLibrary(children: ElementContent[], options: Options): Flow[] {
	return children.every(isSpace) ? [] : (toMdast({ type: 'root', children }, options) as Mdast<'root'>).children;
}

interface Converter<Node, Result> {
	/** Gives nothing for a node that is left to `ofRun`. */
	ofOne(node: Node): Result[] | undefined;
	ofRun(run: Node[]): Result[];
	/** Whether what comes after this node can be converted apart from it. */
	endsRun(node: Node): boolean;
}

function inRuns<Node, Result>(nodes: readonly Node[], { ofOne, ofRun, endsRun }: Converter<Node, Result>): Result[] {
	const results: Result[][] = [];
	let run: Node[] = [];
	const finishRun = (): void => {
		if (run.length > 0) results.push(ofRun(run));
		run = [];
	};
	for (const node of nodes) {
		const own = ofOne(node);
		if (!own) run.push(node);
		if (own || (run.length >= RUN_LENGTH && endsRun(node))) finishRun();
		if (own) results.push(own);
	}
	finishRun();
	return results.flat();
}

function paragraphOf(element: Element): Mdast<'paragraph'> | undefined {
	const children = plainPhrasing(element);
	return children?.length ? { type: 'paragraph', children } : undefined;
}

function listOf(list: Element, options: Options): Mdast<'list'> | undefined {
	const items = onlyChildren(list, ITEM);
	if (!items) return undefined;
	const children = inRuns<Element, Mdast<'listItem'>>(items, {
		ofOne(item) {
			const paragraph = paragraphOf(item);
			return paragraph && [{ type: 'listItem', spread: false, checked: null, children: [paragraph] }];
		},
		ofRun: (run) => (byLibrary([{ ...list, children: run }], options)[0] as Mdast<'list'>).children,
		endsRun: () => true,
	});
	const ordered = list.tagName === 'ol';
	const given = Number.parseInt(String(list.properties.start), 10);
	const start = ordered ? (Number.isNaN(given) ? 1 : given) : null;
	return { type: 'list', ordered, start, spread: children.length > 1 && children.some((it) => it.spread), children };
}

function plainRow(row: Element): Mdast<'tableRow'> | undefined {
	const children = onlyChildren(row, CELLS)?.map((cell) => {
		const phrasing = cell.properties.colSpan || cell.properties.rowSpan ? undefined : plainPhrasing(cell);
		return phrasing && { type: 'tableCell' as const, children: phrasing };
	});
	return children?.every((cell) => cell !== undefined) ? { type: 'tableRow', children } : undefined;
}

/** The rows in groups that no cell reaches out of. */
function groupRows(rows: readonly Element[]): Element[][] {
	const groups: Element[][] = [];
	let end = 0;
	for (const [index, row] of rows.entries()) {
		if (index >= end) groups.push([row]);
		else groups.at(-1)?.push(row);
		for (const cell of row.children) {
			const span = cell.type === 'element' && cell.properties.rowSpan;
			if (span) end = Math.max(end, index + (Number.parseInt(String(span), 10) || 1));
		}
	}
	return groups;
}

/** A column is aligned as the first of its cells that says how. */
function alignmentOf(rows: readonly Element[]): Align {
	const align: Align = [];
	for (const row of rows) {
		onlyChildren(row, CELLS)?.forEach(({ properties: { align: side } }, index) => {
			align[index] ??= side === 'left' || side === 'center' || side === 'right' ? side : null;
		});
	}
	return align;
}

function tableOf(table: Element, options: Options): Mdast<'table'> | undefined {
	const sections = onlyChildren(
		{ ...table, children: table.children.filter((it) => (it as Element).tagName !== 'colgroup') },
		SECTIONS,
	);
	const rows = sections?.flatMap((section) => onlyChildren(section, ROW));
	if (!sections || !rows?.every((row): row is Element => row !== undefined && onlyChildren(row, CELLS) !== undefined))
		return undefined;
	const children = inRuns<Element[], Mdast<'tableRow'>>(groupRows(rows), {
		ofOne(group) {
			const row = group.length === 1 ? plainRow(group[0] as Element) : undefined;
			return row && [row];
		},
		// In a head, so that the library adds no empty row for one.
		ofRun: (run) =>
			(
				byLibrary(
					[{ ...table, children: [{ ...table, tagName: 'thead', children: run.flat() }] }],
					options,
				)[0] as Mdast<'table'>
			).children,
		endsRun: () => true,
	});
	const hasHead =
		sections.some(({ tagName }) => tagName === 'thead') || (rows[0] && findElements(rows[0], 'th').length > 0);
	if (!hasHead) children.unshift({ type: 'tableRow', children: [] });
	const columns = children.reduce((most, row) => Math.max(most, row.children.length), 1);
	for (const row of children)
		while (row.children.length < columns) row.children.push({ type: 'tableCell', children: [] });
	const align = alignmentOf(rows);
	return { type: 'table', align: Array.from({ length: columns }, (_, index) => align[index] ?? null), children };
}

/** Gives nothing for an element that may not part the text before it from that after it. */
function blockOf(element: Element, options: Options): Flow[] | Flow | undefined {
	const { tagName } = element;
	if (tagName === 'p') return paragraphOf(element);
	if (tagName === 'ul' || tagName === 'ol') return listOf(element, options);
	if (tagName === 'table') return tableOf(element, options);
	if (tagName === 'blockquote') return { type: 'blockquote', children: flowOf(element.children, options) } as Flow;
	const inner = CONTAINERS.has(tagName) ? flowOf(element.children, options) : [];
	return inner.length > 0 ? inner : undefined;
}

function flowOf(nodes: ElementContent[], options: Options, isTop = false): Flow[] {
	return inRuns<ElementContent, Flow>(nodes, {
		ofOne(node) {
			const own = node.type === 'element' ? blockOf(node, options) : undefined;
			return own && !Array.isArray(own) ? [own] : own;
		},
		// Text needs a paragraph unless it is all that there is.
		ofRun: (run) => byLibrary(run, { ...options, document: !isTop || run.length < nodes.length }),
		endsRun: (node) => node.type === 'element' && TEXT_BLOCKS.has(node.tagName) && /\S/.test(textOf(node)),
	});
}

/** What `toMdast` gives, for a tree that `forMarkdown` has prepared. */
export function mdastOf(tree: Root, options: Options): Mdast<'root'> {
	// The library has an attribute by which to leave an element out.
	if (findElements(tree, ({ properties }) => properties.dataMdast !== undefined).length > 0) {
		return toMdast(tree, options) as Mdast<'root'>;
	}
	return { type: 'root', children: flowOf(tree.children as ElementContent[], options, true) };
}
