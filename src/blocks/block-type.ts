import type { Attributes } from './block.ts';
import type { BlockConverter } from './converter.ts';
import type { Deprecation, SavedMarkup } from './deprecation.ts';

export type HookPosition = 'before' | 'after' | 'firstChild' | 'lastChild';

/** A registered block type: its block.json, with what supports add and what the user defined. */
export interface BlockType {
	readonly name: string;
	readonly title?: string;
	readonly attributes: AttributeDefinitions;
	/** The default of each attribute that has one. */
	readonly defaults: Readonly<Attributes>;
	/** No definition lists all of its attributes, so a block keeps those of its comment that are not listed. */
	readonly isOpen?: boolean;
	readonly supports: Readonly<Record<string, unknown>>;
	readonly selectors?: Readonly<Record<string, unknown>>;
	readonly styles?: readonly { name: string; label?: string; isDefault?: boolean }[];
	/** The types that it can only be a child of. */
	readonly parent?: readonly string[];
	/** From extensions' `blockTypes`: the attributes that they add, and each one's data at its place in their list. */
	readonly extension?: { attributes: AttributeDefinitions; data: unknown[] };
	readonly usesContext: readonly string[];
	readonly providesContext: Readonly<Record<string, string>>;
	readonly blockHooks?: Readonly<Record<string, HookPosition>>;
	/** Newest first: the user's, then core's. */
	readonly deprecated?: readonly Deprecation[];
	/** @internal For each of those, whether it is known not to apply to a block with this name and no attributes in its comment. */
	readonly sparesBare?: readonly boolean[];
	/** A selector that the saved markup matches, unless it is empty. */
	readonly expects?: string;
	/** A live site renders it in PHP. */
	readonly isDynamic?: boolean;
	/** The handles of its stylesheets on a live site. */
	readonly style?: unknown;
	/** The path of the user's component. */
	readonly component?: string;
	/** The attributes that its component gets as text. */
	readonly plainText?: readonly string[];
	readonly core?: CoreTraits;
	readonly resolve?: (input: never) => unknown;
	readonly formats?: Readonly<Record<string, BlockConverter<unknown>>>;
}

/** An editor suggests these values. Any other passes too, since an imported block.json has only wide types. */
export type Loose<Value> = Value | NonNullable<unknown> | null | undefined;

/**
 * One attribute as block.json describes it, with hints for its control in the editor that `astro-gutenberg plugin` sets
 * up.
 * @example
 * const caption: AttributeDefinition = { type: 'rich-text', source: 'rich-text', selector: 'figcaption' };
 */
