import { GutenbergError } from '../../errors/error.ts';
import { readerOf } from '../attributes/read.ts';
import { type AnyBlock, makeBlock } from '../block.ts';
import type { Registry } from '../block-type.ts';
import { BLOCK_NAME } from '../check-definition.ts';
import type { NewBlock } from '../deprecation.ts';
import { emptyContent } from '../markup/build-content.ts';
import { fitSlots } from '../markup/slots.ts';
import { FREEFORM } from '../parse.ts';
import { changeAttributes } from './change-attributes.ts';

/**
 * A parsed block, or one described by its name, attributes and inner blocks. A described one gets the least markup that
 * holds its attributes. That is what the editor saves for core's text, media, embeds, groups, columns and buttons. For
 * any other block, parse what the editor saves.
 * @example
 * const heading: BlockInput = { name: 'core/heading', attributes: { content: 'Tides', level: 3 } };
 */
export type BlockInput = AnyBlock | Omit<NewBlock, 'element'>;

/** A described block gets the least markup that holds its attributes and inner blocks. */
export function toBlock(input: BlockInput, registry: Registry): AnyBlock {
	if (typeof input?.name !== 'string' || !BLOCK_NAME.test(input.name)) {
		throw new GutenbergError(
			'invalid-argument',
			`${JSON.stringify(input?.name ?? input)} is not a block, nor the name of one.`,
			"Pass a block from parseBlocks, or an object such as { name: 'core/paragraph', attributes: { content: 'Hi' } }.",
		);
	}
	if ('innerContent' in input) return input;
	const { name } = input;
	const type = registry.get(name);
	const innerBlocks = (input.innerBlocks ?? []).map((inner) => toBlock(inner, registry));
	const html = emptyContent(type);
	const saved = name === FREEFORM ? undefined : { name, attributes: {} };
	const innerContent = fitSlots(html ? [html] : [], innerBlocks.length);
	const status = type ? 'current' : 'unknown';
	const empty = makeBlock({ name, innerBlocks, innerContent, status, saved }, { registry, read: readerOf(type, html) });
	return changeAttributes(empty, empty.attributes, { ...empty.attributes, ...input.attributes }, registry);
}
