import { readdirSync, readFileSync } from 'node:fs';
import type { EngineOptions } from '../options.ts';
import type { BlockType, Registry } from './block-type.ts';

/** Core's block types, then the live site's, then the user's. */
export async function loadRegistry(
	options: Pick<EngineOptions, 'blocks'>,
	_root: string,
	_siteTypes: readonly Record<string, unknown>[] = [],
): Promise<Registry> {
	const folder = new URL('../../vendor/block-library/', import.meta.url);
	const core = readdirSync(folder, { recursive: true, encoding: 'utf8' })
		.filter((file) => file.endsWith('block.json'))
		.map((file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8')));
	const types = new Map<string, BlockType>();
	for (const definition of [...core, ...options.blocks.filter((block) => typeof block !== 'string')]) {
		const empty = { attributes: {}, supports: {}, usesContext: [], providesContext: {} };
		const type: BlockType = { ...empty, ...types.get(definition.name), ...definition };
		const defaults = Object.entries(type.attributes).filter(([, attribute]) => 'default' in attribute);
		types.set(type.name, { ...type, defaults: Object.fromEntries(defaults.map(([key, it]) => [key, it.default])) });
	}
	return { get: (name) => types.get(name), all: () => [...types.values()] };
}
