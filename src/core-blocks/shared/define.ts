import type { Attributes } from '../../blocks/block.ts';
import type { CoreTraits } from '../../blocks/block-type.ts';
import type { BlockDefinition } from '../../blocks/define-block.ts';
import type { HtmlElement } from '../../html/html-element.ts';
import type { BlockPage, BlockScope } from '../../render/page.ts';
import type { Renderer } from '../../render/renderer.ts';

/** A block's outer element in HTML that WordPress has rendered. */
export interface BlockElement {
	name: string;
	element: HtmlElement;
}

/** How a block is found again, and made to work, in HTML that a live WordPress has rendered. */
export interface BlockRecovery {
	/** The attributes of its comment, other than those of supports. */
	attributes?(element: HtmlElement): Attributes;
	/** The element that has its colours and typography, where that is not the outer one. */
	styled?(element: HtmlElement): HtmlElement | undefined;
	/** The tags that may be this block without having its class. */
	tags?: readonly string[];
	/** Whether such an element is this block. By default it is wherever it lies in another block's `slot`. */
	matches?(element: HtmlElement, around: BlockElement | undefined, isInSlot: () => boolean): boolean;
	/** A selector for its elements whose children are all blocks. */
	slot?: string;
	/** Marks the inner elements that repeat the block's own class, and are no further blocks. */
	partClass?: RegExp;
	/** A classic theme puts a container around its inner blocks, which the saved HTML lacks. */
	hasInnerContainer?: boolean;
	/** It is, or belongs to, a block that repeats or loads its inner blocks, so the HTML lacks the saved template. */
	isLoop?: boolean;
	/** What it shows follows from attributes that its HTML does not hold, so a component cannot replace it. */
	needsSettings?: boolean;
	/** It loads blocks from elsewhere as it renders, and any of those may be a plugin's. */
	loadsBlocks?: boolean;
	/** What it shows is a plugin's work, so the report lists it as rendered by WordPress. */
	runsPlugins?: boolean;
	/** WordPress fills it with other text than it saved. */
	isFilledIn?: boolean;
	isPageBreak?: boolean;
	/** What stands in the place of WordPress's HTML. */
	render?(scope: BlockScope): string;
	/**
	 * Adapts HTML that waits for WordPress's scripts to ours. Each function gets all of an entry's HTML if that contains
	 * its marker. `order` fixes the order of the blocks' scripts and styles on the page.
	 */
	revive?: { order: number; byMarker: Record<string, (html: string, page: BlockPage, marker: string) => string> };
}

/** All that the engine knows of a core block beyond its block.json and its rendering. */
export interface CoreBlock extends CoreTraits, Pick<BlockDefinition, 'name' | 'attributes' | 'deprecated' | 'expects'> {
	/** It lists the entry's comments, so the layout must not list them again. */
	showsComments?: boolean;
	recover?: BlockRecovery;
}

export function defineCoreBlock<const Name extends string, Data = undefined>(
	block: CoreBlock & Renderer<Name, Data>,
): CoreBlock & Renderer<Name, Data>;
export function defineCoreBlock(block: CoreBlock): CoreBlock;
export function defineCoreBlock(block: CoreBlock): CoreBlock {
	return block;
}
