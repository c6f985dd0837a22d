import { defineBlock } from '../../blocks/define-block.ts';
import { falseWithoutClass, withStyle } from '../old-shapes.ts';

/** The table's own palette, from before it used the theme's. */
const BACKGROUNDS = new Map<unknown, string>([
	['subtle-light-gray', '#f3f4f5'],
	['subtle-pale-green', '#e9fbe5'],
	['subtle-pale-blue', '#e7f5fe'],
	['subtle-pale-pink', '#fcf0ef'],
]);

export const table = defineBlock({
	name: 'core/table',
	deprecated: [
		falseWithoutClass('hasFixedLayout', 'has-fixed-layout'),
		{
			// A caption with this class was saved after the change, when the name could only be a theme's.
			isEligible: ({ backgroundColor, style }, _, { html }) =>
				!style && BACKGROUNDS.has(backgroundColor) && !html.includes('wp-element-caption'),
			selector: 'figure',
			migrate: ({ backgroundColor, ...rest }) =>
				withStyle(rest, 'color', { background: BACKGROUNDS.get(backgroundColor) }),
		},
	],
});
