export type { AnyBlock, Attributes, BlockStatus } from './block.ts';
export type { AttributeDefinition } from './block-type.ts';
export { type BlockDefinition, defineBlock, type ResolveInput } from './define-block.ts';
export type { Deprecation, MarkupElement, NewBlock, SavedMarkup } from './deprecation.ts';
export { type BlocksOptions, parseBlocks } from './parse-blocks.ts';
export type { Block, BlockName, BlockProps } from './typed-block.ts';

/** The `attributes`, `context` and `data` of each known block, by name. `astro sync` fills it in. */
// biome-ignore lint/suspicious/noEmptyInterface: generated types merge into it, which a type alias does not allow
export interface BlockTypes {}
