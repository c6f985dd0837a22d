import { z } from 'zod';
import type { AnyBlock, Attributes, BlockContext, Prepared } from '../blocks/block.ts';
import { BLOCK_NAME } from '../blocks/check-definition.ts';
import type { Post, Site } from '../site/model.ts';
import { functionOption } from '../values/function-option.ts';

export interface BindingInput {
	/** The binding's `args`, as they were saved. */
	args: Attributes;
	/** The block that has the binding. */
	block: AnyBlock;
	/** The name of the attribute that is bound. */
	attribute: string;
	/** The block's context: `postId`, `postType`, and what its ancestors provide. */
	context: BlockContext;
	/** The entry that the block belongs to: in a query loop, the loop's. */
	entry: Post | undefined;
	/** The published site, to look up entries, terms, authors and media. */
	site: Site;
}

/**
 * Gives a bound attribute's value, or a promise of it. For rich text it is HTML, which is sanitised. With `undefined`
 * or `null`, the block keeps what it saved.
 * @example
 * const price: BindingSource = ({ args, entry }) => entry && `${entry.meta.price} ${args.currency}`;
 * gutenberg({ bindings: { 'acme/price': price } });
 */
export type BindingSource = (input: BindingInput) => unknown;

/** The part of an extension that acts on blocks as they are read. */
export interface BlockExtension {
	/**
	 * Your word that the extension gives the same for the same content. Without it, an entry that calls one of its
	 * functions is rendered in every build. With it, such an entry stays cached until its content or its meta changes.
	 *
	 * A changed key renders all again, so change it with the code, and put in it whatever else the extension reads, such
	 * as a file's hash. A large build may run a keyed extension in a worker thread, so it must share no state with the
	 * rest of your config.
	 * @example
	 * defineExtension({ name: 'acme', cacheKey: '1', shortcodes: { acme_rule: () => '<hr>' } });
	 */
	cacheKey?: string;
	/**
	 * Sources of block bindings by name, as in the option `bindings`, which wins over these. Each is a function, or
	 * `{ get, has }`.
	 * @example
	 * defineExtension({ name: 'acme', bindings: { 'acme/price': ({ entry }) => entry?.meta.price } });
	 */
	bindings?: Readonly<
		Record<
			string,
			| BindingSource
			| {
					/**
					 * Gives the bound attribute's value, as a function in the option `bindings` does.
					 * @example
					 * defineExtension({
					 *   name: 'acme',
					 *   bindings: { 'acme/price': { get: ({ entry }) => entry?.meta.price, has: ({ entry }) => !!entry?.meta.price } },
					 * });
					 */
					get: BindingSource;
					/**
					 * Says whether `get` has the value at hand. On a live site, WordPress renders a block for which it does not.
					 * @example
					 * defineExtension({
					 *   name: 'acme',
					 *   bindings: { 'acme/price': { get: ({ entry }) => entry?.meta.price, has: ({ entry }) => !!entry?.meta.price } },
					 * });
					 */
					has(input: Pick<BindingInput, 'args' | 'entry'>): boolean;
			  }
		>
	>;
	/**
	 * Sees each block before it is rendered, and may return `attributes` and `context`. Components and formats get those
	 * attributes in the place of the saved ones, and the inner blocks get that context. It cannot be async.
	 * @example
	 * defineExtension({
	 *   name: 'numbered-figures',
	 *   prepareBlock: ({ name, attributes }, { count }) =>
	 *     name === 'acme/figure' ? { attributes: { ...attributes, number: count('figure') } } : undefined,
	 * });
	 */
	prepareBlock?(block: AnyBlock, context: PrepareContext): Prepared | undefined;
}

export interface PrepareContext {
	/** The entry that the blocks belong to. */
	entry: Post | undefined;
	/** The published site, to look up entries, terms, authors and media. */
	site: Site;
	/** The fields of a block type's block.json. */
	definitionOf(blockName: string): object | undefined;
	/** The `data` that this extension's `blockTypes` gave the type. */
	dataOf(blockName: string): unknown;
	/** Rich text for a block of this type, as the option `sanitize` leaves it. */
	sanitize(html: string, blockName: string): string;
	/** Whether the option `sanitize` leaves all of a block of this type as it was saved. */
	isTrusted(blockName: string): boolean;
	/** How often this key has come up in the entry, from 1. */
	count(key: string): number;
}

/**
 * A test of a block, for the options `include` and `exclude`. `entry` is the one whose page is being made.
 * @example
 * const isFormInPost: BlockFilter = (block, entry) => block.name === 'acme/form' && entry?.type === 'post';
 * gutenberg({ exclude: isFormInPost });
 */
export type BlockFilter = (block: AnyBlock, entry: Post | undefined) => boolean;

const blockName = z.string().regex(BLOCK_NAME, 'Expected a block name, such as "acme/share"');

const hook = z.strictObject({
	block: blockName,
	anchor: blockName,
	position: z.enum(['before', 'after', 'firstChild', 'lastChild']),
	attributes: z.record(z.string(), z.json()).optional(),
	html: z.string().optional(),
	when: functionOption<(anchor: AnyBlock | undefined, entry: Post | undefined) => boolean>().optional(),
});

export type Hook = z.output<typeof hook>;

const rule = z.union([
	z.string().regex(/^[a-z][\w-]*\/(?:[\w-]+|[\w-]*\*)$/, 'Expected a block name such as "core/html", or "acme/*"'),
	functionOption<BlockFilter>(),
]);
const rules = z.union([z.array(rule), rule.transform((one) => [one])]);

export const referenceOptions = {
	bindings: z.record(z.string(), functionOption<BindingSource>()).default({}),
	hooks: z.array(hook).default([]),
	include: rules.optional(),
	exclude: rules.optional(),
};

export type ReferenceOptions = z.output<z.ZodObject<typeof referenceOptions>> & {
	extensions: readonly BlockExtension[];
};
