import { readFileSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import type { Attributes } from '../../blocks/block.ts';
import { isObject } from '../../blocks/json.ts';
import { GutenbergError, messageOf } from '../../report/error.ts';
import { decodeText } from '../../site/decode-text.ts';

const MAX_BYTES = 16 * 1024 * 1024;
const VERSIONS = [1, 2, 3];

/** A text file of a theme, with plain line ends. */
export function readText(file: string): string {
	if (statSync(file).size > MAX_BYTES) {
		throw new GutenbergError(
			`${file} is larger than 16 MiB.`,
			"Check that it is the theme's file, and not an archive.",
		);
	}
	return decodeText(readFileSync(file));
}

export function readJson(file: string, root: string): Attributes {
	const shown = relative(root, file);
	const text = readText(file);
	const hint = text.startsWith('PK')
		? 'It is a zip file. Unpack it, and give its folder as the option "theme".'
		: 'Mend the file. JSON allows no comments, and no comma after the last item.';
	let json: unknown;
	try {
		json = JSON.parse(text);
	} catch (error) {
		throw new GutenbergError(`${shown} cannot be read as JSON: ${messageOf(error)}`, hint, { cause: error });
	}
	if (isObject(json)) return json;
	throw new GutenbergError(
		`${shown} holds no JSON object.`,
		'A theme.json looks like { "version": 3, "settings": {} }.',
	);
}

export function readThemeJson(file: string, root: string): Attributes {
	const json = readJson(file, root);
	const shown = relative(root, file);
	if (!VERSIONS.includes(Number(json.version))) {
		const found = json.version === undefined ? 'no "version"' : `the version ${JSON.stringify(json.version)}`;
		throw new GutenbergError(
			`${shown} has ${found}, but a theme.json has the version 1, 2 or 3.`,
			'Check that the option "theme" names a theme.json. If it does, set "version": 3 in it.',
		);
	}
	for (const key of ['settings', 'styles']) {
		const value = json[key] ?? {};
		if (isObject(value) || (Array.isArray(value) && value.length === 0)) continue;
		throw new GutenbergError(
			`"${key}" in ${shown} is not an object.`,
			`Write it as "${key}": { ... }, or leave it out.`,
		);
	}
	return json;
}
