import type { Root } from 'hast';
import { eachElement, lineOf, stringOf } from '../html/nodes.ts';

export interface Heading {
	depth: number;
	text: string;
	/** The heading's `id`, or empty if it has none. */
	slug: string;
}

export function headingsOf(tree: Root): Heading[] {
	const headings: Heading[] = [];
	eachElement(tree, (element) => {
		const { tagName } = element;
		if (tagName.length === 2 && /h[1-6]/.test(tagName)) {
			const text = lineOf(element);
			if (text) headings.push({ depth: Number(tagName[1]), text, slug: stringOf(element, 'id') });
		}
		return tagName !== 'template';
	});
	return headings;
}
