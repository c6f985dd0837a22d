// This file is bundled into servers, so it imports only types.

import type { Post, Site } from '../site/model.ts';
import type { AttributesOf, Flatten } from './attributes/value-types.ts';
import type { AnyBlock, Attributes } from './block.ts';
import type { AttributeDefinitions, BlockType } from './block-type.ts';
import type { ComponentOptions } from './component-options.ts';
import type { Deprecation } from './deprecation.ts';

export interface ResolveInput<Values = Attributes> {
	block: AnyBlock;
	attributes: Values;
	/** What the definition's `usesContext` asks for. */
	context: Readonly<Record<string, unknown>>;
	/** The entry that the block belongs to: in a query loop, the loop's. Loose markup has none. */
	entry: Post | undefined;
	site: Site;
}

/** The declared attributes with their types. Supports and other definitions of the block may add more. */
type Values<Definitions> = Flatten<AttributesOf<Definitions> & Attributes>;

interface DefinitionFields<Name, Definitions, Data> extends ComponentOptions {
	/** Such as `acme/counter`. */
	name: Name;
	title?: string;
	attributes?: Definitions;
	supports?: Readonly<Record<string, unknown>>;
	usesContext?: readonly string[];
	providesContext?: Readonly<Record<string, string>>;
	blockHooks?: Readonly<Record<string, string>>;
	/** A selector that the saved markup must match. A block with other markup is invalid, and keeps its HTML. */
	expects?: string;
	/**
	 * The attributes that the component gets as text and not as HTML: tags are gone, entities are decoded, and `<br>` is a newline.
	 * @example defineBlock({ name: 'core/code', component: './src/Code.astro', plainText: ['content'] })
	 */
	plainText?: readonly string[];
	/** Computes the component's `data` at build time. */
	resolve?(input: ResolveInput<Values<Definitions>>): Data | Promise<Data>;
	/** How the block is written in other formats, by the format's name. */
	formats?: BlockType['formats'];
	/** The other fields of block.json. */
	[field: string]: unknown;
}

/** The fields of block.json, and how the block is migrated and rendered. */
export interface BlockDefinition<Name extends string = string, Definitions = AttributeDefinitions, Data = unknown>
	extends DefinitionFields<Name, Definitions, Data> {
	/** Old shapes, newest first. */
	deprecated?: readonly Deprecation[];
}

type Deprecations<Definitions, Old> = {
	[Index in keyof Old]: Deprecation<Values<Omit<Definitions, keyof Old[Index]> & Old[Index]>, Old[Index]>;
};

/** Returns the definition as it is, with the arguments of `migrate` and `resolve` typed by its attributes. */
export function defineBlock<
	const Name extends string,
	const Definitions extends AttributeDefinitions = Record<never, never>,
	const Old extends readonly unknown[] = Record<never, never>[],
	Data = undefined,
>(
	definition: DefinitionFields<Name, Definitions, Data> & { deprecated?: Deprecations<Definitions, Old> },
): BlockDefinition<Name, Definitions, Data> {
	return definition as BlockDefinition<Name, Definitions, Data>;
}
