import type { AnyBlock } from '../blocks/block.ts';
import type { BlockContext, BlockScope, Page } from '../render/page.ts';
import type { Post } from '../site/model.ts';

export function expandReferences(
	blocks: readonly AnyBlock[],
	_owner: Post | undefined,
	_page: Page,
): readonly AnyBlock[] {
	return blocks;
}

export function bindBlock(block: AnyBlock, _context: BlockContext, _page: Page): AnyBlock {
	return block;
}

export function isIncluded(_block: AnyBlock, _page: Page): boolean {
	return true;
}

export function contextProvidedBy({ type, attributes }: BlockScope): BlockContext | undefined {
	const pairs = Object.entries(type?.providesContext ?? {}).filter(([, attribute]) => attribute in attributes);
	return pairs.length > 0
		? Object.fromEntries(pairs.map(([key, attribute]) => [key, attributes[attribute]]))
		: undefined;
}

export async function resolveData(_scope: BlockScope, builtIn: unknown): Promise<unknown> {
	return builtIn;
}
