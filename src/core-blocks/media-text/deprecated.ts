import type { ShapeClasses } from '../../blocks/block-type.ts';
import type { Deprecation } from '../../blocks/deprecation.ts';
import { customColorsInStyle, falseWithoutClass, keepClasses, withoutLater } from '../shared/deprecations.ts';

const BORDERS = /^has-(.+-)?border-color$/;
const FONTS = /^has-.+-font-(size|family)$/;
/** All that supports save, but for the class of a background colour. */
const SUPPORTS =
	/^(align|has-background$|has-.+-(font-size|font-family|gradient-background)$|has-(?!.+-background-color$).*color$)/;

/** Before WordPress 5.6, the image had no class for its size. */
const lacksSize = (html: string): boolean => /<img [^<>]*class="wp-image-\d+"/.test(html);

export const deprecated: Deprecation[] = [
	// It was wide by default. The editor makes every such block wide, but the page shows it so only with the class.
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
	// The editor reads these as the shape that did not stack by default. The class that stacks it stays in `className`.
	{
		attributes: { isStackedOnMobile: { type: 'boolean', default: false } },
		isEligible: (old, _, { html }) => Boolean(old.customBackgroundColor) || lacksSize(html),
		migrate: (old, _, saved) => (old.customBackgroundColor ? keepClasses(old, saved, SUPPORTS) : old),
	},
];

export const shapeClasses: ShapeClasses = (attributes, { html }, today) => {
	const isOldFill = attributes.imageFill && !html.includes('is-image-fill-element');
	const own = isOldFill ? [...withoutLater(today, /^is-image-fill/), 'is-image-fill'] : today;
	const first = withoutLater(own, SUPPORTS);
	if (lacksSize(html)) return [first];
	const withoutBorders = withoutLater(own, BORDERS);
	return [own, withoutBorders, withoutLater(withoutBorders, FONTS), first];
};
