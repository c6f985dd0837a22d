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

/** One attribute, as block.json describes it. */
export interface AttributeDefinition {
	type?: string | readonly string[];
	enum?: readonly unknown[];
	default?: unknown;
	source?: string;
	selector?: string;
	/** The HTML attribute that the `attribute` source reads. */
	attribute?: string;
	/** The DOM property that the `property` source reads. */
	property?: string;
	/** The key that the `meta` source reads. */
	meta?: string;
	/** The `html` source keeps only the children with this tag. */
	multiline?: string;
	role?: string;
	query?: AttributeDefinitions;
	properties?: AttributeDefinitions;
	items?: AttributeDefinition;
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
