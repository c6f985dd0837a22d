import { z } from 'zod';

export const styleOptions = {
	/** The path of a theme.json or of a theme's folder. The default is the source's theme, and `false` writes no CSS. */
	theme: z
		.union([z.string().min(1), z.instanceof(URL), z.literal(false)], {
			error: "Expected the path of a theme.json or of a theme's folder, or false.",
		})
		.optional(),
};
