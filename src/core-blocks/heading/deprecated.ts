import { defineBlock } from '../../blocks/define-block.ts';
import { alignAsTextAlign, customColorsInStyle, textAlignInStyle } from '../old-shapes.ts';

const levelOf = (html: string): number => Number(/^\s*<h([1-6])/.exec(html)?.[1] ?? 2);

export const heading = defineBlock({
	name: 'core/heading',
	deprecated: [
		textAlignInStyle,
		alignAsTextAlign,
		customColorsInStyle,
		// The level was once saved only as the tag.
		{
			isEligible: ({ level }, _, { html }) => level === undefined && levelOf(html) !== 2,
			migrate: (old, _, { html }) => ({ ...old, level: levelOf(html) }),
		},
	],
});
