import { GutenbergError } from '../report/error.ts';
import type { Format } from './format.ts';
import { json } from './json.ts';
import { jsonld } from './jsonld.ts';
import { markdown } from './markdown.ts';
import { text } from './text.ts';

export const BUILT_IN = { json, markdown, text, jsonld };

export type FormatName = keyof typeof BUILT_IN;

export function isFormat(value: unknown): value is Format {
	const { name, root } = (value ?? {}) as Partial<Format>;
	return typeof name === 'string' && typeof root === 'function';
}

/** A format itself, or by its name: one of `own`, else a built-in one. */
export function findFormat(wanted: string | Format, own: readonly Format[] = []): Format {
	if (isFormat(wanted)) return wanted;
	const all = [...own, ...(Object.values(BUILT_IN) as Format[])];
	const found = all.find(({ name }) => name === wanted);
	if (found) return found;
	throw new GutenbergError(
		typeof wanted === 'string' ? `There is no format "${wanted}".` : 'A format needs a name and a root function.',
		`Use ${[...new Set(all.map(({ name }) => name))].join(', ')}, or what defineFormat returns.`,
	);
}
