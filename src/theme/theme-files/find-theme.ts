import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GutenbergError } from '../../errors/error.ts';

/** The path that the option `theme` names, and whether it is that of a folder or of a theme.json. */
export function findTheme(option: string | URL, root: string): { path: string; isFolder: boolean } {
	if (/^https?:/i.test(String(option))) {
		throw new GutenbergError(
			'invalid-option',
			`The option "theme" is the URL ${option}, but it must be a path.`,
			"Download the theme's folder into the project, or leave the option out to use the theme of a live source.",
		);
	}
	const path = resolve(root, /^file:/.test(String(option)) ? fileURLToPath(option) : String(option));
	if (!existsSync(path)) {
		throw new GutenbergError(
			'missing-file',
			`The option "theme" names ${option}, but there is nothing at ${path}.`,
			"Give the path of a theme.json or of a theme's folder, from the project's root.",
		);
	}
	return { path, isFolder: statSync(path).isDirectory() };
}
