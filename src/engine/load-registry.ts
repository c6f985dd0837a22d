import { basename, relative, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import type { BlockType, Registry } from '../blocks/block-type.ts';
import { checkBlockJson } from '../blocks/check-definition.ts';
import type { BlockDefinition } from '../blocks/define-block.ts';
import { createRegistry } from '../blocks/registry.ts';
import { coreDefinitions } from '../core-blocks/definitions.ts';
import { GutenbergError } from '../errors/error.ts';
import { readJsonFile } from '../files/read-file.ts';
import { remembered } from '../values/collections.ts';
import { asObject } from '../values/json.ts';
import type { EngineOptions } from './options.ts';

/** The block.json files that the globs among `blocks` name, as absolute paths. A folder stands for all inside it. */
export async function blockJsonFiles(blocks: readonly (string | BlockDefinition)[], root: string): Promise<string[]> {
	const globs = blocks.filter((block) => typeof block === 'string');
	const ignore = globs.filter((it) => it.startsWith('!')).map((it) => it.slice(1));
	const files = new Set<string>();
	for (const pattern of globs.filter((it) => !it.startsWith('!'))) {
		const skipped = pattern.includes('node_modules') ? ignore : [...ignore, '**/node_modules/**'];
		const found = (await glob(pattern, { cwd: root, absolute: true, ignore: skipped })).filter((file) =>
			pattern.endsWith('.json') ? true : basename(file) === 'block.json',
		);
		if (found.length === 0) {
			throw new GutenbergError(
				'missing-file',
				`No block.json file matches "${pattern}" in the option "blocks".`,
				`A glob starts at the project's root, ${root}. For example: './blocks/*/block.json'.`,
			);
		}
		for (const file of found.sort()) files.add(resolve(file));
	}
	return [...files];
}

function readBlockJson(file: string, root: string): BlockDefinition {
	const shown = relative(root, file);
	const json = readJsonFile(file, root, 'blocks');
	// Only a definition names code, so a field of the same name in a plugin's file means something else.
	const { component, client, server, deprecated, resolve, formats, expects, extension, ...fields } = asObject(json);
	checkBlockJson(fields as BlockDefinition, shown);
	return fields as BlockDefinition;
}

/** Core's block types, then the live site's, then those of block.json files and of extensions, then the user's definitions. */
export async function loadRegistry(
	options: Pick<EngineOptions, 'blocks' | 'extensions'>,
	root: string,
	siteTypes: readonly Record<string, unknown>[] = [],
): Promise<Registry> {
	const paths = await blockJsonFiles(options.blocks, root);
	const extended = new Map<string, NonNullable<BlockType['extension']>>();
	for (const [index, { blockTypes }] of options.extensions.entries()) {
		for (const [name, { attributes, data }] of Object.entries((await blockTypes?.({ root })) ?? {})) {
			const extension = remembered(extended, name, () => ({ attributes: {}, data: [] }));
			Object.assign(extension.attributes, attributes);
			extension.data[index] = data;
		}
	}
	return createRegistry(coreDefinitions(), {
		site: siteTypes,
		files: [
			...paths.map((file) => readBlockJson(file, root)),
			...Array.from(extended, ([name, extension]) => ({ name, extension })),
		],
		definitions: options.blocks.filter((block) => typeof block !== 'string'),
	});
}
