import { blockClass } from '../attributes/generated-classes.ts';
import { isInMarkup } from '../attributes/read.ts';
import type { Attributes } from '../block.ts';
import type { BlockType } from '../block-type.ts';
import { elementFor } from './add-element.ts';
import { editAroundSlots, fitSlots, type InnerContent } from './slots.ts';
import { writeValue } from './write-value.ts';

/** The least markup that holds these attributes and this many inner blocks. */
export function buildContent(type: BlockType | undefined, attributes: Attributes, slots: number): InnerContent {
	const [outer] = type?.expects?.split(',') ?? [];
	const start = type && outer ? elementFor(outer, '', type.supports.className === false ? '' : blockClass(type)) : '';
	const sourced = Object.entries(type?.attributes ?? {}).filter(([key, it]) => isInMarkup(it) && key in attributes);
	const content = editAroundSlots([start], (empty, slot) =>
		sourced.reduce((html, [key, it]) => writeValue(html, it, attributes[key], { slot, reshapes: true }), empty),
	);
	return fitSlots(content, slots);
}
