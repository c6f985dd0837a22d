import type { AttributesOf, Flatten } from './attributes/value-types.ts';
import type { AnyBlock, Attributes } from './block.ts';
import type { BlockDefinition } from './define-block.ts';

/** The `attributes`, `context` and `data` of each known block, by name. `astro sync` fills it in. */
// biome-ignore lint/suspicious/noEmptyInterface: generated types merge into it, which a type alias does not allow
export interface BlockTypes {}

type KnownName = keyof BlockTypes & string;

/** Any block's name. An editor suggests those of known blocks. */
export type BlockName = KnownName | (string & {});

interface UnknownProps {
	attributes: Attributes;
	context: Record<string, unknown>;
	data: unknown;
}

type Generated<Name> = Name extends KnownName ? BlockTypes[Name] : UnknownProps;
type Field<Name, Key extends keyof UnknownProps> = Generated<Name> extends Record<Key, infer Value> ? Value : never;

/**
 * The props of a block's component. For a definition that is inline in astro.config, pass its type too
 * to have `data` typed: `BlockProps<'acme/counter', typeof counter>`.
 */
export type BlockProps<Name extends BlockName, Definition = undefined> =
	Definition extends BlockDefinition<Name, infer Definitions, infer Data>
		? {
				attributes: Name extends KnownName ? Field<Name, 'attributes'> : AttributesOf<Definitions>;
				context: Field<Name, 'context'>;
				data: [Data] extends [undefined] ? Field<Name, 'data'> : Data;
			}
		: Flatten<Generated<Name>>;

interface NamedBlock<Name extends string> extends Omit<AnyBlock, 'name' | 'attributes' | 'innerBlocks'> {
	readonly name: Name;
	readonly attributes: Field<Name, 'attributes'> extends infer Values extends Attributes ? Values : Attributes;
	readonly innerBlocks: readonly Block[];
}

/** A block of one of these types. With no argument it is any known block, and narrows by `name`. */
export type Block<Name extends BlockName = [KnownName] extends [never] ? string : KnownName> = Name extends string
	? NamedBlock<Name>
	: never;
