import type { StylesOption } from '../options.ts';

/**
 * The cascade layers that confined CSS is in. Within a layer, order and specificity stay WordPress's.
 *
 * Our sheets follow the site's, so `own` comes after the site's layers. That keeps out its reset, and also its
 * utilities, whose names content may have by chance, as `size-full` and `columns-3`. The holder and components are
 * styled by the site too, so their rules are in `shared`, which Tailwind puts above its reset and below its classes.
 */
export function layersOf({ layer }: StylesOption) {
	const [own, shared] = layer ? [layer, layer] : ['gutenberg', 'components.gutenberg'];
	return {
		own,
		shared,
		/** From the lowest. A layer's own rules win over those of the layers inside it. */
		below: {
			holderReset: `${shared}.inherited`,
			html: `${shared}.html`,
			body: `${shared}.body`,
			reset: `${own}.reset`,
			hints: `${own}.hints`,
		},
	};
}

export const inLayer = (name: string, css: string): string => css && `@layer ${name}{${css}}`;
