import type { Element, ElementContent, Nodes, Parents, Properties } from 'hast';
import { collapseSpace } from './white-space.ts';

/** Visits each element in document order. Returning `false` passes over its descendants. */
export function eachElement(parent: Parents, visit: (element: Element, parent: Parents) => unknown): void {
	for (const child of parent.children as Nodes[]) {
		// A plugin such as Shiki leaves a root where it replaced an element.
		if (child.type === 'root') eachElement(child, visit);
		else if (child.type === 'element' && visit(child, parent) !== false) eachElement(child.content ?? child, visit);
	}
}

/** What `eachElement` visits. Several passes go through a list sooner than each through the tree. */
export function elementsOf(parent: Parents, found: Element[] = []): Element[] {
	for (const child of parent.children as Nodes[]) {
		if (child.type === 'element') found.push(child);
		if (child.type === 'element' || child.type === 'root') elementsOf((child as Element).content ?? child, found);
	}
	return found;
}

/** The descendants that pass a test, or that have this tag name. */
export function findElements(parent: Parents, wanted: string | ((element: Element) => boolean)): Element[] {
	const found: Element[] = [];
	eachElement(parent, (element) => {
		if (typeof wanted === 'string' ? element.tagName === wanted : wanted(element)) found.push(element);
	});
	return found;
}

type Replace = (element: Element) => ElementContent[] | undefined;

/** The nodes with what `replace` gives in the place of each element. Nothing leaves it there. It is the same list if none changes. */
export function withReplaced(nodes: ElementContent[], replace: Replace): ElementContent[] {
	let changed: ElementContent[] | undefined;
	for (let index = 0; index < nodes.length; index++) {
		const node = nodes[index] as ElementContent;
		const others = node.type === 'element' ? replace(node) : undefined;
		if (others && !(others.length === 1 && others[0] === node)) {
			changed ??= nodes.slice(0, index);
			for (const other of others) changed.push(other);
		} else changed?.push(node);
	}
	return changed ?? nodes;
}

/** Puts what `replace` gives in the place of each child element. */
export function replaceChildren(parent: Parents, replace: Replace): void {
	parent.children = withReplaced(parent.children as ElementContent[], replace);
}

/** A copy of a node with other children, or the node itself if they are its own. */
export function withChildren<Parent extends Parents>(parent: Parent, children: ElementContent[]): Parent {
	return children === parent.children ? parent : { ...parent, children };
}

/** The text that a reader sees, with a line break for each `<br>`. */
export function textOf(node: Nodes): string {
	if (node.type === 'text') return node.value;
	if (node.type === 'element' && node.tagName === 'br') return '\n';
	if (node.type === 'element' && (node.tagName === 'script' || node.tagName === 'style')) return '';
	return 'children' in node ? node.children.map(textOf).join('') : '';
}

/** The same on one line. */
export function lineOf(node: Nodes): string {
	return collapseSpace(textOf(node)).trim();
}

const LETTERS_KEPT = 60;
const UNSHOWN = new Set(['script', 'style', 'template', 'noscript']);

/** The first letters of a node's text, after those of `before`. Two renderings of it can be told alike by them. */
export function firstLetters(node: Nodes, before = ''): string {
	if (node.type === 'text') return (before + node.value.replace(/[^\p{L}\p{N}]+/gu, '')).slice(0, LETTERS_KEPT);
	if (node.type !== 'element' || UNSHOWN.has(node.tagName)) return before;
	return node.children.reduce((text, child) => (text.length < LETTERS_KEPT ? firstLetters(child, text) : text), before);
}

export function classesOf({ properties: { className } }: Element): string[] {
	return Array.isArray(className) ? className.map(String) : [];
}

export function hasClass({ properties: { className } }: Element, name: string): boolean {
	return Array.isArray(className) && className.includes(name);
}

export function hasAnyClass({ properties: { className } }: Element, names: readonly string[]): boolean {
	if (Array.isArray(className)) for (const name of className) if (names.includes(name as string)) return true;
	return false;
}

/** A property that is text, or else an empty string. */
export function stringOf({ properties }: Element, property: string): string {
	const value = properties[property];
	return typeof value === 'string' ? value : '';
}

export function isBlank(node: Nodes): boolean {
	return node.type === 'text' && !/\S/.test(node.value);
}

/** An element. Strings among its children are text, and children that are not set are left out. */
export function build(
	tagName: string,
	properties: Properties,
	...children: (ElementContent | string | false | undefined)[]
): Element {
	const nodes = children.flatMap((child): ElementContent[] =>
		child ? [typeof child === 'string' ? { type: 'text', value: child } : child] : [],
	);
	return { type: 'element', tagName, properties, children: nodes };
}
