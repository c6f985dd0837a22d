/** Finds the folders of wp-content that lie beside an export. */
import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { styleHeader } from '../../../src/theme/theme-files/header.ts';
import { slugOf } from '../../../src/theme/theme-files/identity.ts';

function foundIn(places: readonly string[], patterns: string[]): string[] {
	const options = { absolute: true, onlyFiles: false, expandDirectories: false, ignore: ['node_modules'] };
	return [...new Set(places.flatMap((cwd) => globSync(patterns, { ...options, cwd })).map((it) => resolve(it)))].sort();
}

export function uploadsIn(places: readonly string[]): string | undefined {
	return places.flatMap((it) => foundIn([it], ['uploads/', 'wp-content/uploads/']))[0];
}

export function themesIn(places: readonly string[]): string[] {
	const sheets = foundIn(places, ['*/style.css', 'themes/*/style.css', 'wp-content/themes/*/style.css']);
	return sheets.map((it) => resolve(it, '..')).filter((it) => styleHeader(it, 'Theme Name'));
}

/** A classic theme with no theme.json, of its own or its parent's, has nothing that the option `theme` could read. */
export function isOnlyPhp(folder: string): boolean {
	const parent = styleHeader(folder, 'Template');
	const folders = parent ? [folder, resolve(folder, '..', parent)] : [folder];
	const has = (name: string): boolean => folders.some((it) => existsSync(resolve(it, name)));
	return has('style.css') && has('index.php') && !has('theme.json') && !has('templates/index.html');
}

/** The folder of the theme with this slug. For an export that names none, it is the only one that is no other's parent. */
export function activeAmong(folders: readonly string[], slug: string | undefined): string | undefined {
	if (slug) {
		const named = folders.find((it) => basename(it) === slug);
		return named ?? folders.find((it) => slugOf(it, [slug]).toLowerCase() === slug.toLowerCase());
	}
	const parents = folders.map((it) => styleHeader(it, 'Template'));
	const [only, other] = folders.filter((it) => !parents.includes(basename(it)));
	return other ? undefined : only;
}
