import type { Deprecation } from '../../blocks/deprecation.ts';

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
		isEligible: (_, __, saved) =>
			saved.html.includes('<') &&
			!saved.html.includes('wp-block-cover__background') &&
			!saved.select('span.has-background-dim'),
		migrate: (old) => (old.url ? old : { ...old, dimRatio: 100 }),
	},
	{
		isEligible: (_, innerBlocks, { html }) => innerBlocks.length === 0 && !html.includes('__inner-container'),
		selector: 'p, h2',
		migrate({ contentAlign: textAlign = 'center', ...rest }, _, saved) {
			const element = saved.select('p, h2');
			const attributes = {
				content: element?.html,
				style: { typography: { textAlign } },
				fontSize: 'large',
				placeholder: 'Write title…',
			};
			return [rest, [{ name: 'core/paragraph', element, attributes }]];
		},
	},
	{ name: 'core/cover-image' },
];
