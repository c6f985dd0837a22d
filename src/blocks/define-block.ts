// This file is bundled into servers, so it imports only types.

import type { Post, Site } from '../site/model.ts';
import type { Open } from '../values/open.ts';
import type { ShownAs } from '../values/shown-as.ts';
import type { AttributesOf, Flatten } from './attributes/value-types.ts';
import type { AnyBlock, Attributes } from './block.ts';
import type { AttributeDefinitions, BlockType, Loose } from './block-type.ts';
import type { ComponentOptions } from './component-options.ts';
import type { Deprecation } from './deprecation.ts';

/**
 * What a definition's `resolve` gets.
 * @example
 * function newest({ attributes, site }: ResolveInput<{ count: number }>) {
 *   return site.query({ limit: attributes.count }).posts.map(({ title }) => title);
 * }
 */
export interface ResolveInput<Values = Attributes> {
	/** The block, with its inner blocks and its saved HTML. */
	block: AnyBlock;
	/** The block's attributes: typed, migrated, and with their defaults. */
	attributes: Values;
	/** What the definition's `usesContext` asks for. */
	context: Readonly<Record<string, unknown>>;
	/** The entry that the block belongs to: in a query loop, the loop's. Loose markup has none. */
	entry: Post | undefined;
	/** The published site, to look up entries, terms, authors and media. */
	site: Site;
}

/** The declared attributes with their types. Supports and other definitions of the block may add more. */
type Values<Definitions> = Flatten<AttributesOf<Definitions> & Attributes>;

interface InnerBlocksOptions {
	/**
	 * The blocks that a new block starts with, each as `[name, attributes, innerBlocks]`.
	 * @example
	 * defineBlock({ name: 'acme/card', innerBlocks: { template: [['core/heading', { level: 3 }], ['core/paragraph']] } });
	 */
	template?: readonly unknown[];
	/**
	 * What editors cannot do with the inner blocks. `'insert'` stops adding and removing, `'all'` moving too, and
	 * `'contentOnly'` all but editing their text and media. `false` lifts a parent's lock.
	 * @example
	 * defineBlock({ name: 'acme/card', innerBlocks: { template: [['core/paragraph']], templateLock: 'all' } });
	 */
	templateLock?: 'all' | 'insert' | 'contentOnly' | false;
	/**
	 * The direction in which the editor's controls move the inner blocks.
	 * @default 'vertical'
	 * @example
	 * defineBlock({ name: 'acme/row', innerBlocks: { orientation: 'horizontal' } });
	 */
	orientation?: 'horizontal' | 'vertical';
}

interface DefinitionFields<Name, Definitions, Data, Written = Definitions> extends ComponentOptions {
	/**
	 * The block's name, with its namespace and in lower case. For a block that core or the live site defines, the other
	 * fields add to that definition.
	 * @example
	 * defineBlock({ name: 'acme/counter', component: './src/Counter.astro' });
	 */
	name: Name;
	/**
	 * The block's name in WordPress's editor, for `astro-gutenberg plugin`. The default is the end of `name`, in words.
	 * @example
	 * defineBlock({ name: 'acme/cta', title: 'Call to action' });
	 */
	title?: string;
	/**
	 * The block's attributes by name, as in block.json. Once a definition has them, the block keeps only these, and those
	 * that its `supports` add.
	 * @example
	 * defineBlock({ name: 'acme/counter', attributes: { start: { type: 'number', default: 0 } } });
	 */
	attributes?: Written;
	/**
	 * Block supports, as in block.json. They add attributes such as `align`, `anchor`, `className`, `style`, `layout`,
	 * and the colour and font presets. A component applies most of these itself.
	 * @example
	 * defineBlock({ name: 'acme/card', supports: { align: ['wide', 'full'], anchor: true } });
	 */
	supports?: Readonly<Record<string, unknown>>;
	/**
	 * The keys that the component and `resolve` get as `context`, from ancestors at any depth. `postId` and `postType`
	 * are there in any entry.
	 * @example
	 * defineBlock({ name: 'acme/tab', usesContext: ['acme/colour', 'postId'] });
	 */
	usesContext?: readonly string[];
	/**
	 * The context that inner blocks can ask for: each key with the name of the attribute that is its value.
	 * @example
	 * defineBlock({
	 *   name: 'acme/tabs',
	 *   attributes: { colour: { type: 'string' } },
	 *   providesContext: { 'acme/colour': 'colour' },
	 * });
	 */
	providesContext?: Readonly<Record<string, string>>;
	/**
	 * Inserts this block at every block of these types: `'before'`, `'after'`, `'firstChild'` or `'lastChild'`.
	 * `core/post-content` is an entry's whole content. The option `hooks` does the same with a condition.
	 * @example
	 * defineBlock({ name: 'acme/share', component: './src/Share.astro', blockHooks: { 'core/post-content': 'lastChild' } });
	 */
	blockHooks?: Readonly<Record<string, string>>;
	/**
	 * A CSS selector. The saved HTML must be one element that matches it, or be empty. A block with other HTML is
	 * invalid: it keeps that HTML and gets no component, with a warning.
	 * @example
	 * defineBlock({ name: 'acme/notice', expects: 'div.wp-block-acme-notice' });
	 */
	expects?: string;
	/**
	 * The attributes that the component gets as text and not as HTML: tags are gone, entities are decoded, and `<br>` is
	 * a newline. Never give such a value to `set:html`.
	 * @example
	 * defineBlock({ name: 'core/code', component: './src/Code.astro', plainText: ['content'] });
	 */
	plainText?: readonly string[];
	/**
	 * Computes the component's `data` at build time, and may be async. The result must be plain JSON, and reaches the
	 * browser if the component is an island. A throw stops the build. An entry that calls it is rendered in every build,
	 * unless the definition is in an extension with a `cacheKey`.
	 * @example
	 * defineBlock({
	 *   name: 'acme/newest',
	 *   component: './src/Newest.astro',
	 *   resolve: ({ site }) => site.query({ limit: 3 }).posts.map(({ title, path }) => ({ title, url: site.url(path) })),
	 * });
	 */
	resolve?(input: ResolveInput<Values<Definitions>>): Data | Promise<Data>;
	/**
	 * How the block is written in other formats: a function for each format's name. It gets the block and its converted
	 * inner blocks, and comes before the format's own way with the block.
	 * @example
	 * defineBlock({
	 *   name: 'acme/price',
	 *   attributes: { amount: { type: 'number' } },
	 *   formats: { markdown: ({ attributes }, inner) => [`**${attributes.amount} €**`, ...inner] },
	 * });
	 */
	formats?: BlockType['formats'];
	/**
	 * Whether the block takes inner blocks in WordPress's editor, for `astro-gutenberg plugin`. By default it does if it
	 * has `allowedBlocks`, or is another block's `parent`.
	 * @example
	 * defineBlock({ name: 'acme/card', innerBlocks: true });
	 */
	innerBlocks?: Loose<boolean | InnerBlocksOptions>;
	/** The other fields of block.json. */
	[field: string]: unknown;
}

