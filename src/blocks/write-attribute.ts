import { own } from '../values/json.ts';
import { isInMarkup } from './attributes/read.ts';
import { type AnyBlock, copyBlock } from './block.ts';
import type { BlockType } from './block-type.ts';
import { editAroundSlots } from './markup/slots.ts';
import { writeValue } from './markup/write-value.ts';

/**
 * A copy of the block with this value, in its markup if the attribute is sourced and in its comment if not.
 * As with WordPress's bindings, markup that has no element for the value stays as it is. HTML goes in unescaped.
 */
export function writeAttribute(block: AnyBlock, key: string, value: unknown, type: BlockType): AnyBlock {
	const definition = own(type.attributes, key);
	const attributes = { ...block.attributes, [key]: value };
	if (definition && isInMarkup(definition)) {
		const write = (html: string, slot: string): string =>
			writeValue(html, definition, value, { slot, reshapes: false });
		return copyBlock(block, { attributes, innerContent: editAroundSlots(block.innerContent, write) });
	}
	const saved = block.saved && { ...block.saved, attributes: { ...block.saved.attributes, [key]: value } };
	return copyBlock(block, { attributes, saved });
}
