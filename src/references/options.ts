import { z } from 'zod';
import type { AnyBlock, Attributes, BlockContext, Prepared } from '../blocks/block.ts';
import { BLOCK_NAME } from '../blocks/check-definition.ts';
import type { Post, Site } from '../site/model.ts';
import { functionOption } from '../values/function-option.ts';

export interface BindingInput {
	/** The binding's `args`, as they were saved. */
	args: Attributes;
	block: AnyBlock;
	/** The name of the attribute that is bound. */
	attribute: string;
	context: BlockContext;
	/** The entry that the block belongs to: in a query loop, the loop's. */
	entry: Post | undefined;
	site: Site;
}

/**
 * Gives a bound attribute's value, or a promise of it. For rich text it is HTML.
 * With `undefined` or `null` the block keeps what it saved.
 */
export type BindingSource = (input: BindingInput) => unknown;

/** The part of an extension that acts on blocks as they are read. */
export interface BlockExtension {
	/** With it, the pages that the extension touches stay cached. Change it whenever the extension would give something else. */
	cacheKey?: string;
	/** Sources by name. On a live site, WordPress renders a block for which `has` says that the value is not at hand. */
	bindings?: Readonly<
		Record<string, BindingSource | { get: BindingSource; has(input: Pick<BindingInput, 'args' | 'entry'>): boolean }>
	>;
	/** Sees each block before it is rendered, and may give it attributes, and its inner blocks context. */
	prepareBlock?(block: AnyBlock, context: PrepareContext): Prepared | undefined;
}

export interface PrepareContext {
	/** The entry that the blocks belong to. */
	entry: Post | undefined;
	site: Site;
	/** The fields of a block type's block.json. */
	definitionOf(blockName: string): object | undefined;
	/** The `data` that this extension's `blockTypes` gave the type. */
	dataOf(blockName: string): unknown;
	/** Rich text for a block of this type, as the option `sanitize` leaves it. */
	sanitize(html: string, blockName: string): string;
	/** Whether that option leaves all of such a block as it was saved. */
	isTrusted(blockName: string): boolean;
	/** How often this key has come up in the entry, from 1. */
	count(key: string): number;
}

/** `entry` is the one whose page is being made. */
export type BlockFilter = (block: AnyBlock, entry: Post | undefined) => boolean;

const blockName = z.string().regex(BLOCK_NAME, 'Expected a block name, such as "acme/share"');

const hook = z.strictObject({
	block: blockName,
	anchor: blockName,
	position: z.enum(['before', 'after', 'firstChild', 'lastChild']),
	attributes: z.record(z.string(), z.json()).optional(),
	/** The saved HTML, for a block that has no component and no renderer. */
	html: z.string().optional(),
	/** The anchor is missing where it is the content itself. `entry` is the one that the content belongs to. */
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
