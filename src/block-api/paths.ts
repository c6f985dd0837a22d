import { type AnyBlock, type Attributes, copyBlock } from '../blocks/block.ts';
import { changeAttributes } from '../blocks/edit/change-attributes.ts';
import { type BlockInput, toBlock } from '../blocks/edit/new-block.ts';
import { addSlots, fitSlots, type InnerContent, removeSlot } from '../blocks/markup/slots.ts';
import type { BlockPath } from '../blocks/query/walk.ts';
import type { Block } from '../blocks/typed-block.ts';
import { GutenbergError } from '../errors/error.ts';
import { type BlocksOptions, registryOf } from './parse-blocks.ts';
import { attributesInMarkup } from './serialize.ts';

type Blocks = readonly AnyBlock[];
type Inputs = BlockInput | readonly BlockInput[];

/**
 * The block at a path, or `undefined` if there is none.
 * @example
 * const firstInSecond = getBlock(blocks, [1, 0]);
 */
export function getBlock(blocks: Blocks, path: BlockPath): Block | undefined {
	const [index, ...rest] = path;
	const block = index === undefined ? undefined : blocks[index];
	return block && rest.length > 0 ? getBlock(block.innerBlocks, rest) : (block as Block | undefined);
}

function noBlockAt(path: BlockPath): GutenbergError {
	return new GutenbergError(
		'invalid-argument',
		`There is no block at ${JSON.stringify(path)}.`,
		'A path is a list of indexes from 0, as locateBlocks gives. An insertion or a removal shifts the paths after it.',
	);
}

function existingBlock(blocks: Blocks, path: BlockPath): AnyBlock {
	const block = Array.isArray(path) && path.every(Number.isInteger) ? getBlock(blocks, path) : undefined;
	if (!block) throw noBlockAt(path);
	return block;
}

function withSlots(parent: AnyBlock, index: number, growth: number): InnerContent {
	const content = fitSlots(parent.innerContent, parent.innerBlocks.length);
	return growth < 0 ? removeSlot(content, index) : addSlots(content, index, growth);
}

/** As `toSpliced`, at a path. Only the ancestors are copied. */
function splice(blocks: Blocks, [index = 0, ...rest]: BlockPath, removed: number, added: Blocks): Block[] {
	if (rest.length === 0) return [...blocks.slice(0, index), ...added, ...blocks.slice(index + removed)] as Block[];
	const parent = blocks[index] as AnyBlock;
	const growth = rest.length === 1 ? added.length - removed : 0;
	const innerBlocks = splice(parent.innerBlocks, rest, removed, added);
	const innerContent = growth === 0 ? parent.innerContent : withSlots(parent, rest[0] as number, growth);
	return blocks.with(index, copyBlock(parent, { innerBlocks, innerContent })) as Block[];
}

function toBlocks(inputs: Inputs, tree: Blocks, options?: BlocksOptions): AnyBlock[] {
	const registry = registryOf(tree[0], options);
	return ([inputs].flat() as BlockInput[]).map((input) => toBlock(input, registry));
}

/**
 * Returns a new list with one block or several inserted, so that the first has this path. That may be one past its last
 * sibling.
 * @example
 * const edited = insertBlock(blocks, [0], { name: 'core/heading', attributes: { content: 'Tides' } });
 */
export function insertBlock(blocks: Blocks, path: BlockPath, added: Inputs, options?: BlocksOptions): Block[] {
	const index = Array.isArray(path) ? path.at(-1) : undefined;
	if (!Number.isInteger(index)) throw noBlockAt(path);
	const siblings = path.length > 1 ? existingBlock(blocks, path.slice(0, -1)).innerBlocks : blocks;
	if (index < 0 || index > siblings.length) throw noBlockAt(path);
	return splice(blocks, path, 0, toBlocks(added, blocks, options));
}

/**
 * Returns a new list with one block or several added after the last inner block of the one at this path. The empty path
 * stands for the top level.
 * @example
 * const edited = appendBlock(blocks, [], { name: 'core/paragraph', attributes: { content: 'The end.' } });
 */
export function appendBlock(blocks: Blocks, path: BlockPath, added: Inputs, options?: BlocksOptions): Block[] {
	const siblings = path.length === 0 ? blocks : existingBlock(blocks, path).innerBlocks;
	return insertBlock(blocks, [...path, siblings.length], added, options);
}

/**
 * Returns a new list with one block or several in the place of the one at this path. A path that leads nowhere is an
 * error.
 * @example
 * const edited = replaceBlock(blocks, [0], { name: 'core/separator' });
 */
export function replaceBlock(blocks: Blocks, path: BlockPath, added: Inputs, options?: BlocksOptions): Block[] {
	existingBlock(blocks, path);
	return splice(blocks, path, 1, toBlocks(added, blocks, options));
}

/**
 * Returns a new list without the block at this path and its inner blocks. The paths of later siblings shift.
 * @example
 * const edited = removeBlock(blocks, [0]);
 */
export function removeBlock(blocks: Blocks, path: BlockPath): Block[] {
	return replaceBlock(blocks, path, []);
}

/**
 * Returns a new list in which the block at this path has these attributes, and keeps its others. Each is written where
 * WordPress reads it, in the comment or in the HTML. `undefined` removes one, and a value of the wrong type is an
 * error.
 * @example
 * const edited = updateAttributes(blocks, [0], { anchor: 'tides' });
 */
export function updateAttributes(
	blocks: Blocks,
	path: BlockPath,
	changes: Attributes,
	options?: BlocksOptions,
): Block[] {
	const block = existingBlock(blocks, path);
	const registry = registryOf(block, options);
	const after = { ...block.attributes, ...changes };
	return splice(blocks, path, 1, [changeAttributes(block, attributesInMarkup(block, registry), after, registry)]);
}
