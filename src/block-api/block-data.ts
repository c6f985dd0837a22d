import type * as coreBlocks from '../core-blocks/index.ts';

type Listed<Value> = Value extends readonly (infer Member)[] ? Member : Value;

/** The definitions that a module exports: one by one, in a list, or as the `blocks` of a config. Generated types use it. */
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

/** What a block's `resolve` returns, else what its built-in renderer shows. Generated types use it. */
export type BlockData<Name, Definitions> = [Exclude<Resolved<Name, Definitions>, undefined>] extends [never]
	? [BuiltIn<Name>] extends [never]
		? unknown
		: BuiltIn<Name>
	: Resolved<Name, Definitions>;
