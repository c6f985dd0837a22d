import { type AnyBlock, copyBlock } from '../../blocks/block.ts';
import type { BlockPage } from '../../render/page.ts';

/** A group with the HTML that opens and closes it. */
export interface Wrapper {
	block: AnyBlock;
	opening: string;
	closing: string;
}

/**
 * Most templates are parts around one group, which may hold parts around another. These are those groups, the outermost
 * first. Only what lies inside the last differs from page to page, so all around it can be rendered once.
 */
export function wrappersOf(blocks: readonly AnyBlock[], page: BlockPage): Wrapper[] {
	const [block, ...others] = blocks.filter(({ name }) => name !== 'core/template-part');
	if (block?.name !== 'core/group' || others.length > 0 || page.registry.get(block.name)?.component) return [];
	const { innerBlocks, innerContent } = block;
	const [opening, closing] = [innerContent[0], innerContent.at(-1)];
	if (innerBlocks.length === 0 || !opening || !closing) return [];
	return [{ block, opening, closing }, ...wrappersOf(innerBlocks, page)];
}

/** The blocks with `html` in the place of all that lies inside the last wrapper. */
export function withMiddle(
	blocks: readonly AnyBlock[],
	[wrapper, ...inner]: readonly Wrapper[],
	html: string,
): AnyBlock[] {
	return blocks.map((block) => {
		if (block !== wrapper?.block) return block;
		if (inner.length > 0) return copyBlock(block, { innerBlocks: withMiddle(block.innerBlocks, inner, html) });
		return copyBlock(block, { innerBlocks: [], innerContent: [wrapper.opening, html, wrapper.closing] });
	});
}
