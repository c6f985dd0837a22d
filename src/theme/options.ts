import { z } from 'zod';

/** Identifiers with dots between them. A layer cannot be named by one of the keywords that every property takes. */
const LAYER_NAME =
	/^(?:(?!(?:initial|inherit|unset|revert|revert-layer|default)(?:\.|$))(?:--|-?[a-z_\u00a0-\uffff])[\w\u00a0-\uffff-]*(?:\.(?!$)|$))+$/i;

const styles = z.strictObject({
	/** `'content'` keeps WordPress's CSS inside `<Content>` and `<Blocks>`, and the site's reset out of them. */
	scope: z.enum(['page', 'content']).default('page'),
	/** The cascade layer that the CSS goes in, such as `'wordpress'`. */
	layer: z
		.string()
		.regex(LAYER_NAME, "Expected the name of a cascade layer, such as 'wordpress' or 'vendor.blog'")
		.optional(),
	/** `false` keeps the layout of blocks, and leaves fonts and colours to the site. */
	theme: z.boolean().default(true),
});

export type StylesOption = z.output<typeof styles>;

export const styleOptions = {
	/**
	 * How WordPress's CSS shares a page with the site's own.
	 * @example styles: { scope: 'content' }
	 */
	styles: styles.prefault({}),
	/** The path of a theme.json or of a theme's folder. The default is the source's theme, and `false` writes no CSS. */
	theme: z
		.union([z.string().min(1), z.instanceof(URL), z.literal(false)], {
			error: "Expected the path of a theme.json or of a theme's folder, or false.",
		})
		.optional(),
};
