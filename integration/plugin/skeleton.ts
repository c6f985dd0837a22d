import type { AttributeDefinition, BlockType } from '../../src/blocks/block-type.ts';
import { addElement, elementFor } from '../../src/blocks/markup/add-element.ts';
import { type HtmlElement, parseMarkupElement } from '../../src/html/html-element.ts';
import { element } from '../../src/html/write.ts';
import { isWritable } from './controls.ts';

/** The HTML that a new block starts from: its wrapper, with an empty element for each attribute that lives in markup. */
export function skeletonOf({ name, expects, attributes }: BlockType): string {
	const className = `wp-block-${name.replace('/', '-')}`;
	const written = Object.values(attributes).filter((it) => isWritable(it));
	// Such an attribute is all of the block's HTML, so a wrapper would become part of its value.
	if (written.some(({ source, selector }) => !selector && (source === 'html' || source === 'rich-text'))) return '';
	const [outer] = expects?.split(',') ?? [];
	const wrapper = outer ? elementFor(outer.trim(), '', className) : element('div', { class: className }, '');
	return withPlaces(wrapper, written, []);
}

/** `path` has the selectors of the queries around the attributes. A query gets one item, which is the model of all. */
function withPlaces(html: string, definitions: AttributeDefinition[], path: string[]): string {
	return definitions.reduce((before, { selector, query }) => {
		const scope = path.reduce<HtmlElement | undefined>(
			(outer, step) => outer?.select(step),
			parseMarkupElement(before),
		);
		if (!scope || !selector) return before;
		const grown = scope.select(selector) ? before : addElement(before, scope, selector);
		return withPlaces(grown, Object.values(query ?? {}), [...path, selector]);
	}, html);
}

/** Whether a new block has a place for the value. Not every selector says what element it wants, as `li + li` does not. */
export function hasPlaceFor({ source, selector, query = {} }: AttributeDefinition, scope: HtmlElement): boolean {
	if (!source || source === 'meta') return true;
	if (!selector) return source !== 'query' && (scope.tag !== '' || (source !== 'attribute' && source !== 'tag'));
	const place = scope.select(selector);
	return place !== undefined && Object.values(query).every((inner) => hasPlaceFor(inner, place));
}
