import type { AnyBlock, Attributes } from '../blocks/block.ts';

/** A block that a renderer makes for itself, and that renders as a saved one would. */
export function madeBlock(name: string, attributes: Attributes, content: string | AnyBlock[] = []): AnyBlock {
	const innerBlocks = typeof content === 'string' ? [] : content;
	const innerContent = typeof content === 'string' ? [content] : content.map(() => null);
	return { name, attributes, innerBlocks, innerContent, status: 'current', saved: { name, attributes } };
}
