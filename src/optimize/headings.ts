import type { Element, Nodes, Root } from 'hast';
import { openedAt } from '../html/markers.ts';
import { lineOf, stringOf } from '../html/nodes.ts';
import { plainText } from '../html/strip-tags.ts';
import { asObject } from '../values/json.ts';
import type { OptimizePage } from './page.ts';

export interface Heading {
	/** From 1 for `<h1>` to 6. */
	depth: number;
	/** The heading as plain text. */
	text: string;
	/** The heading's `id`, or empty if it has none. With the option `headingIds`, every heading has one. */
	slug: string;
}

interface FoundHeading extends Heading {
	setId(id: string): void;
}

/** The headings that the user's components render, by the index of the call. */
export type ComponentHeadings = ReadonlyMap<number, FoundHeading>;

/** A component gets its heading's id as the attribute `anchor`. */
export async function componentHeadings({ placeholders, registry }: OptimizePage): Promise<ComponentHeadings> {
	const headings = new Map<number, FoundHeading>();
	for (const [index, { component, props }] of (await placeholders.componentCalls()).entries()) {
		const attributes = asObject(props.attributes);
		const shown = registry.get(component)?.core?.asHeading?.(attributes);
		if (!shown) continue;
		const heading: FoundHeading = {
			depth: shown.depth,
			text: plainText(shown.html),
			slug: typeof attributes.anchor === 'string' ? attributes.anchor : '',
			setId(anchor) {
				heading.slug = anchor;
				props.attributes = { ...attributes, anchor };
			},
		};
		headings.set(index, heading);
	}
	return headings;
}

function headingOf(element: Element): FoundHeading {
	const setId = (id: string): void => void Object.assign(element.properties, { id });
	return { depth: Number(element.tagName[1]), text: lineOf(element), slug: stringOf(element, 'id'), setId };
}

/** Those that have text, in the page's order. */
export function headingsIn(tree: Root, components: ComponentHeadings): FoundHeading[] {
	const headings: FoundHeading[] = [];
	const visit = (node: Nodes): void => {
		if (node.type === 'comment' && components.size > 0) {
			const heading = components.get(openedAt(node.value) ?? -1);
			if (heading) headings.push(heading);
		} else if (node.type === 'element' && node.tagName.length === 2 && /h[1-6]/.test(node.tagName)) {
			headings.push(headingOf(node));
		}
		// A template's `content` is not shown, and is none of its children.
		if (node.type !== 'element' && node.type !== 'root') return;
		for (const child of node.children) if (child.type !== 'text') visit(child);
	};
	visit(tree);
	return headings.filter(({ text }) => text);
}

export function headingsOf(tree: Root, components: ComponentHeadings = new Map()): Heading[] {
	return headingsIn(tree, components).map(({ depth, text, slug }) => ({ depth, text, slug }));
}
