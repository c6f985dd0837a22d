import { type AnyBlock, ownHtml } from '../../blocks/block.ts';
import { defineBlock } from '../../blocks/define-block.ts';
import { customColorsInStyle } from '../old-shapes.ts';

/** Before there was a column block, each block named its column in a class. */
function columnOf(block: AnyBlock): number | undefined {
	const html = block.name === 'core/column' ? '' : ownHtml(block);
	const number = /\blayout-column-(\d+)/.exec(html.slice(0, html.indexOf('>') + 1))?.[1];
	return number === undefined ? undefined : Number(number);
}

export const columns = defineBlock({
	name: 'core/columns',
	deprecated: [
		customColorsInStyle,
		{
			isEligible: (_, innerBlocks) => innerBlocks.some((block) => columnOf(block) !== undefined),
			migrate(old, blocks) {
				const groups = new Map<number, AnyBlock[]>();
				for (const block of blocks) {
					const number = columnOf(block) ?? 1;
					if (!groups.get(number)?.push(block)) groups.set(number, [block]);
				}
				const sorted = [...groups].sort(([one], [other]) => one - other);
				return [old, sorted.map(([, innerBlocks]) => ({ name: 'core/column', innerBlocks }))];
			},
		},
	],
});
