import { defineBlock } from '../../blocks/define-block.ts';
import { customColorsInStyle, falseWithoutClass, keepClasses } from '../old-shapes.ts';

export const mediaText = defineBlock({
	name: 'core/media-text',
	deprecated: [
		// It was wide by default.
		{
			isEligible: ({ align }, _, { html }) => align === undefined && html.includes('alignwide'),
			selector: '.wp-block-media-text.alignwide',
			migrate: (old) => ({ ...old, align: 'wide' }),
		},
		customColorsInStyle,
		{
			...falseWithoutClass('isStackedOnMobile', 'is-stacked-on-mobile'),
			attributes: { align: { type: 'string', default: 'wide' } },
		},
		// The image had no class for its size yet.
		{
			isEligible: (old, _, { html }) =>
				Boolean(old.customBackgroundColor) || /<img [^<>]*class="wp-image-\d+"/.test(html),
			migrate: (old, _, saved) =>
				keepClasses(old, saved, old.customBackgroundColor ? /^(align|has-background$)/ : /^align/),
		},
	],
});
