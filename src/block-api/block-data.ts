import type * as coreBlocks from '../core-blocks/index.ts';

type Listed<Value> = Value extends readonly (infer Member)[] ? Member : Value;

/**
 * The definitions that a module exports: one by one, in a list, or as the `blocks` of a config. The types that
 * `astro sync` generates use it.
 * @example
 * const config = defineConfig({ blocks: [defineBlock({ name: 'acme/year', resolve: () => 2024 })] });
 * type Definitions = DefinitionsIn<{ default: typeof config }>;
 */
export type DefinitionsIn<Module> = {
	[Key in keyof Module]: Listed<Module[Key] extends { blocks: infer Blocks } ? Blocks : Module[Key]>;
}[keyof Module];

type Resolved<Name, Definition> = Definition extends { name: Name; resolve?: (input: never) => infer Data }
	? Awaited<Data>
	: never;

type BuiltIn<Name, Renderer = Listed<(typeof coreBlocks)[keyof typeof coreBlocks]>> = Renderer extends {
	name: Name;
	data?(scope: never): infer Data;
}
	? Data
	: never;

/**
 * What a block's `resolve` returns, or else what its built-in renderer shows. The types that `astro sync` generates use
 * it.
 * @example
 * const year = defineBlock({ name: 'acme/year', resolve: () => 2024 });
 * const data: BlockData<'acme/year', typeof year> = 2024;
 */
export type BlockData<Name, Definitions> = [Exclude<Resolved<Name, Definitions>, undefined>] extends [never]
	? [BuiltIn<Name>] extends [never]
		? unknown
		: BuiltIn<Name>
	: Resolved<Name, Definitions>;
