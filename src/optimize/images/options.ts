import { z } from 'zod';

/** The longest side that WebP can hold. */
export const MAX_SIDE = 16_383;

const limit = z.number().int().positive();

const settings = z.strictObject({
	uploads: z.string().min(1).optional(),
	format: z.enum(['webp', 'avif']).default('webp'),
	widths: z.array(limit.max(MAX_SIDE)).min(1).default([240, 480, 800, 1200, 1600, 2048]),
	quality: limit.max(100).optional(),
	maxBytes: limit.default(50_000_000),
	maxPixels: limit.default(120_000_000),
	maxFileBytes: limit.default(100_000_000),
});

export type ImageSettings = z.output<typeof settings>;

export const imageOptions = {
	images: z.union([z.literal(false), z.literal(true).transform(() => settings.parse({})), settings]).prefault({}),
};
