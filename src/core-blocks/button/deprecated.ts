import { classesOf } from '../../blocks/attributes/generated-classes.ts';
import { defineBlock } from '../../blocks/define-block.ts';
import { valueAt } from '../../values/json.ts';
import {
	colorCode,
	customColorsInStyle,
	fontFamilyAsSlug,
	TEXT_ALIGNMENTS,
	textAlignInStyle,
	withClass,
	withoutClass,
	withStyle,
} from '../old-shapes.ts';

export const button = defineBlock({
	name: 'core/button',
	deprecated: [
		{
			isEligible: ({ width }) => typeof width === 'number',
			migrate: ({ width, ...rest }) => withStyle(rest, 'dimensions', { width: width && `${width}%` }),
		},
		textAlignInStyle,
		// The class came in after the family moved, so a family beside it is a custom one.
		{ ...fontFamilyAsSlug, selector: 'a:not(.wp-element-button)' },
		{
			isEligible: (old) => typeof (old.borderRadius ?? valueAt(old.style, 'border', 'radius')) === 'number',
			migrate({ borderRadius, ...rest }) {
				const radius = borderRadius ?? valueAt(rest.style, 'border', 'radius');
				return withStyle(rest, 'border', { radius: radius && `${radius}px` });
			},
		},
		customColorsInStyle,
		{
			isEligible: ({ align }) => TEXT_ALIGNMENTS.includes(align),
			migrate: ({ align, ...rest }) => withClass(rest, `align${align}`),
		},
		{
			isEligible: (old) => classesOf(old).includes('is-style-squared'),
			migrate: (old) => withoutClass(old, 'is-style-squared'),
		},
		{
			isEligible: (old) => Boolean(colorCode(old.color) || colorCode(old.textColor)),
			migrate: ({ color, textColor, ...rest }) =>
				withStyle(rest, 'color', { background: colorCode(color), text: colorCode(textColor) }),
		},
	],
});
