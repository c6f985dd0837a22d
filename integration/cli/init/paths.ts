import { isAbsolute, relative, sep } from 'node:path';

export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

export function isInside(folder: string, file: string): boolean {
	const path = relative(folder, file);
	return !isAbsolute(path) && path.split(sep)[0] !== '..';
}

/** A file as an option names it: from the project's root, unless the two share no folder but the disk's. */
export function optionPath(root: string, file: string): string {
	if (isInside(root, file)) return `./${withSlashes(relative(root, file))}`;
	const topOf = (path: string): string => path.split(sep, 2).join(sep);
	return withSlashes(topOf(root) === topOf(file) ? relative(root, file) : file);
}

/** A word of a command that the user will copy. */
export const shellWord = (word: string): string =>
	/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