export interface AttributeDefinition {
	/**
	 * One of `string`, `rich-text`, `number`, `integer`, `boolean`, `array`, `object` and `null`, or a list of them. A
	 * saved value of another type gives way to the default, with a warning if the block has a component.
	 * @example
	 * defineBlock({ name: 'acme/counter', attributes: { start: { type: 'number' } } });
	 */
	type?: string | readonly string[];
	/**
	 * The values that it may have. Any other gives way to the default.
	 * @example
	 * defineBlock({ name: 'acme/notice', attributes: { tone: { enum: ['info', 'warning'], default: 'info' } } });
	 */
	enum?: readonly unknown[];
	/**
	 * The value where the block saved none. With one, the attribute is not optional in `BlockProps`.
	 * @example
	 * defineBlock({ name: 'acme/counter', attributes: { start: { type: 'number', default: 0 } } });
	 */
	default?: unknown;
	/**
	 * Where the value is read from. Without a source, it is in the block's comment.
	 * - `attribute`: the HTML attribute that the field `attribute` names.
	 * - `text`: the element's text, with entities decoded.
	 * - `html`, `rich-text`: the element's inner HTML.
	 * - `query`: a list, with an object for each element that matches, read by the field `query`.
	 * - `tag`: the element's tag, in lower case.
	 * - `raw`: all of the block's own HTML.
	 * - `meta`: the entry's public meta value that the field `meta` names.
	 * - `children`, `node`, `property`: as in the first block editor.
	 * @example
	 * defineBlock({ name: 'acme/card', attributes: { heading: { type: 'string', source: 'text', selector: 'h3' } } });
	 */
	source?: string;
	/**
	 * A CSS selector for the element that `source` reads: the first one in the block's saved HTML that matches.
	 * @example
	 * defineBlock({ name: 'acme/card', attributes: { body: { type: 'string', source: 'html', selector: '.body' } } });
	 */
	selector?: string;
	/**
	 * The HTML attribute that the source `attribute` reads. With the type `boolean`, the value is whether it is there.
	 * @example
	 * defineBlock({
	 *   name: 'acme/card',
	 *   attributes: { url: { type: 'string', source: 'attribute', selector: 'a', attribute: 'href' } },
	 * });
	 */
	attribute?: string;
	/**
	 * The DOM property that the source `property` reads.
	 * @example
	 * defineBlock({
	 *   name: 'acme/card',
	 *   attributes: { tag: { type: 'string', source: 'property', selector: 'h2,h3', property: 'nodeName' } },
	 * });
	 */
	property?: string;
	/**
	 * The key of the entry's public meta that the source `meta` reads. `parseBlocks` has no entry, and gives the default.
	 * @example
	 * defineBlock({ name: 'acme/isbn', attributes: { isbn: { type: 'string', source: 'meta', meta: 'isbn' } } });
	 */
	meta?: string;
	/**
	 * With the source `html`, keeps only the children that have this tag.
	 * @example
	 * defineBlock({
	 *   name: 'acme/steps',
	 *   attributes: { steps: { type: 'string', source: 'html', selector: 'ol', multiline: 'li' } },
	 * });
	 */
	multiline?: string;
	/**
	 * The attribute's role in WordPress's editor. One with `'content'` stays editable where only content may be edited.
	 * @example
	 * defineBlock({ name: 'acme/card', attributes: { heading: { type: 'string', role: 'content' } } });
	 */
	role?: string;
	/**
	 * With the source `query`, the attributes to read from each element that matches. Queries can nest.
	 * @example
	 * defineBlock({
	 *   name: 'acme/logos',
	 *   attributes: {
	 *     logos: { type: 'array', source: 'query', selector: 'img', query: { url: { source: 'attribute', attribute: 'src' } } },
	 *   },
	 * });
	 */
	query?: AttributeDefinitions;
	/**
	 * With the type `object`, the definitions of its keys. They type the value, and a saved one must fit them.
	 * @example
	 * defineBlock({ name: 'acme/map', attributes: { view: { type: 'object', properties: { zoom: { type: 'number' } } } } });
	 */
	properties?: AttributeDefinitions;
	/**
	 * With the type `array`, the definition of each item. It types the value, and a saved one must fit it.
	 * @example
	 * defineBlock({ name: 'acme/tags', attributes: { tags: { type: 'array', items: { type: 'string' } } } });
	 */
	items?: AttributeDefinition;
	/**
	 * The label of its control in WordPress's editor. The default is the attribute's name in words.
	 * @example
	 * defineBlock({ name: 'acme/counter', attributes: { start: { type: 'number', label: 'Start at' } } });
	 */
	label?: Loose<string>;
	/**
	 * A line of help under its control in WordPress's editor.
	 * @example
	 * defineBlock({ name: 'acme/counter', attributes: { start: { type: 'number', help: 'The first number shown.' } } });
	 */
	help?: Loose<string>;
	/**
	 * Its control in WordPress's editor, or `false` for none. The first one that is listed for an attribute is its
	 * default.
	 * - A `string`: `text`, `textarea`, `color`.
	 * - The source `rich-text` or `html`, or the type `rich-text`: `rich-text`, `textarea`.
	 * - A `number` or an `integer`: `number`, `range`.
	 * - A `boolean`: `toggle`.
	 * - Any with `enum`, or the source `tag` with a selector that names several tags: `select`, `radio`.
	 * - An `array` or an `object`: `json`.
	 * - The source `query`: `list`, whose items can be added, moved and removed, each with the controls of its
	 *   attributes.
	 * - The source `html` with `multiline`: `lines`, the same with one rich text in each item.
	 *
	 * A value has no control, and is kept as it was saved, if its source is none of `text`, `html`, `rich-text`,
	 * `attribute`, `tag`, `query` and `meta`, or if its selector names no element to make, as `li:nth-child(3)`.
	 * @example
	 * defineBlock({ name: 'acme/notice', attributes: { tint: { type: 'string', control: 'color' } } });
	 */
	control?: Loose<
		| 'text'
		| 'textarea'
		| 'color'
		| 'rich-text'
		| 'number'
		| 'range'
		| 'toggle'
		| 'select'
		| 'radio'
		| 'json'
		| 'list'
		| 'lines'
		| false
	>;
	/**
	 * Where WordPress's editor shows its control: in the block, or in the sidebar of settings.
	 * @default 'block'
	 * @example
	 * defineBlock({ name: 'acme/counter', attributes: { start: { type: 'number', place: 'sidebar' } } });
	 */
	place?: Loose<'block' | 'sidebar'>;
	/**
	 * The lowest value of a `number` or `range` control in WordPress's editor.
	 * @example
	 * defineBlock({ name: 'acme/rating', attributes: { stars: { type: 'integer', control: 'range', min: 1, max: 5 } } });
	 */
	min?: Loose<number>;
	/**
	 * The highest value of a `number` or `range` control in WordPress's editor.
	 * @example
	 * defineBlock({ name: 'acme/rating', attributes: { stars: { type: 'integer', control: 'range', min: 1, max: 5 } } });
	 */
	max?: Loose<number>;
	/**
	 * The step of a `number` or `range` control in WordPress's editor, above 0.
	 * @example
	 * defineBlock({ name: 'acme/price', attributes: { amount: { type: 'number', step: 0.5 } } });
	 */
	step?: Loose<number>;
	/**
	 * The text that WordPress's editor shows for each value of `enum`. The default is the value itself.
	 * @example
	 * defineBlock({ name: 'acme/card', attributes: { size: { enum: [1, 2], labels: { 1: 'Small', 2: 'Large' } } } });
	 */
	labels?: Loose<Record<string, string>>;
	[hint: string]: unknown;
}

