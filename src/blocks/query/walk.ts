import type { AnyBlock } from '../block.ts';

/**
 * A block's place: its index among the top-level blocks, then among each level of inner blocks, from 0.
 * @example
 * const firstInSecond: BlockPath = [1, 0];
 */
export type BlockPath = readonly number[];

export interface Located<Found = AnyBlock> {
	/** The block that matched. */
	readonly block: Found;
	/** Its index among the top-level blocks, then among each level of inner blocks. */
	readonly path: BlockPath;
}

/** Every block at every depth, each before its inner blocks. */
export function allBlocks(blocks: readonly AnyBlock[], above: BlockPath = [], found: Located[] = []): Located[] {
	for (const [index, block] of blocks.entries()) {
		const path = [...above, index];
		found.push({ block, path });
		allBlocks(block.innerBlocks, path, found);
	}
	return found;
}

/**
 * The path of a block that you already hold, or `undefined` if this very object is not in the tree.
 * @example
 * const image = matchBlock(blocks, { name: 'core/image', flatten: true });
 * const path = image && pathOf(blocks, image);
 */
export function pathOf(blocks: readonly AnyBlock[], wanted: AnyBlock): BlockPath | undefined {
	return allBlocks(blocks).find(({ block }) => block === wanted)?.path;
}
