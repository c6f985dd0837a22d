import type { AttributeDefinition, BlockType } from '../../src/blocks/block-type.ts';
import { addElement, elementFor } from '../../src/blocks/markup/add-element.ts';
import { parseHtml } from '../../src/blocks/markup/html-tree.ts';
import { element } from '../../src/render/html.ts';
import { isWritable } from './controls.ts';

/** The HTML that a new block starts from: its wrapper, with an empty element for each attribute that lives in markup. */
export function skeletonOf({ name, expects, attributes }: BlockType): string {
	const className = `wp-block-${name.replace('/', '-')}`;
	const written = Object.values(attributes).filter(isWritable);
	// Such an attribute is all of the block's HTML, so a wrapper would become part of its value.
	if (written.some(({ source, selector }) => !selector && source !== 'attribute' && source !== 'text')) return '';
	const [outer] = expects?.split(',') ?? [];
	const wrapper = outer ? elementFor(outer.trim(), '', className) : element('div', { class: className }, '');
	return written.reduce((html, { selector }) => {
		const root = parseHtml(html);
		return !selector || root.select(selector) ? html : addElement(html, root, selector);
	}, wrapper);
}

/** Whether a new block has a place for the value. Not every selector says what element it wants, as `li + li` does not. */
export function hasPlaceFor({ source, selector }: AttributeDefinition, skeleton: string): boolean {
	if (!source || source === 'meta') return true;
	return selector ? parseHtml(skeleton).select(selector) !== undefined : source !== 'attribute';
}
