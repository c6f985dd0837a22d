import { z } from 'zod';

const settings = z.strictObject({
	/** Where the server that shows previews runs, if that is not Astro's `site`. */
	site: z.url({ protocol: /^https?$/ }).optional(),
	/** How long a link from the Preview button works. */
	minutes: z.int().min(1).max(43_200).default(60),
});

export const previewOption = z
	.union([z.literal(false), z.literal(true).transform(() => settings.parse({})), settings])
	.default(false);
