import { blockClass } from '../attributes/generated-classes.ts';
import { isInMarkup } from '../attributes/read.ts';
import type { Attributes } from '../block.ts';
import type { BlockType } from '../block-type.ts';
import { elementFor } from './add-element.ts';
import { editAroundSlots, fitSlots, type InnerContent } from './slots.ts';
import { writeValue } from './write-value.ts';

/** The HTML of a block with no attributes: its outer element, where its definition says which that is. */
export function emptyContent(type: BlockType | undefined): string {
	if (!type) return '';
	const [outer = ''] = type.expects?.split(',') ?? [];
	const className = type.supports.className === false ? '' : blockClass(type);
	return type.core?.emptyHtml ?? (outer && elementFor(outer, '', className));
}

/** The least markup that holds these attributes and this many inner blocks. */
export function buildContent(type: BlockType | undefined, attributes: Attributes, slots: number): InnerContent {
	const sourced = Object.entries(type?.attributes ?? {}).filter(([key, it]) => isInMarkup(it) && key in attributes);
	const content = editAroundSlots([emptyContent(type)], (empty, slot) =>
		sourced.reduce((html, [key, it]) => writeValue(html, it, attributes[key], { slot, reshapes: true }), empty),
	);
	return fitSlots(content, slots);
}
