import type { Element, Nodes, Parents } from 'hast';
import { classesOf, hasClass } from '../../html/nodes.ts';
import type { Theme } from '../../theme/theme.ts';
import { styleOf, toFraction, toPixels } from './inline-style.ts';
import { atMost, type Slot, times, VIEWPORT, widest } from './slot.ts';

type Divide = (parent: Element, children: Element[], slot: Slot, grandparent?: Element) => Slot[];

const NO_LIMIT = Number.POSITIVE_INFINITY;

/** The blocks that divide their width among their children, by class, as core's stylesheets do. */
const DIVIDERS = new Map<string, Divide>([
	['wp-block-columns', columns],
	['wp-block-media-text', mediaAndText],
	['wp-block-gallery', gallery],
	['blocks-gallery-grid', gallery],
	['gallery', grid(/^gallery-columns-(\d+)$/, 0)],
	['wp-block-post-template', grid(/^columns-(\d+)$/, 600)],
	['wp-block-latest-posts', grid(/^columns-(\d+)$/, 600)],
]);

/**
 * Returns a function that gives the slot of the last element in a path from the root. It errs on the wide side,
 * because an image with `width: auto` is laid out no wider than its `sizes`. Without `given`, the root is content in a column.
 */
export function measureLayout(root: Parents, theme: Theme, given?: Slot): (path: readonly Element[]) => Slot {
	const content = toPixels(theme.setting('layout.contentSize')) ?? NO_LIMIT;
	const wide = toPixels(theme.setting('layout.wideSize') ?? content) ?? NO_LIMIT;
	const slots = new Map<Element, Slot>();

	function constrain(child: Element, slot: Slot): Slot {
		if (['alignfull', 'alignleft', 'alignright'].some((name) => hasClass(child, name))) return slot;
		return atMost(slot, hasClass(child, 'alignwide') ? wide : content);
	}

	function divide(parent: Parents, slot: Slot, grandparent: Element | undefined): void {
		const children = (parent.children as Nodes[]).filter((child) => child.type === 'element');
		const classes = parent.type === 'element' ? classesOf(parent) : [];
		const divider = classes.map((name) => DIVIDERS.get(name)).find(Boolean);
		const isConstrained = parent === root ? !given : hasThemeWidths(classes);
		const divided = parent.type === 'element' ? divider?.(parent, children, slot, grandparent) : undefined;
		for (const [index, child] of children.entries()) {
			slots.set(child, divided?.[index] ?? (isConstrained ? constrain(child, slot) : slot));
		}
	}

	return (path) => {
		let parent = root;
		let slot = given ?? VIEWPORT;
		for (const [depth, element] of path.entries()) {
			if (!slots.has(element)) divide(parent, slot, path[depth - 2]);
			slot = slots.get(element) ?? slot;
			parent = element;
		}
		return slot;
	};
}

/** A generated class may carry widths of the block's own, which are not in the markup. */
export function hasThemeWidths(classes: readonly string[]): boolean {
	return classes.includes('is-layout-constrained') && !classes.some((name) => name.startsWith('wp-container-'));
}

/** Whether the children of an element with this slot are no wider than content in a column would be. */
export function isColumn(element: Element | undefined, slot: Slot, theme: Theme): boolean {
	if (element && hasThemeWidths(classesOf(element))) return true;
	return widest(slot) <= (toPixels(theme.setting('layout.contentSize')) ?? NO_LIMIT);
}

function numberInClass(element: Element, pattern: RegExp): number | undefined {
	return classesOf(element)
		.map((name) => Number(pattern.exec(name)?.[1]))
		.find(Boolean);
}

function columns(parent: Element, children: Element[], slot: Slot): Slot[] {
	const stackedUntil = hasClass(parent, 'is-not-stacked-on-mobile') ? 0 : 781;
	const bases = children.map((child) => styleOf(child, 'flex-basis'));
	const taken = bases.reduce((sum, basis) => sum + (toFraction(basis) ?? 0), 0);
	const rest = (taken < 1 ? 1 - taken : 1) / bases.filter((basis) => !basis).length;
	return bases.map((basis) => {
		const share = basis ? toFraction(basis) : rest;
		return share
			? times(slot, Math.min(1, share), stackedUntil)
			: atMost(slot, toPixels(basis) ?? NO_LIMIT, stackedUntil);
	});
}

function mediaAndText(parent: Element, children: Element[], slot: Slot): Slot[] {
	const tracks = styleOf(parent, 'grid-template-columns').split(' ');
	const media = Math.min(0.99, tracks.map(toFraction).find(Boolean) ?? 0.5);
	const stackedUntil = hasClass(parent, 'is-stacked-on-mobile') ? 600 : 0;
	return children.map((child) =>
		times(slot, hasClass(child, 'wp-block-media-text__media') ? media : 1 - media, stackedUntil),
	);
}

/** A gallery has two columns on a phone, and the images of its last row grow to fill it. */
function gallery(parent: Element, children: Element[], slot: Slot, grandparent?: Element): Slot[] {
	const count = children.filter(({ tagName }) => tagName !== 'figcaption').length;
	// An old gallery's figure holds one list, which holds the images.
	const owner = (hasClass(parent, 'blocks-gallery-grid') && grandparent) || parent;
	const perRow = Math.min(numberInClass(owner, /^columns-(\d+)$/) ?? 3, 8);
	const inRow = (index: number, size: number): number => Math.max(1, Math.min(size, count - index + (index % size)));
	return children.map((_, index) => {
		const onPhone = inRow(index, Math.min(perRow, 2));
		return times(times(slot, 1 / onPhone), onPhone / inRow(index, perRow), 599);
	});
}

function grid(pattern: RegExp, stackedUntil: number): Divide {
	return (parent, children, slot) => {
		const cell = times(slot, 1 / (numberInClass(parent, pattern) ?? 1), stackedUntil);
		return children.map(() => cell);
	};
}
