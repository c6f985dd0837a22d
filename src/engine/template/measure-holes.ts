import type { Element, Parents, Root } from 'hast';
import { openedAt } from '../../html/markers.ts';
import { build, classesOf } from '../../html/nodes.ts';
import { hasThemeWidths, isColumn, measureLayout } from '../../optimize/images/layout.ts';
import type { OptimizePage } from '../../optimize/page.ts';
import type { ComponentCall } from '../../render/segments.ts';
import { HOLE } from './holes.ts';

/** The elements around each component's marker, by its index. */
function markerPaths(
	parent: Parents,
	path: Element[] = [],
	found = new Map<number, Element[]>(),
): Map<number, Element[]> {
	for (const node of parent.children) {
		const index = node.type === 'comment' ? openedAt(node.value) : undefined;
		if (index !== undefined) found.set(index, path);
		else if (node.type === 'element' && node.children.length > 0) markerPaths(node, [...path, node], found);
	}
	return found;
}

/** Gives each hole the width that it has, which the images that fill it need for their `sizes`. */
export function measureHoles(tree: Root, calls: readonly ComponentCall[], { theme, slot: given }: OptimizePage): void {
	const slotOf = measureLayout(tree, theme, given);
	for (const [index, path] of markerPaths(tree)) {
		const { component, props = {} } = calls[index] ?? {};
		if (component !== HOLE || props.kind === 'content') continue;
		const [slot, parent] = [slotOf(path), path.at(-1)];
		if (props.kind === 'inside') {
			// The content's own hole, whose marker comes before its element, is made right after the one inside it.
			if (!isColumn(parent, slot, theme)) Object.assign(calls[index + 1]?.props ?? {}, { slot });
		} else if (props.kind === 'middle' && parent && hasThemeWidths(classesOf(parent))) {
			// With no slot, its children are measured as content in a column is.
			props.slot = undefined;
		} else if (parent?.tagName === 'ul') {
			// A list divides its width among its items, which are not in it yet.
			const item = build('li', {});
			const list = { ...parent, children: [item] };
			props.slot = measureLayout({ type: 'root', children: [list] }, theme, slot)([list, item]);
		} else props.slot = slot;
	}
}
