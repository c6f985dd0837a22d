import { defineBlock } from '../../blocks/define-block.ts';
import { valueAt } from '../../values/json.ts';
import { alignOrNone, numbersWithUnit } from '../old-shapes.ts';

export const image = defineBlock({
	name: 'core/image',
	// The editor leaves the sizes of the oldest images as numbers.
	attributes: { align: alignOrNone, width: { type: ['string', 'number'] }, height: { type: ['string', 'number'] } },
	deprecated: [
		{
			isEligible: ({ behaviors }) => Boolean(valueAt(behaviors, 'lightbox')),
			migrate: ({ behaviors, ...rest }) => ({
				...rest,
				lightbox: { enabled: valueAt(behaviors, 'lightbox', 'enabled') },
			}),
		},
		{
			...numbersWithUnit('px', 'width', 'height'),
			selector: 'figure.wp-block-image.is-resized:not(:has(figcaption:not(.wp-element-caption)))',
		},
	],
});
