import { GutenbergError } from '../../errors/error.ts';
import type { AnyBlock } from '../block.ts';
import type { Block } from '../typed-block.ts';
import { allBlocks } from './walk.ts';

type WithIds<Tree> = Tree extends unknown
	? Omit<Tree, 'innerBlocks'> & {
			/** The block's path with dots, such as `2.0.1`. */
			readonly id: string;
			/** The `id` of its parent, or `null` at the top level. */
			readonly parentId: string | null;
		}
	: never;

/**
 * A block without its inner blocks, and with an `id` and a `parentId` in their place.
 * @example
 * const isTopLevel = (block: FlatBlock) => block.parentId === null;
 */
export type FlatBlock = WithIds<Block>;

/**
 * Every block at every depth in one list, in document order, each with its parent's id.
 * @example
 * const rows = flattenBlocks(blocks).map(({ id, parentId, name }) => ({ id, parentId, name }));
 */
export function flattenBlocks(blocks: readonly AnyBlock[]): FlatBlock[] {
	return allBlocks(blocks).map(({ block: { innerBlocks, ...fields }, path }) => ({
		id: path.join('.'),
		parentId: path.slice(0, -1).join('.') || null,
		...fields,
	})) as FlatBlock[];
}

/**
 * The tree that a flat list describes. Siblings keep the order of the list. A block whose parent is not in it is an
 * error.
 * @example
 * const withoutImages = unflattenBlocks(flattenBlocks(blocks).filter(({ name }) => name !== 'core/image'));
 */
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
