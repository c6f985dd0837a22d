import type { Element, ElementContent, Parents } from 'hast';
import { findElements } from '../optimize/tree/nodes.ts';

const MARKS = new Set(['b', 'strong', 'i', 'em', 'u', 'mark', 'del', 's', 'strike']);
const TABLE_PARTS = new Set(['table', 'thead', 'tbody', 'tfoot', 'tr', 'td', 'th']);
/** Markdown has a cell for each place in a table's grid. Real tables have a few places to each of their own cells. */
const MAX_PLACES_A_CELL = 50;
/** Each of these writes all the lines inside it again, so past a depth they are flat. */
const INDENTING = new Set(['blockquote', 'ul', 'ol', 'li']);
const MAX_DEPTH = 40;

const isEdge = (node: ElementContent): boolean =>
	node.type === 'text' ? node.value.trim() === '' : node.type === 'element' && node.tagName === 'br';

/** A text, with the white space at each end as a node of its own. */
function splitEdges(node: ElementContent): ElementContent[] {
	if (node.type !== 'text' || isEdge(node)) return [node];
	const { value } = node;
	const parts = [
		value.slice(0, value.length - value.trimStart().length),
		value.trim(),
		value.slice(value.trimEnd().length),
	];
	return parts.filter(Boolean).map((part) => ({ type: 'text', value: part }));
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

/** Changes what Markdown cannot say as HTML does. A table that is nearly all gaps becomes paragraphs. */
export function prepareForMarkdown(parent: Parents, depth = 0): void {
	parent.children = (parent.children as ElementContent[]).flatMap((child) => {
		if (child.type !== 'element') return child;
		if (child.tagName === 'table' && !fitsGrid(child)) {
			for (const part of [child, ...findElements(child, (it) => TABLE_PARTS.has(it.tagName))]) part.tagName = 'div';
		}
		if (depth > MAX_DEPTH && INDENTING.has(child.tagName)) child.tagName = 'div';
		prepareForMarkdown(child, depth + Number(INDENTING.has(child.tagName)));
		return MARKS.has(child.tagName) ? withEdgesOutside(child) : child;
	});
}
