import type { Element, ElementContent, Root } from 'hast';
import { findElements, withChildren, withReplaced } from '../html/nodes.ts';
import { wordSet } from '../values/collections.ts';
import { isRaisedOrLowered, withRaisedTextSpelled } from './raised-text.ts';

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
	const [only] = mark.children;
	if (mark.children.length === 1 && only?.type === 'text' && only.value && only.value.trim() === only.value)
		return [mark];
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
	return withEdgesOutside(
		withChildren(element, prepareAll(element.children, { ...around, marks: [...around.marks, mark] })),
	);
}

function withoutTableParts(element: Element): Element {
	const children = withReplaced(element.children, (child) => [withoutTableParts(child)]);
	return { ...element, tagName: TABLE_PARTS.has(element.tagName) ? 'div' : element.tagName, children };
}

function withPlainerTags(element: Element, { depth }: Around): Element {
	if (element.tagName === 'table' && !fitsGrid(element)) return withoutTableParts(element);
	return depth > MAX_DEPTH && INDENTING.has(element.tagName) ? { ...element, tagName: 'div' } : element;
}

function prepare(element: Element, around: Around): ElementContent[] {
	const mark = MARKS.get(element.tagName);
	if (mark) return prepareMark(element, mark, around);
	if (isRaisedOrLowered(element)) {
		const children = prepareAll(element.children, around);
		return hasFlow(element) && !around.isOneLine ? children : withEdgesOutside({ ...element, children });
	}
	const spelled = CODE.has(element.tagName) ? withRaisedTextSpelled(element) : element;
	if (around.isOneLine && FLOW.has(element.tagName)) return onOneLine(spelled, around);
	const shown = withPlainerTags(spelled, around);
	const depth = around.depth + Number(INDENTING.has(shown.tagName));
	const isOneLine = around.isOneLine || ONE_LINE.has(shown.tagName);
	return [withChildren(shown, prepareAll(shown.children, { marks: around.marks, depth, isOneLine }))];
}

function prepareAll(nodes: ElementContent[], around: Around): ElementContent[] {
	return withReplaced(nodes, (element) => prepare(element, around));
}

/** The tree without what Markdown cannot say as HTML does. A table that is nearly all gaps becomes paragraphs. */
export function forMarkdown(tree: Root): Root {
	return withChildren(tree, prepareAll(tree.children as ElementContent[], { depth: 0, marks: [], isOneLine: false }));
}
