import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { GutenbergError } from '../../src/errors/error.ts';

const collator = new Intl.Collator('en', { numeric: true });

function matching(pattern: string, cwd: string): string[] {
	const files = globSync(pattern, { cwd, absolute: true, caseSensitiveMatch: false, expandDirectories: false });
	return files.map((file) => resolve(file)).sort(collator.compare);
}

/** The exports directly in a folder, part 2 before part 10. */
export function exportsIn(folder: string): string[] {
	return matching('*.{xml,wxr,xml.gz,wxr.gz}', folder);
}

/** The files that a path, a folder or a glob names. */
export function findExports(path: string, root: string): string[] {
	const file = resolve(root, path);
	const stats = statSync(file, { throwIfNoEntry: false });
	if (stats ? !stats.isDirectory() : !isDynamicPattern(path)) return [file];
	const files = stats ? exportsIn(file) : matching(path, root);
	if (files.length > 0) return files;
	throw new GutenbergError(
		'missing-file',
		stats ? `The folder ${file} has no WordPress export.` : `No file matches ${path} in ${root}.`,
		'An export is an .xml or .xml.gz file, from Tools → Export in WordPress.',
	);
}
