import type { MarkupElement } from '../html/markup-element.ts';
import type { AnyBlock, Attributes } from './block.ts';
import type { AttributeDefinitions } from './block-type.ts';

/**
 * A block as it was saved, which `isEligible` and `migrate` get last. Its HTML is parsed only when something selects
 * from it.
 * @example
 * const hasOldCaption = (saved: SavedMarkup) => saved.select('p.caption') !== undefined;
 */
export interface SavedMarkup {
	/** The name that the block was saved under. */
	readonly name: string;
	/** The block's own HTML, without its inner blocks. */
	readonly html: string;
	/** The first element that matches a CSS selector. */
	select(selector: string): MarkupElement | undefined;
	/** All the elements that match a CSS selector. */
	selectAll(selector: string): MarkupElement[];
	/** Whether the HTML is empty, or one element that matches the selector with nothing beside it. */
	isOnly(selector: string): boolean;
}

/**
 * An inner block that a migration makes.
 * @example
 * const paragraph: NewBlock = { name: 'core/paragraph', attributes: { content: 'Hello <em>you</em>' } };
 */
export interface NewBlock {
	/** The name of its type, such as `core/paragraph`. */
	name: string;
	/** Its attributes, with rich text as HTML. */
	attributes?: Attributes;
	/** The blocks inside it, parsed or new. */
	innerBlocks?: readonly (AnyBlock | NewBlock)[];
	/**
	 * The part of the saved markup that becomes this block: an element, or several in a row. Its attributes are sourced
	 * from there, and its component takes that place on the page. Without one, the block lies where its inner blocks lie,
	 * or at the element whose HTML equals its text. With no such place it shows only as a child of a component.
	 */
	element?: MarkupElement | readonly MarkupElement[];
}

export type Migrated = Attributes | readonly [Attributes, readonly (AnyBlock | NewBlock)[]];

/**
 * One old shape of a block, and the way from it to the next. It applies when all of its `name`, `selector` and
 * `isEligible` hold. If one of its functions throws, the block is invalid and keeps its saved HTML, with a warning.
 * @example
 * const renamed: Deprecation = { name: 'acme/clicker' };
 */
export interface Deprecation<Old = Attributes, Definitions = AttributeDefinitions> {
	/**
	 * The attributes that the old shape had, where they differ from today's: by their name, type, source or default.
	 * @example
	 * defineBlock({
	 *   name: 'acme/card',
	 *   attributes: { heading: { type: 'string', source: 'text', selector: 'h3' } },
	 *   deprecated: [{ selector: 'h2', attributes: { heading: { type: 'string', source: 'text', selector: 'h2' } } }],
	 * });
	 */
	attributes?: Definitions;
	/**
	 * Applies to the blocks that were saved under this name. A final `*` stands for any ending.
	 * @example
	 * defineBlock({ name: 'acme/counter', deprecated: [{ name: 'acme/clicker' }] });
	 */
	name?: string;
	/**
	 * Applies to the blocks whose saved HTML has an element that matches this CSS selector.
	 * @example
	 * defineBlock({ name: 'acme/card', deprecated: [{ selector: '.is-dark', migrate: (old) => ({ ...old, tone: 'dark' }) }] });
	 */
	selector?: string;
	/**
	 * Says whether a block has this old shape. It gets the saved values, with no defaults: those of the block's comment,
	 * and those of `attributes` that the markup has.
	 * @example
	 * defineBlock({
	 *   name: 'core/heading',
	 *   deprecated: [{ isEligible: (old) => 'acmeId' in old, migrate: ({ acmeId, ...rest }) => ({ ...rest, anchor: acmeId }) }],
	 * });
	 */
	isEligible?(attributes: Partial<Old>, innerBlocks: readonly AnyBlock[], saved: SavedMarkup): boolean;
	/**
	 * Returns the new attributes, or `[attributes, innerBlocks]`. It cannot be async. Only what it changes or declares is
	 * kept, so one deprecation's defaults cannot undo another's work.
	 * @example
	 * defineBlock({
	 *   name: 'acme/faq',
	 *   deprecated: [
	 *     {
	 *       selector: 'p',
	 *       migrate: (old, _, saved) => [old, saved.selectAll('p').map((element) => ({ name: 'core/paragraph', element }))],
	 *     },
	 *   ],
	 * });
	 */
	migrate?(attributes: Old, innerBlocks: readonly AnyBlock[], saved: SavedMarkup): Migrated;
	/**
	 * Turns the block into one of this type.
	 * @example
	 * defineBlock({ name: 'acme/text', deprecated: [{ selector: 'p', to: 'core/paragraph' }] });
	 */
	to?: string;
}
