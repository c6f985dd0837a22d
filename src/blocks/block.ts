import type { OnMistyped } from './attributes/conform.ts';
import type { Registry } from './block-type.ts';

/**
 * A block's attributes by name, where its type is not known.
 * @example
 * const changes: Attributes = { level: 3, anchor: 'tides' };
 */
export type Attributes = Record<string, unknown>;

/**
 * How a block was read.
 * - `current`: its type is known, and no deprecation changes anything.
 * - `migrated`: a deprecation changed its name, attributes or inner blocks. Its markup stays as it was saved.
 * - `invalid`: its closing comment is missing, its JSON is broken, its HTML is not what its type `expects`, or a
 *   migration threw. It keeps its saved HTML and gets no component.
 * - `unknown`: no definition has its name. Its attributes are those of its comment.
 * @example
 * const statuses: BlockStatus[] = blocks.map(({ status }) => status);
 */
export type BlockStatus = 'current' | 'migrated' | 'invalid' | 'unknown';

/**
 * A block of any type. Its data is in the current shape, and its markup is as it was saved.
 * @example
 * const countBlocks = (list: readonly AnyBlock[]): number =>
 *   list.reduce((sum, { innerBlocks }) => sum + 1 + countBlocks(innerBlocks), 0);
 */
export interface AnyBlock {
	/** Its current name, such as `core/image`. HTML outside of any block is `core/freeform`. */
	readonly name: string;
	/** Its values: sourced, typed and migrated, with defaults. Rich text is HTML. They are worked out when first read. */
	readonly attributes: Attributes;
	/** The blocks directly inside it. */
	readonly innerBlocks: readonly AnyBlock[];
	/** The block's own HTML, with `null` in the place of each inner block. */
	readonly innerContent: readonly (string | null)[];
	/** Whether it is current, was migrated from an old shape, is invalid, or is of an unknown type. */
	readonly status: BlockStatus;
	/** Why it is not `current`. */
	readonly reason?: string;
	/**
	 * The block's comment as it was saved, which is what WordPress's front end renders from.
	 * A block that a transform made from its parent's markup has none, and neither has loose HTML.
	 */
	readonly saved?: SavedComment;
	/** A transform made it from nothing in its parent's markup, so it shows only as a child of a component. */
	readonly isAdded?: boolean;
	/** @internal What extensions' `prepareBlock` gave it. */
	readonly prepared?: Prepared;
}

export interface Prepared {
	/** They take the place of the saved ones, for components and in formats. */
	attributes?: Attributes;
	/** Context for the blocks inside it. */
	context?: BlockContext;
}

export interface SavedComment {
	/** The name that it was saved under. */
	readonly name: string;
	/** The JSON of its comment, with no defaults and no migration. */
	readonly attributes: Attributes;
	/** The opening comment, as it was spelled. */
	readonly opener?: string;
	/** The closing comment. A block with no content, or one that was never closed, has none. */
	readonly closer?: string;
	/** The white space before a top-level block, unless it is the editor's blank line between blocks. */
	readonly before?: string;
	/** The white space after the last top-level block. */
	readonly after?: string;
	/** The block was found in HTML that WordPress has finished, and the rest of this is made from that. */
	readonly rendered?: {
		/** What WordPress rendered it with. */
		readonly context?: Readonly<Attributes>;
		/** It has the attributes that HTML does not hold, too. */
		readonly isComplete?: boolean;
		/** It stands among saved blocks, and only holds those that were found. */
		readonly isShell?: boolean;
	};
}

export type BlockFields = Omit<AnyBlock, 'attributes'>;

/** Gives the attributes that a block's markup holds, as a new object each time. */
export type Reader = (onDrop?: OnMistyped) => Attributes;

/** How a block was read. */
export interface Origin {
	readonly block: AnyBlock;
	readonly registry: Registry;
	readonly read: Reader;
	/** The keys of its saved comment that a migration took away. */
	readonly dropped?: readonly string[];
	/** Its migration made or changed inner blocks. */
	readonly hasMadeInnerBlocks?: boolean;
	/** The migration of an ancestor changed it. */
	readonly isByAncestor?: boolean;
	readonly isEdited?: boolean;
}

/** Lets a subclass put its private fields on an object that exists. */
class Existing {
	constructor(object: object) {
		// biome-ignore lint/correctness/noConstructorReturn: that is the purpose of the class
		return object;
	}
}

/**
 * Keeps the origin on `innerContent`, which a copy of a block shares, so that `{ ...block }` still knows it.
 * A WeakMap would do the same, but with an entry for each block it takes much of the time of parsing.
 */