/**
 * What `defineBlock` returns: the fields of block.json, and how the block is migrated and rendered.
 * @example
 * const definitions: BlockDefinition[] = [{ name: 'core/quote', component: './src/Quote.astro' }];
 */
export interface BlockDefinition<Name extends string = string, Definitions = AttributeDefinitions, Data = unknown>
	extends DefinitionFields<Name, Definitions, Data> {
	/**
	 * The block's old shapes, newest first. `defineBlock` types their functions by the attributes.
	 * @example
	 * gutenberg({ blocks: [{ name: 'acme/counter', deprecated: [{ name: 'acme/clicker' }] }] });
	 */
	deprecated?: readonly Open<Deprecation>[];
}

type Deprecations<Definitions, Old> = {
	[Index in keyof Old]: Deprecation<
		Values<Omit<Definitions, keyof Old[Index]> & Old[Index]>,
		ShownAs<Old[Index], AttributeDefinitions>
	>;
};

/**
 * Defines a block, or adds to the definition of a known one, for the option `blocks`. It returns the definition as it
 * is, with the arguments of `migrate` and `resolve` typed by its attributes.
 *
 * It takes any other field of block.json too. `astro-gutenberg plugin` gives WordPress's editor `description`,
 * `category`, `icon`, `keywords`, `parent`, `ancestor`, `allowedBlocks`, `styles`, `variations` and `example`.
 * @example
 * const counter = defineBlock({
 *   name: 'acme/counter',
 *   attributes: { start: { type: 'number', default: 0 } },
 *   component: './src/Counter.tsx',
 *   client: 'visible',
 * });
 * gutenberg({ blocks: [counter] });
 */
export function defineBlock<
	const Name extends string,
	const Definitions extends AttributeDefinitions = Record<never, never>,
	const Old extends readonly unknown[] = Record<never, never>[],
	Data = undefined,
>(
	definition: DefinitionFields<Name, Definitions, Data, ShownAs<Definitions, AttributeDefinitions>> & {
		/**
		 * The block's old shapes, newest first, so that a component handles only today's. Each needs `isEligible`, `selector`
		 * or `name`, since there is no `save` function to tell. They run oldest first, each on the result of the one before.
		 * For a core block they run after core's. The saved markup stays as it is.
		 * @example
		 * defineBlock({
		 *   name: 'acme/counter',
		 *   attributes: { start: { type: 'number', default: 0 } },
		 *   deprecated: [
		 *     {
		 *       attributes: { from: { type: 'number' } },
		 *       isEligible: (old) => 'from' in old,
		 *       migrate: ({ from, ...rest }) => ({ ...rest, start: from }),
		 *     },
		 *   ],
		 * });
		 */
		deprecated?: Deprecations<Definitions, Old>;
	},
): BlockDefinition<Name, Definitions, Data> {
	return definition as BlockDefinition<Name, Definitions, Data>;
}
