import { z } from 'zod';
import { functionOption } from '../values/function-option.ts';
import { type ComponentUse, componentOptions } from './component-options.ts';
import type { BlockDefinition } from './define-block.ts';

/** What is wrong with attributes and deprecations is found by the registry, which also works without these options. */
const definition = z.looseObject({
	name: z.string(),
	...componentOptions,
	resolve: functionOption().optional(),
	formats: z.record(z.string(), functionOption()).optional(),
}) as unknown as z.ZodType<BlockDefinition, BlockDefinition>;

export const blockOptions = {
	blocks: z.array(z.union([z.string().min(1), definition])).default([]),
};

/** The components that blocks render with. Of two for one block, the later counts. */
export function blockComponents(options: { blocks: readonly (string | BlockDefinition)[] }): ComponentUse[] {
	const uses = new Map<string, ComponentUse>();
	for (const block of options.blocks) {
		if (typeof block === 'string' || !block.component) continue;
		const { name: key, component, client, server } = block;
		uses.set(key, { key, component, ...(client && { client }), ...(server && { server }) });
	}
	return [...uses.values()];
}
