import { supportClasses } from '../../blocks/attributes/generated-classes.ts';
import type { ShapeClasses } from '../../blocks/block-type.ts';
import type { Deprecation, SavedMarkup } from '../../blocks/deprecation.ts';
import { savedElements } from './saved.ts';

/** The classes of an old name, and of values that migrations replace. */
const OF_DROPPED_VALUES = /^(wp-block-cover-image|has-(left|right)-content|has-background-dim-\d+)$/;

/** Until the overlay had an element of its own, its classes were on the outer one. */
const lacksOverlay = (saved: SavedMarkup): boolean =>
	saved.html.includes('<') &&
	!saved.html.includes('wp-block-cover__background') &&
	!saved.select('span.has-background-dim');

export const shapeClasses: ShapeClasses = (attributes, saved) => {
	const { '': outer, '.wp-block-cover__background': overlay } = savedElements(attributes);
	const own = [...(outer?.classes ?? []), ...supportClasses({ align: attributes.align })];
	if (lacksOverlay(saved)) {
		const ofDropped = saved.select('*')?.classes.filter((name) => OF_DROPPED_VALUES.test(name)) ?? [];
		return [[...own, ...(overlay?.classes ?? []), ...ofDropped]];
	}
	// Colours, typography and borders came after the picture had left the outer element's style.
	const hasPicture = saved.select('*')?.attribute('style')?.includes('background-image');
	if (hasPicture || !saved.html.includes('wp-block-cover__background')) return [own];
	return [[...own, ...supportClasses({ ...attributes, gradient: undefined })], own];
};

export const deprecated: Deprecation[] = [
	{
		attributes: { alt: { type: 'string', source: 'attribute', selector: 'img', attribute: 'alt' } },
		isEligible: (_, __, { html }) => / alt="[^"]/.test(html),
	},
	// The editor now picks an overlay from the image. Before that, any overlay was the author's choice.
	{
		isEligible: (old) =>
			old.isUserOverlayColor === undefined && (old.overlayColor ?? old.customOverlayColor) !== undefined,
		migrate: (old) => ({ ...old, isUserOverlayColor: true }),
	},
	// Until the overlay had an element of its own, `dimRatio` was 50 by default, and 100 where there was no image.
	{
		attributes: { dimRatio: { type: 'number', default: 50 } },
		isEligible: (_, __, saved) => lacksOverlay(saved),
		migrate: (old) => (old.url ? old : { ...old, dimRatio: 100 }),
	},
	{
		isEligible: (_, innerBlocks, { html }) => innerBlocks.length === 0 && !html.includes('__inner-container'),
		selector: 'p, h2, .wp-block-cover:empty, .wp-block-cover-image:empty, .wp-block-cover > video:only-child',
		migrate({ contentAlign: textAlign = 'center', ...rest }, _, saved) {
			const element = saved.select('p, h2');
			const attributes = {
				content: element?.html ?? '',
				style: { typography: { textAlign } },
				fontSize: 'large',
				placeholder: 'Write title…',
			};
			// As in the editor, a cover with no title gets an empty paragraph.
			return [rest, [{ name: 'core/paragraph', element, attributes }]];
		},
	},
	{ name: 'core/cover-image' },
];
