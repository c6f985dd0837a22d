import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { coreDeprecations } from '../core-blocks/deprecations.ts';
import { outerElements } from '../core-blocks/outer-elements.ts';
import { BLOCK_LIBRARY } from '../vendor.ts';
import type { BlockDefinition } from './define-block.ts';

let definitions: readonly BlockDefinition[] | undefined;

/** Core's block.json files, then the definitions that add its deprecations. */
export function coreDefinitions(): readonly BlockDefinition[] {
	definitions ??= [
		...readdirSync(BLOCK_LIBRARY)
			.sort()
			.map((folder) => new URL(`${folder}/block.json`, BLOCK_LIBRARY))
			.filter((file) => existsSync(file))
			.map((file) => ({ attributes: {}, ...JSON.parse(readFileSync(file, 'utf8')) })),
		...outerElements,
		...coreDeprecations,
	];
	return definitions;
}
