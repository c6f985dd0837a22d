import { GutenbergError } from '../errors/error.ts';
import { FILE_TYPES, type FileType, type FormatName } from './file-types.ts';
import { type Format, isFormat } from './format.ts';
import { json } from './json.ts';
import { jsonld } from './jsonld.ts';
import { markdown } from './markdown.ts';
import { text } from './text.ts';

export const BUILT_IN = { json, markdown, text, jsonld };

/** A format itself, the built-in one of a file type, or by its name: one of `own`, else a built-in one. */
export function findFormat(wanted: string | Format | FileType, own: readonly FileType[] = []): Format {
	if (isFormat(wanted)) return wanted;
	const all = [...own, ...Object.values(FILE_TYPES)];
	const found = all.find((it) => it === wanted || it.name === wanted);
	if (found) return isFormat(found) ? found : (BUILT_IN[found.name as FormatName] as Format);
	throw new GutenbergError(
		typeof wanted === 'string' ? `There is no format "${wanted}".` : 'A format needs a name and a root function.',
		`Use ${[...new Set(all.map(({ name }) => name))].join(', ')}, or what defineFormat returns.`,
	);
}
