import { z } from 'zod';

const settings = z.strictObject({
	site: z.url({ protocol: /^https?$/ }).optional(),
	minutes: z.int().min(1).max(43_200).default(60),
});

export const previewOption = z
	.union([z.literal(false), z.literal(true).transform(() => settings.parse({})), settings])
	.default(false);
