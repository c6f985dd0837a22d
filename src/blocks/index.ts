export type { ContentNode } from '../formats/document.ts';
export { defineFormat, type Format, type FormatContext } from '../formats/format.ts';
export { formatBlocks } from '../formats/format-blocks.ts';
export type { JsonDocument } from '../formats/json.ts';
export type { AnyBlock, Attributes, BlockStatus } from './block.ts';
export type { AttributeDefinition } from './block-type.ts';
export { type BlockDefinition, defineBlock, type ResolveInput } from './define-block.ts';
export type { Deprecation, MarkupElement, NewBlock, SavedMarkup } from './deprecation.ts';
export type { BlockInput } from './edit/new-block.ts';
export { appendBlock, getBlock, insertBlock, removeBlock, replaceBlock, updateAttributes } from './edit/paths.ts';
export { serializeBlocks } from './edit/serialize.ts';
export { type BlocksOptions, parseBlocks } from './parse-blocks.ts';
export type { AttributeQuery } from './query/clauses.ts';
export { type FlatBlock, flattenBlocks, unflattenBlocks } from './query/flatten.ts';
export { type BlockCriteria, locateBlocks, matchBlock, matchBlocks } from './query/match.ts';
export { allOf, anyOf, type BlockPredicate, not } from './query/predicates.ts';
export { type BlockPath, pathOf } from './query/walk.ts';
export type { Block, BlockData, BlockName, BlockProps, DefinitionsIn } from './typed-block.ts';

/** The `attributes`, `context` and `data` of each known block, by name. `astro sync` fills it in. */
// biome-ignore lint/suspicious/noEmptyInterface: generated types merge into it, which a type alias does not allow
export interface BlockTypes {}
