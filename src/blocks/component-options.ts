import { z } from 'zod';

/** The fields with which a block, a shortcode or an embed provider names the user's component. */
export const componentOptions = {
	/** A path from the project's root, or a package's export. */
	component: z.string().min(1).optional(),
	/** Makes it an island: `client:<directive>`, or a directive with its value, such as `{ media: '(min-width: 40em)' }`. */
	client: z
		.union([
			z.string().regex(/^[a-z][\w-]*$/i, 'Expected a directive such as "load", "idle", "visible" or "only"'),
			z.record(z.string().regex(/^[a-z][\w-]*$/i), z.json()),
		])
		.optional(),
	/** Makes it a server island. */
	server: z.literal('defer').optional(),
};

export type ComponentOptions = z.infer<z.ZodObject<typeof componentOptions>>;

/** A user's component, under the key by which segments call it: a block's name, `shortcode:<tag>` or `embed:<name>`. */
export interface ComponentUse extends ComponentOptions {
	key: string;
	component: string;
}
