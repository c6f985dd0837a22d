import { relative } from 'node:path';
import { glob } from 'tinyglobby';
import { GutenbergError } from '../../errors/error.ts';
import { readJsonFile } from '../../files/read-file.ts';
import type { AcfNode } from './field.ts';
import { objectsIn } from './field-groups.ts';

/** The JSON files that the `acf` option names, as absolute paths. */
async function fieldGroupFiles(patterns: readonly string[], root: string): Promise<string[]> {
	const files = new Set<string>();
	for (const pattern of patterns) {
		const found = (await glob(pattern, { cwd: root, absolute: true })).filter((file) => file.endsWith('.json'));
		if (found.length === 0) {
			throw new GutenbergError(
				'missing-file',
				`No JSON file matches "${pattern}" in the option "acf".`,
				`A path starts at the project's root, ${root}. For example: './acf-json'.`,
			);
		}
		for (const file of found.sort()) files.add(file);
	}
	return [...files];
}

/** The field groups in those files. */
export async function groupsInFiles(patterns: readonly string[], root: string): Promise<AcfNode[]> {
	const groups: AcfNode[] = [];
	for (const file of await fieldGroupFiles(patterns, root)) {
		// ACF's export tool writes a list, and its folder also has post types and taxonomies.
		const items = objectsIn([readJsonFile(file, root, 'acf')].flat());
		if (!items.some(({ key }) => typeof key === 'string')) {
			throw new GutenbergError(
				'invalid-file',
				`${relative(root, file)} is not an ACF field group.`,
				"Use the files in the theme's acf-json folder, or those from ACF → Tools → Export.",
			);
		}
		groups.push(...items.filter(({ fields }) => fields));
	}
	return groups;
}
