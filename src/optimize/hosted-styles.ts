/** The last pass, for the option `styles`: it treats the CSS in content as all other, and marks what that CSS is for. */
import type { Element, Nodes, Parents, Root } from 'hast';
import { declarationsIn } from '../css/declarations.ts';
import { withoutTags } from '../css/sanitize.ts';
import { hintsOf } from '../html/hints.ts';
import { isMarker } from '../html/markers.ts';
import { findElements, textOf } from '../html/nodes.ts';
import { ALL_OWN, HINTS, OWN } from '../html/scope.ts';
import { confinedValue } from '../theme/hosted/values.ts';
import type { PageStyles } from '../theme/page-styles.ts';

function confineElements(parent: Parents, styles: PageStyles, table?: Element): void {
	for (const child of parent.children as Nodes[]) {
		if (child.type === 'root') confineElements(child, styles, table);
		if (child.type !== 'element') continue;
		const { properties } = child;
		const hints = styles.addHints(hintsOf(child, table));
		if (hints) properties[HINTS] = hints;
		if (typeof properties.style === 'string' && /\drem|animation/i.test(properties.style)) {
			properties.style = declarationsIn(properties.style)
				.map(({ property, value, text }) => text.replace(value, () => confinedValue(property, value) ?? value))
				.join(';');
		}
		confineElements(child.content ?? child, styles, child.tagName === 'table' ? child : table);
	}
}

/** Whether the place of a component is in a node. If so, the elements around it and beside it are marked. */
function markAroundComponents(node: Nodes, isTop = false): boolean {
	if (node.type === 'comment') return isMarker(node.value);
	if (!('children' in node)) return false;
	const children = node.children as Nodes[];
	const holds = children.map((child) => markAroundComponents(child));
	if (!isTop && !holds.includes(true)) return false;
	const mark = (child: Nodes, hasComponent: boolean | undefined): void => {
		if (child.type === 'element') Object.assign(child.properties, { [OWN]: true, [ALL_OWN]: !hasComponent });
		else if (child.type === 'root' && !hasComponent) for (const inner of child.children) mark(inner, false);
	};
	for (const [index, child] of children.entries()) mark(child, holds[index]);
	return true;
}

/** A piece of a template may come to stand beside a component that it knows nothing of. */
export function hostStyles(tree: Root, styles: PageStyles, isPiece: boolean): void {
	const { hosting } = styles;
	if (!hosting) return;
	for (const style of findElements(tree, 'style')) {
		const css = style.children.map(textOf).join('');
		style.children = [{ type: 'text', value: withoutTags(hosting.sheet(css)) }];
	}
	if (!styles.isConfined) return;
	confineElements(tree, styles);
	markAroundComponents(tree, isPiece);
}
