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
	readonly saved?: { readonly name: string; readonly attributes: Attributes };
}
