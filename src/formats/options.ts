import { z } from 'zod';
import { BUILT_IN, findFormat, isFormat } from './built-in.ts';
import type { Format } from './format.ts';

/** A format, with its defaults. */
export type FileFormat = Format & { extension: string; mediaType: string };

export function withDefaults(format: Format): FileFormat {
	return { ...format, extension: format.extension ?? format.name, mediaType: format.mediaType ?? 'text/plain' };
}

const format = z
	.custom<keyof typeof BUILT_IN | Pick<Format, 'name' | 'root'>>(
		(value) => isFormat(value) || (typeof value === 'string' && Object.hasOwn(BUILT_IN, value)),
		`Expected ${Object.keys(BUILT_IN).join(', ')}, or what defineFormat returns`,
	)
	.transform((value) => withDefaults(findFormat(value)))
	.refine(({ extension }) => /^[a-z\d]+(\.[a-z\d]+)*$/.test(extension) && extension !== 'html', {
		error: 'Expected an extension such as "md" or "email.html". It cannot be "html", which the page itself has',
	})
	.refine(({ mediaType }) => /^[\w.+-]+\/[\w.+-]+$/.test(mediaType), 'Expected a media type such as "text/html"');

export const formatOptions = {
	/** The formats that are written beside each entry's page. JSON-LD goes into its head instead. */
	formats: z
		.array(format)
		.refine(
			(all) => new Set(all.map(({ extension }) => extension)).size === all.length,
			'Two formats have the same extension',
		)
		.default([]),
};
