import type { MarkupElement } from '../html/markup-element.ts';
import type { AnyBlock, Attributes } from './block.ts';
import type { AttributeDefinitions } from './block-type.ts';

/** A block as it was saved. Its HTML, which leaves out inner blocks, is parsed only when something selects from it. */
export interface SavedMarkup {
	readonly name: string;
	readonly html: string;
	select(selector: string): MarkupElement | undefined;
	selectAll(selector: string): MarkupElement[];
	/** Whether the HTML is empty, or one element that matches the selector with nothing beside it. */
	isOnly(selector: string): boolean;
}

/** An inner block that a migration makes. */
export interface NewBlock {
	name: string;
	attributes?: Attributes;
	innerBlocks?: readonly (AnyBlock | NewBlock)[];
	/** The part of the saved markup that becomes this block: an element, or several in a row. Attributes are sourced from it. */
	element?: MarkupElement | readonly MarkupElement[];
}

export type Migrated = Attributes | readonly [Attributes, readonly (AnyBlock | NewBlock)[]];

/** One old shape of a block, and the way from it to the next. It applies when all of its conditions hold. */
export interface Deprecation<Old = Attributes, Definitions = AttributeDefinitions> {
	/** The attributes that the old shape had, where they differ from today's. */
	attributes?: Definitions;
	/** Applies to blocks saved under this name. A final `*` stands for any ending. */
	name?: string;
	/** Applies to blocks whose saved HTML has such an element. */
	selector?: string;
	/** Gets the comment's attributes and those of `attributes` that the markup has, with no defaults. */
	isEligible?(attributes: Partial<Old>, innerBlocks: readonly AnyBlock[], saved: SavedMarkup): boolean;
	/** Returns the new attributes, or `[attributes, innerBlocks]`. */
	migrate?(attributes: Old, innerBlocks: readonly AnyBlock[], saved: SavedMarkup): Migrated;
	/** Turns the block into one of this type. */
	to?: string;
}
