import { relative } from 'node:path';
import type { Attributes } from '../../blocks/block.ts';
import { GutenbergError } from '../../errors/error.ts';
import { readJsonFile } from '../../files/read-file.ts';
import { isObject } from '../../values/json.ts';

const VERSIONS = [1, 2, 3];

/** A theme.json, or one of the files under `styles/`. */
export function readStylesFile(file: string, root: string): Attributes {
	const json = readJsonFile(file, root, 'theme');
	if (isObject(json)) return json;
	throw new GutenbergError(
		'invalid-file',
		`${relative(root, file)} holds no JSON object.`,
		'A theme.json looks like { "version": 3, "settings": {} }.',
	);
}

export function readThemeJson(file: string, root: string): Attributes {
	const json = readStylesFile(file, root);
	const shown = relative(root, file);
	if (!VERSIONS.includes(Number(json.version))) {
		const found = json.version === undefined ? 'no "version"' : `the version ${JSON.stringify(json.version)}`;
		throw new GutenbergError(
			'invalid-file',
			`${shown} has ${found}, but a theme.json has the version 1, 2 or 3.`,
			'Check that the option "theme" names a theme.json. If it does, set "version": 3 in it.',
		);
	}
	for (const key of ['settings', 'styles']) {
		const value = json[key] ?? {};
		if (isObject(value) || (Array.isArray(value) && value.length === 0)) continue;
		throw new GutenbergError(
			'invalid-file',
			`"${key}" in ${shown} is not an object.`,
			`Write it as "${key}": { ... }, or leave it out.`,
		);
	}
	return json;
}
