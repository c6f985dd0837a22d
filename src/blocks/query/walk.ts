import type { AnyBlock } from '../block.ts';

/** A block's index among the top-level blocks, then among the inner blocks of each ancestor. */
export type BlockPath = readonly number[];

export interface Located<Found = AnyBlock> {
	readonly block: Found;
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

/** Where this very block is in the tree. */
export function pathOf(blocks: readonly AnyBlock[], wanted: AnyBlock): BlockPath | undefined {
	return allBlocks(blocks).find(({ block }) => block === wanted)?.path;
}