export type AttributeDefinitions = Readonly<Record<string, AttributeDefinition>>;

export interface Registry {
	get(name: string): BlockType | undefined;
	all(): readonly BlockType[];
	/** The type that a deprecation says was once saved under this name. */
	renamed(name: string): BlockType | undefined;
}

/** What one element of a block's saved HTML repeats of the block's comment. A value that is falsy, other than 0, is left out. */
export interface SavedElement {
	tag?: unknown;
	classes?: readonly unknown[];
	style?: Readonly<Record<string, unknown>>;
	/** `true` gives a bare attribute. */
	attributes?: Readonly<Record<string, unknown>>;
}

/** A value that is no string stands for no class. */
export type ClassList = readonly unknown[];

/**
 * The outer classes of each shape that a block's HTML can be, newest first, given those of `today`. As in the editor,
 * the first shape with no class too many is taken, or else the last, and all other classes are in `className`.
 */
export type ShapeClasses = (attributes: Attributes, saved: SavedMarkup, today: ClassList) => readonly ClassList[];

/** By selector. The empty one is the outer element. */
export type SavedElements = Readonly<Record<string, SavedElement>>;

/** Changes which elements a block's saved HTML has, to suit its attributes. */
export type Rearrange = (html: string, attributes: Attributes) => string;

/** What the passes ask of a core block. Only its folder in core-blocks/ says these, and no other definition can. */
export interface CoreTraits {
	/** The HTML of a new block, where that is more than its outer element. */
	readonly emptyHtml?: string;
	/** The classes that it may save on its outer element, or once did, beyond those of supports and `savedElements`. */
	readonly savedClasses?: RegExp;
	readonly shapeClasses?: ShapeClasses;
	/** It saves only the first class that matches, so any other is the author's. */
	readonly savedOnce?: RegExp;
	/** What its saved HTML repeats of its comment, beyond what supports save on the outer element. */
	readonly savedElements?: (attributes: Attributes) => SavedElements;
	/** The attributes that decide which elements it saves, each with the function that rearranges those. */
	readonly savedParts?: readonly (readonly [keys: string[], rearrange: Rearrange])[];
	/** The attributes that WordPress lets a binding fill. */
	readonly bindable?: readonly string[];
	/** A deprecation gives its old shape a binding, which the saved comment lacks. */
	readonly isBoundByMigration?: boolean;
	/** It stands for the blocks of the synced pattern that its `ref` names. */
	readonly isReference?: boolean;
	/** It links to a loop's later pages, or brings in blocks that may. With a pattern, only where its markup matches. */
	readonly mayAddPages?: true | RegExp;
	/** An automatic excerpt takes its text, or looks for text among its inner blocks. It passes over all other blocks. */
	readonly inExcerpt?: 'text' | 'wrapper';
	/** It is this heading, also where a component renders it. */
	readonly asHeading?: (attributes: Attributes) => { depth: number; html: string };
	/** In a menu, it is a link to its `url`, to the home page or to every page, or is wrapped in a list item. */
	readonly inMenu?: 'link' | 'home' | 'pages' | 'wrapped';
	/** Its class may be missing from rendered HTML. These tags, if any, then tell that it is there. */
	readonly classlessTags?: readonly string[];
	/** Whether a block with these attributes loads the type's stylesheet. By default, each does. */
	readonly loadsStyles?: (attributes: Attributes) => boolean;
}
