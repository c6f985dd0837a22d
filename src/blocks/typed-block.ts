import type { AttributesOf, Flatten } from './attributes/value-types.ts';
import type { AnyBlock, Attributes } from './block.ts';
import type { BlockDefinition } from './define-block.ts';

/**
 * The `attributes`, `context` and `data` of each known block, by name. `astro sync` fills it in.
 * @example
 * type Level = BlockTypes['core/heading']['attributes']['level'];
 */
// biome-ignore lint/suspicious/noEmptyInterface: generated types merge into it, which a type alias does not allow
export interface BlockTypes {}

type KnownName = keyof BlockTypes & string;

/**
 * Any block's name. An editor suggests those of known blocks.
 * @example
 * const media: BlockName[] = ['core/image', 'core/video'];
 */
export type BlockName = KnownName | (string & {});

interface UnknownProps {
	attributes: Attributes;
	context: Record<string, unknown>;
	data: unknown;
}

/** Gives the props their comments, which generated types lack. */
interface DescribedProps {
	/**
	 * The block's attributes: typed, migrated, and with their defaults. Rich text is sanitised HTML, and URLs point to
	 * the new site. Any other string is text, which the component must escape.
	 */
	attributes: unknown;
	/** What the definition's `usesContext` asks for. */
	context: unknown;
	/**
	 * What the definition's `resolve` returned. With no `resolve`, a dynamic core block has what the built-in renderer
	 * would have shown.
	 */
	data: unknown;
}

type Generated<Name> = Name extends KnownName ? BlockTypes[Name] : UnknownProps;
type Field<Name, Key extends keyof UnknownProps> = Generated<Name> extends Record<Key, infer Value> ? Value : never;

/**
 * The props of a block's component. Its inner blocks are its children: `<slot />` in Astro, and `children` in JSX.
 *
 * `astro sync` generates the types. It sees a `resolve` only in a definition that is exported, or listed in
 * `gutenberg.config.ts`. For any other, name the definition too: `BlockProps<'acme/counter', typeof counter>`.
 * @example
 * function Heading({ attributes }: BlockProps<'core/heading'>) {
 *   return `Level ${attributes.level}`;
 * }
 */
export type BlockProps<Name extends BlockName, Definition = undefined> =
	Definition extends BlockDefinition<Name, infer Definitions, infer Data>
		? Flatten<
				DescribedProps & {
					attributes: Name extends KnownName ? Field<Name, 'attributes'> : AttributesOf<Definitions>;
					context: Field<Name, 'context'>;
					data: [Data] extends [undefined] ? Field<Name, 'data'> : Data;
				}
			>
		: Flatten<DescribedProps & Generated<Name>>;

interface NamedBlock<Name extends string> extends Omit<AnyBlock, 'name' | 'attributes' | 'innerBlocks'> {
	/** Its current name, such as `core/image`. HTML outside of any block is `core/freeform`. */
	readonly name: Name;
	/** Its values: sourced, typed and migrated, with defaults. Rich text is HTML. They are worked out when first read. */
	readonly attributes: Field<Name, 'attributes'> extends infer Values extends Attributes ? Values : Attributes;
	/** The blocks directly inside it. */
	readonly innerBlocks: readonly Block[];
}

/**
 * A block of one of these types. With no argument it is any known block, and narrows by `name`.
 * @example
 * const depthOf = (heading: Block<'core/heading'>) => heading.attributes.level;
 */
export type Block<Name extends BlockName = [KnownName] extends [never] ? string : KnownName> = Name extends string
	? NamedBlock<Name>
	: never;
