// biome-ignore-all format: a record to look things up in, at a line or two a type
// Blocks and their definitions, and the functions of `astro-gutenberg/blocks` that parse, match and edit them.
import type { Block as MainBlock } from 'astro-gutenberg';
import type * as today from 'astro-gutenberg/blocks';
import type { Both, Gives, Takes } from './direction.ts';
import type { BlockConverter } from './formats.ts';
import type { Post, Site } from './site.ts';

export interface Promises {
	parseBlocks: Gives<typeof today.parseBlocks, (markup: string, options?: BlocksOptions) => AnyBlock[]>;
	serializeBlocks: Gives<typeof today.serializeBlocks, (blocks: readonly BlockInput[], options?: BlocksOptions) => string>;
	getBlock: Gives<typeof today.getBlock, (blocks: Blocks, path: BlockPath) => AnyBlock | undefined>;
	insertBlock: Gives<typeof today.insertBlock, Edit<BlockInput | readonly BlockInput[]>>;
	appendBlock: Gives<typeof today.appendBlock, Edit<BlockInput | readonly BlockInput[]>>;
	replaceBlock: Gives<typeof today.replaceBlock, Edit<BlockInput | readonly BlockInput[]>>;
	updateAttributes: Gives<typeof today.updateAttributes, Edit<Attributes>>;
	removeBlock: Gives<typeof today.removeBlock, (blocks: Blocks, path: BlockPath) => AnyBlock[]>;
	matchBlocks: Gives<typeof today.matchBlocks<string>, Search<AnyBlock[]>>;
	matchBlock: Gives<typeof today.matchBlock<string>, Search<AnyBlock | undefined>>;
	locateBlocks: Gives<typeof today.locateBlocks<string>, Search<{ block: AnyBlock; path: BlockPath }[]>>;
	pathOf: Gives<typeof today.pathOf, (blocks: Blocks, wanted: AnyBlock) => BlockPath | undefined>;
	allOf: Gives<typeof today.allOf, (...conditions: (BlockConditions | BlockPredicate)[]) => BlockPredicate>;
	anyOf: Gives<typeof today.anyOf, (...conditions: (BlockConditions | BlockPredicate)[]) => BlockPredicate>;
	not: Gives<typeof today.not, (conditions: BlockConditions | BlockPredicate) => BlockPredicate>;
	flattenBlocks: Gives<typeof today.flattenBlocks, (blocks: Blocks) => FlatBlock[]>;
	unflattenBlocks: Gives<typeof today.unflattenBlocks, (list: readonly FlatBlock[]) => AnyBlock[]>;
	defineBlock: Takes<Parameters<typeof today.defineBlock<string, Definitions, Definitions[], unknown>>[0], WrittenDefinition>;

	AnyBlock: Both<today.AnyBlock, AnyBlock>;
	Block: Both<today.Block | MainBlock, AnyBlock>;
	FlatBlock: Both<today.FlatBlock, FlatBlock>;
	Attributes: Both<today.Attributes, Attributes>;
	BlockName: Takes<today.BlockName, string>;
	BlockPath: Both<today.BlockPath, BlockPath>;
	BlockStatus: Both<today.BlockStatus, AnyBlock['status']>;
	BlockInput: Takes<today.BlockInput, BlockInput>;
	NewBlock: Takes<today.NewBlock, NewBlock>;
	BlocksOptions: Takes<today.BlocksOptions, BlocksOptions>;
	BlockCriteria: Takes<today.BlockCriteria, BlockCriteria>;
	BlockPredicate: Both<today.BlockPredicate, BlockPredicate>;
	AttributeQuery: Takes<today.AttributeQuery, AttributeQuery>;
	BlockDefinition: Takes<today.BlockDefinition, BlockDefinition>;
	AttributeDefinition: Takes<today.AttributeDefinition, AttributeDefinition>;
	ResolveInput: Gives<today.ResolveInput, ResolveInput>;
	Deprecation: Takes<today.Deprecation, Deprecation>;
	SavedMarkup: Gives<today.SavedMarkup, SavedMarkup>;
	MarkupElement: Gives<today.MarkupElement, MarkupElement>;
}

export type Attributes = Record<string, unknown>;
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export type Blocks = readonly AnyBlock[];
type BlockPath = readonly number[];

