import { existsSync, statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { GutenbergError } from '../../src/errors/error.ts';
import { findPackage } from '../publish/installed.ts';

/** What to import for a component that the options name: the absolute path of a file, or a package's export. */
export function findComponent(specifier: string, usedFor: string, root: string): string {
	const file = resolve(root, specifier);
	if (statSync(file, { throwIfNoEntry: false })?.isFile()) return file.replaceAll('\\', '/');
	const [packageName = ''] = /^(@[^/]+\/)?[^./][^/]*/.exec(specifier) ?? [];
	if (packageName && findPackage(packageName, root)) return specifier;
	const meant = ['.astro', '.tsx', '.jsx', '.vue', '.svelte'].find((extension) => existsSync(file + extension));
	throw new GutenbergError(
		'missing-file',
		`The component for ${usedFor}, "${specifier}", does not exist.`,
		meant
			? `Add its extension: "${specifier}${meant}".`
			: `Give its path from the project's root, ${root}, such as "./src/components/Example${extname(specifier) || '.astro'}", or an installed package's export.`,
	);
}