class Origins extends Existing {
	#origin: Origin | undefined;

	static get(content: object): Origin | undefined {
		return #origin in content ? content.#origin : undefined;
	}

	static set(content: object, origin: Origin): void {
		(#origin in content ? content : new Origins(content)).#origin = origin;
	}
}

export function originOf(block: Pick<AnyBlock, 'innerContent'>): Origin | undefined {
	return Origins.get(block.innerContent);
}

/** Its attributes are an own property, so that JSON and the spread syntax see them. All share the one accessor. */
class LazyBlock {
	static readonly #ATTRIBUTES: PropertyDescriptor = {
		enumerable: true,
		configurable: true,
		get(this: LazyBlock) {
			this.#attributes ??= this.#read();
			return this.#attributes;
		},
		set(this: LazyBlock, value: Attributes) {
			this.#attributes = value;
		},
	};
	readonly name: string;
	declare readonly attributes: Attributes;
	declare readonly innerBlocks: readonly AnyBlock[];
	declare readonly innerContent: readonly (string | null)[];
	declare readonly status: BlockStatus;
	declare readonly reason?: string;
	declare readonly saved?: SavedComment;
	declare readonly isAdded?: boolean;
	declare readonly prepared?: Prepared;
	readonly #read: () => Attributes;
	#attributes: Attributes | undefined;

	constructor(fields: BlockFields, read: () => Attributes) {
		this.#read = read;
		this.name = fields.name;
		Object.defineProperty(this, 'attributes', LazyBlock.#ATTRIBUTES);
		this.innerBlocks = fields.innerBlocks;
		this.innerContent = fields.innerContent;
		this.status = fields.status;
		if (fields.reason) this.reason = fields.reason;
		if (fields.saved) this.saved = fields.saved;
		if (fields.isAdded) this.isAdded = true;
		if (fields.prepared) this.prepared = fields.prepared;
	}

	/** Node would print an accessor as `[Getter/Setter]`. */
	[Symbol.for('nodejs.util.inspect.custom')](): AnyBlock {
		return { ...this };
	}
}

export function makeBlock(fields: BlockFields, origin: Omit<Origin, 'block'>): AnyBlock {
	const block = new LazyBlock(fields, origin.read);
	const { registry, read, dropped, hasMadeInnerBlocks, isByAncestor, isEdited } = origin;
	Origins.set(fields.innerContent, { block, registry, read, dropped, hasMadeInnerBlocks, isByAncestor, isEdited });
	return block;
}

/** As `{ ...block, ...changes }`, without working out the attributes. */
export function copyBlock(block: AnyBlock, changes: Partial<AnyBlock>): AnyBlock {
	const { name, innerBlocks, innerContent, status, reason, saved, isAdded, prepared } = block;
	const fields = { name, innerBlocks, innerContent, status, reason, saved, isAdded, prepared, ...changes };
	const origin = originOf(block);
	if (origin && !Origins.get(fields.innerContent)) Origins.set(fields.innerContent, origin);
	return new LazyBlock(fields, () => changes.attributes ?? block.attributes);
}

/** A copy of a block in which each of `runs` takes the place of one inner block. */
export function withInnerRuns(block: AnyBlock, runs: readonly (readonly AnyBlock[])[]): AnyBlock {
	let next = 0;
	const innerContent = block.innerContent.flatMap((piece) =>
		piece === null ? (runs[next++] ?? []).map(() => null) : [piece],
	);
	return copyBlock(block, { innerBlocks: runs.flat(), innerContent });
}

/** A block's own HTML, without its inner blocks. */
export function ownHtml({ innerContent }: Pick<AnyBlock, 'innerContent'>): string {
	return innerContent.length === 1 ? (innerContent[0] ?? '') : innerContent.join('');
}

export function hasSavedContent({ innerContent }: AnyBlock): boolean {
	return innerContent.some((piece) => piece === null || /\S/.test(piece));
}

/** A plugin's block that saved only its inner blocks draws the rest in PHP, unless a live site says that it has none. */
export function lacksOwnHtml(block: AnyBlock, registry: Registry): boolean {
	if (block.innerBlocks.length === 0 || block.name.startsWith('core/') || /\S/.test(ownHtml(block))) return false;
	// A site that lists its types leaves out those that only the editor knows.
	return registry.get(block.name)?.isDynamic ?? registry.all().every(({ isDynamic }) => isDynamic === undefined);
}

/** Block context: `postId` and `postType`, and what ancestors provide. */
export type BlockContext = Readonly<Record<string, unknown>>;
