import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { BlockDefinition } from '../blocks/define-block.ts';
import type { CoreDefinitions } from '../blocks/registry.ts';
import { BLOCK_LIBRARY } from '../files/vendor.ts';
import type { Renderer } from '../render/renderer.ts';
import { lazy } from '../values/collections.ts';
import * as all from './index.ts';
import type { BlockRecovery, CoreBlock } from './shared/define.ts';
import { gridNumbers } from './shared/deprecations.ts';

export const coreBlocks: ReadonlyMap<string, CoreBlock> = new Map(
	Object.values(all)
		.flat()
		.map((block) => [block.name, block]),
);

/** The blocks that WordPress renders, or touches up, on the server. */
export const renderers: readonly Renderer[] = [...coreBlocks.values()].filter(
	(block): block is Renderer => 'render' in block,
);

/** Core's block.json files, each with what the block's folder adds to it. */
export const coreDefinitions = lazy((): CoreDefinitions => {
	const files = readdirSync(BLOCK_LIBRARY)
		.sort()
		.map((folder) => new URL(`${folder}/block.json`, BLOCK_LIBRARY));
	const definitions = files.filter(existsSync).flatMap((file): BlockDefinition[] => {
		const json = JSON.parse(readFileSync(file, 'utf8'));
		const { attributes, deprecated, expects } = coreBlocks.get(json.name) ?? {};
		return [
			{ attributes: {}, ...json },
			{ name: json.name, attributes, deprecated, expects },
		];
	});
	return { definitions, deprecated: [gridNumbers], traits: coreBlocks };
});

export function recoveryOf({ name }: { name: string }): BlockRecovery {
	return coreBlocks.get(name)?.recover ?? {};
}
