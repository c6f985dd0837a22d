import type { Registry } from './block-type.ts';

export type Attributes = Record<string, unknown>;

export type BlockStatus = 'current' | 'migrated' | 'invalid' | 'unknown';

/** A block of any type. Its data is in the current shape, and its markup is as it was saved. */
export interface AnyBlock {
	readonly name: string;
	/** Sourced, typed and migrated, with defaults. They are worked out when first read. */
	readonly attributes: Attributes;
	readonly innerBlocks: readonly AnyBlock[];
	/** The block's own HTML, with `null` in the place of each inner block. */
	readonly innerContent: readonly (string | null)[];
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
}

export interface SavedComment {
	readonly name: string;
	readonly attributes: Attributes;
	/** The two comments as they were spelled. A block with no content, or one never closed, has no closer. */
	readonly opener?: string;
	readonly closer?: string;
	/** The white space around a top-level block, unless it is the editor's blank line between blocks. */
	readonly before?: string;
	readonly after?: string;
}

export type BlockFields = Omit<AnyBlock, 'attributes'>;

/** How a block was read. */
export interface Origin {
	readonly registry: Registry;
	/** Gives the attributes that its markup holds, as a new object each time. */
	read(): Attributes;
}

/** By `innerContent`, which a copy of a block shares, so that `{ ...block }` still knows its origin. */
const origins = new WeakMap<object, Origin>();

export function originOf(block: Pick<AnyBlock, 'innerContent'>): Origin | undefined {
	return origins.get(block.innerContent);
}

function lazyBlock(fields: BlockFields, read: () => Attributes): AnyBlock {
	let attributes: Attributes | undefined;
	const block: { -readonly [Key in keyof AnyBlock]: AnyBlock[Key] } = {
		name: fields.name,
		get attributes() {
			attributes ??= read();
			return attributes;
		},
		set attributes(value) {
			attributes = value;
		},
		innerBlocks: fields.innerBlocks,
		innerContent: fields.innerContent,
		status: fields.status,
	};
	if (fields.reason) block.reason = fields.reason;
	if (fields.saved) block.saved = fields.saved;
	if (fields.isAdded) block.isAdded = true;
	return block;
}

export function makeBlock(fields: BlockFields, origin: Origin): AnyBlock {
	origins.set(fields.innerContent, origin);
	return lazyBlock(fields, origin.read);
}

/** As `{ ...block, ...changes }`, without working out the attributes. */
export function copyBlock(block: AnyBlock, changes: Partial<AnyBlock>): AnyBlock {
	const { name, innerBlocks, innerContent, status, reason, saved, isAdded } = block;
	const fields = { name, innerBlocks, innerContent, status, reason, saved, isAdded, ...changes };
	const origin = originOf(block);
	if (origin && !origins.has(fields.innerContent)) origins.set(fields.innerContent, origin);
	return lazyBlock(fields, () => changes.attributes ?? block.attributes);
}

/** A block's own HTML, without its inner blocks. */
export function ownHtml({ innerContent }: Pick<AnyBlock, 'innerContent'>): string {
	return innerContent.length === 1 ? (innerContent[0] ?? '') : innerContent.join('');
}
