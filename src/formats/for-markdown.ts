import type { Element, ElementContent, Parents } from 'hast';
import { findElements } from '../html/nodes.ts';
import { wordSet } from '../values/collections.ts';
import { isRaisedOrLowered, spellRaisedText } from './raised-text.ts';

/** The element that Markdown has for each kind of emphasis. */
const MARKS: ReadonlyMap<string, string> = new Map(
	Object.entries({ strong: 'b strong', em: 'i em u mark', del: 'del s strike' }).flatMap(([mark, tags]) =>
		tags.split(' ').map((tag) => [tag, mark] as const),
	),
);
/** Markdown has only one line for what is in these. */
const ONE_LINE = wordSet('td th h1 h2 h3 h4 h5 h6');
const PREFORMATTED = wordSet('pre listing');
/** These become code, which can hold no markup in Markdown. */
const CODE = wordSet('code kbd samp tt var listing');
/** What starts a new line. */
const FLOW = wordSet(
	'address article aside blockquote center dd details dir div dl dt fieldset figcaption figure footer h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main ol p pre section summary table td th tr ul',
);
const TABLE_PARTS = wordSet('table thead tbody tfoot tr td th');
/** Markdown has a cell for each place in a table's grid. Real tables have a few places to each of their own cells. */
const MAX_PLACES_A_CELL = 50;
/** Each of these indents all the lines inside it again, so those past `MAX_DEPTH` become plain blocks. */
const INDENTING = wordSet('blockquote ul ol li');
const MAX_DEPTH = 40;

const isEdge = (node: ElementContent): boolean =>
	node.type === 'text' ? node.value.trim() === '' : node.type === 'element' && node.tagName === 'br';

/** A text, with the white space at each end as a node of its own. */
function splitEdges(node: ElementContent): ElementContent[] {
	if (node.type !== 'text' || isEdge(node)) return [node];
	const { value } = node;
	const [start, end] = [value.length - value.trimStart().length, value.trimEnd().length];
	return [value.slice(0, start), value.slice(start, end), value.slice(end)]
		.filter(Boolean)
		.map((part) => ({ type: 'text', value: part }));
}

/** Authors often select a space with the word, and `**word **` is no emphasis. */
function withEdgesOutside(mark: Element): ElementContent[] {
	const nodes = mark.children.flatMap(splitEdges);
	const start = nodes.findIndex((node) => !isEdge(node));
	const end = nodes.findLastIndex((node) => !isEdge(node)) + 1;
	if (start < 0) return nodes;
	return [...nodes.slice(0, start), { ...mark, children: nodes.slice(start, end) }, ...nodes.slice(end)];
}

function fitsGrid(table: Element): boolean {
	const rows = findElements(table, 'tr');
	const ending: number[] = [];
	let [cells, width, widest] = [0, 0, 0];
	for (const [index, row] of rows.entries()) {
		width -= ending[index] ?? 0;
		for (const cell of row.children) {
			if (cell.type !== 'element') continue;
			const [across = 1, down = 1] = [cell.properties.colSpan, cell.properties.rowSpan].map((it) =>
				Math.max(Number.parseInt(String(it), 10) || 1, 1),
			);
			const end = Math.min(index + down, rows.length);
			ending[end] = (ending[end] ?? 0) + across;
			width += across;
			cells++;
		}
		widest = Math.max(widest, width);
	}
	return rows.length * widest <= cells * MAX_PLACES_A_CELL;
}

/** What an element is inside of. */
interface Around {
	readonly depth: number;
	readonly marks: readonly string[];
	readonly isOneLine: boolean;
}

/** The lines of a code block or a list would end the table's row or the heading, and what follows would be read as markup. */
function onOneLine(element: Element, around: Around): ElementContent[] {
	const nodes = PREFORMATTED.has(element.tagName)
		? [{ ...element, tagName: 'code' }]
		: prepareAll(element.children, around);
	return [{ type: 'text', value: ' ' }, ...nodes, { type: 'text', value: ' ' }];
}

function hasFlow({ children }: Element): boolean {
	return children.some((child) => child.type === 'element' && (FLOW.has(child.tagName) || hasFlow(child)));
}

function prepareMark(element: Element, mark: string, around: Around): ElementContent[] {
	// Emphasis cannot span paragraphs. Inside itself it means another thing, and the time to write it doubles with each level.
	if (around.marks.includes(mark) || (!around.isOneLine && hasFlow(element))) {
		return prepareAll(element.children, around);
	}
	const children = prepareAll(element.children, { ...around, marks: [...around.marks, mark] });
	return withEdgesOutside({ ...element, children });
}

function prepare(element: Element, around: Around): ElementContent[] {
	const mark = MARKS.get(element.tagName);
	if (mark) return prepareMark(element, mark, around);
	if (isRaisedOrLowered(element)) {
		const children = prepareAll(element.children, around);
		return hasFlow(element) && !around.isOneLine ? children : withEdgesOutside({ ...element, children });
	}
	if (CODE.has(element.tagName)) spellRaisedText(element);
	if (around.isOneLine && FLOW.has(element.tagName)) return onOneLine(element, around);
	if (element.tagName === 'table' && !fitsGrid(element)) {
		for (const part of [element, ...findElements(element, (it) => TABLE_PARTS.has(it.tagName))]) part.tagName = 'div';
	}
	if (around.depth > MAX_DEPTH && INDENTING.has(element.tagName)) element.tagName = 'div';
	element.children = prepareAll(element.children, {
		...around,
		depth: around.depth + Number(INDENTING.has(element.tagName)),
		isOneLine: around.isOneLine || ONE_LINE.has(element.tagName),
	});
	return [element];
}

function prepareAll(nodes: ElementContent[], around: Around): ElementContent[] {
	return nodes.flatMap((node) => (node.type === 'element' ? prepare(node, around) : node));
}

/** Changes what Markdown cannot say as HTML does. A table that is nearly all gaps becomes paragraphs. */
export function prepareForMarkdown(tree: Parents): void {
	tree.children = prepareAll(tree.children as ElementContent[], { depth: 0, marks: [], isOneLine: false });
}
