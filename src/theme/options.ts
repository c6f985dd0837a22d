import { z } from 'zod';

/** Identifiers with dots between them. A layer cannot be named by one of the keywords that every property takes. */
const LAYER_NAME =
	/^(?:(?!(?:initial|inherit|unset|revert|revert-layer|default)(?:\.|$))(?:--|-?[a-z_\u00a0-\uffff])[\w\u00a0-\uffff-]*(?:\.(?!$)|$))+$/i;

const styles = z.strictObject({
	scope: z.enum(['page', 'content']).default('page'),
	layer: z
		.string()
		.regex(LAYER_NAME, "Expected the name of a cascade layer, such as 'wordpress' or 'vendor.blog'")
		.optional(),
	theme: z.boolean().default(true),
});

export type StylesOption = z.output<typeof styles>;

export const styleOptions = {
	styles: styles.prefault({}),
	theme: z
		.union([z.string().min(1), z.instanceof(URL), z.literal(false)], {
			error: "Expected the path of a theme.json or of a theme's folder, or false.",
		})
		.optional(),
};
