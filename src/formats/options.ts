import { z } from 'zod';
import { FILE_TYPES, type FileType, type FormatName } from './file-types.ts';
import { type Format, isFormat } from './format.ts';

export function withDefaults(format: Format): Format & FileType {
	return { ...format, extension: format.extension ?? format.name, mediaType: format.mediaType ?? 'text/plain' };
}

const format = z
	.custom<FormatName | Pick<Format, 'name' | 'root'>>(
		(value) => isFormat(value) || (typeof value === 'string' && Object.hasOwn(FILE_TYPES, value)),
		`Expected ${Object.keys(FILE_TYPES).join(', ')}, or what defineFormat returns`,
	)
	.transform((value): FileType => (isFormat(value) ? withDefaults(value) : FILE_TYPES[value as FormatName]))
	.refine(({ extension }) => /^[a-z\d]+(\.[a-z\d]+)*$/.test(extension) && extension !== 'html', {
		error: 'Expected an extension such as "md" or "email.html". It cannot be "html", which the page itself has',
	})
	.refine(({ mediaType }) => /^[\w.+-]+\/[\w.+-]+$/.test(mediaType), 'Expected a media type such as "text/html"');

export const formatOptions = {
	formats: z
		.array(format)
		.refine(
			(all) => new Set(all.map(({ extension }) => extension)).size === all.length,
			'Two formats have the same extension',
		)
		.default([]),
};
