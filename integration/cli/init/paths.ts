import { relative, sep } from 'node:path';
import { isInside } from '../../../src/files/is-inside.ts';

export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/** A file as an option names it: from the project's root, unless the two share no folder but the disk's. */
export function optionPath(root: string, file: string): string {
	if (isInside(root, file)) return `./${withSlashes(relative(root, file))}`;
	const topOf = (path: string): string => path.split(sep, 2).join(sep);
	return withSlashes(topOf(root) === topOf(file) ? relative(root, file) : file);
}

/** A word of a command that the user will copy. */
export const shellWord = (word: string): string =>
	/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
