import { GutenbergError } from '../../errors/error.ts';
import type { AnyBlock } from '../block.ts';
import type { Block } from '../typed-block.ts';
import { allBlocks } from './walk.ts';

type WithIds<Tree> = Tree extends unknown
	? Omit<Tree, 'innerBlocks'> & { readonly id: string; readonly parentId: string | null }
	: never;

/** A block without its inner blocks. Its `id` is its path, such as `2.0.1`. */
export type FlatBlock = WithIds<Block>;

/** Every block in document order, each with its parent's id. */
export function flattenBlocks(blocks: readonly AnyBlock[]): FlatBlock[] {
	return allBlocks(blocks).map(({ block: { innerBlocks, ...fields }, path }) => ({
		id: path.join('.'),
		parentId: path.slice(0, -1).join('.') || null,
		...fields,
	})) as FlatBlock[];
}

/** The tree that a flat list describes. Siblings keep the order of the list. */
export function unflattenBlocks(list: readonly WithIds<AnyBlock>[]): Block[] {
	const top: AnyBlock[] = [];
	const children = new Map<string | null, AnyBlock[]>(list.map(({ id }) => [id, []]));
	children.set(null, top);
	for (const { id, parentId, ...fields } of list) {
		children.get(parentId ?? null)?.push({ ...fields, innerBlocks: children.get(id) ?? [] });
	}
	if (children.size <= list.length || allBlocks(top).length !== list.length) {
		throw new GutenbergError(
			'invalid-argument',
			'The list is not a tree: two blocks have one id, or a parentId does not lead to a top-level block.',
			'When you leave a block out of the list, leave out its descendants too.',
		);
	}
	return top as Block[];
}