export interface AnyBlock {
	name: string; attributes: Attributes; innerBlocks: Blocks; innerContent: readonly (string | null)[];
	status: 'current' | 'migrated' | 'invalid' | 'unknown'; reason?: string; saved?: SavedComment; isAdded?: boolean;
}
interface SavedComment {
	name: string; attributes: Attributes; opener?: string; closer?: string; before?: string; after?: string;
	rendered?: { context?: Readonly<Attributes>; isComplete?: boolean; isShell?: boolean };
}
interface FlatBlock extends Omit<AnyBlock, 'innerBlocks'> { id: string; parentId: string | null }

type Edit<Change> = (blocks: Blocks, path: BlockPath, change: Change, options?: BlocksOptions) => AnyBlock[];
type BlockInput = AnyBlock | Omit<NewBlock, 'element'>;
interface BlocksOptions { blocks?: readonly BlockDefinition[] }

type Search<Found> = (blocks: Blocks, criteria?: BlockCriteria) => Found;
type BlockPredicate = (block: AnyBlock, path: BlockPath) => boolean;
interface BlockConditions {
	name?: string | readonly string[]; attrs?: AttributeQuery; withAttrs?: string | readonly string[];
	withInnerHTML?: string; hasInnerBlocks?: boolean | number | { count: number; operator?: Operator };
	isValid?: BlockPredicate;
}
interface BlockCriteria extends BlockConditions {
	flatten?: boolean; xpath?: string; position?: number | readonly number[];
	nthOfType?: number | string | readonly (number | string)[]; limit?: number;
}
type AttributeQuery =
	| { key?: string | RegExp | readonly string[]; keyOperator?: Operator; value?: unknown; operator?: Operator }
	| { relation: 'AND' | 'OR'; clauses: readonly AttributeQuery[] }
	| readonly AttributeQuery[];
type Operator = '===' | '!==' | '<' | '<=' | '>' | '>=' | `${'' | 'NOT '}${'IN' | 'CONTAINS' | 'LIKE' | 'REGEX'}`;

export interface ComponentOptions { component?: string; client?: string | Record<string, Json>; server?: 'defer' }
export interface BlockDefinition extends ComponentOptions {
	name: string; title?: string; attributes?: Definitions; supports?: Readonly<Attributes>;
	usesContext?: readonly string[]; providesContext?: Readonly<Record<string, string>>;
	blockHooks?: Readonly<Record<string, string>>; expects?: string; deprecated?: readonly Deprecation[];
	resolve?(input: ResolveInput): unknown; formats?: Readonly<Record<string, BlockConverter<unknown>>>;
	[field: string]: unknown;
}
interface WrittenDefinition extends BlockDefinition { deprecated?: Deprecation[] }
type Definitions = Readonly<Record<string, AttributeDefinition>>;
interface AttributeDefinition {
	type?: string | readonly string[]; enum?: readonly unknown[]; default?: unknown; source?: string; selector?: string;
	attribute?: string; property?: string; meta?: string; multiline?: string; role?: string; query?: Definitions;
	properties?: Definitions; items?: AttributeDefinition; [hint: string]: unknown;
}
interface ResolveInput {
	block: AnyBlock; attributes: Attributes; context: Readonly<Attributes>; entry: Post | undefined; site: Site;
}

interface Deprecation {
	attributes?: Definitions; name?: string; selector?: string; to?: string;
	isEligible?(attributes: Attributes, innerBlocks: Blocks, saved: SavedMarkup): boolean;
	migrate?(attributes: Attributes, innerBlocks: Blocks, saved: SavedMarkup): Migrated;
}
type Migrated = Attributes | readonly [Attributes, readonly (AnyBlock | NewBlock)[]];
interface NewBlock {
	name: string; attributes?: Attributes; innerBlocks?: readonly (AnyBlock | NewBlock)[];
	element?: MarkupElement | readonly MarkupElement[];
}
interface Selectable { select(selector: string): MarkupElement | undefined; selectAll(selector: string): MarkupElement[] }
interface SavedMarkup extends Selectable { name: string; html: string; isOnly(selector: string): boolean }
interface MarkupElement extends Selectable {
	tag: string; text: string; html: string; outerHtml: string; classes: readonly string[];
	children: readonly MarkupElement[]; attribute(name: string): string | undefined;
}
