import type { AnyBlock } from './block.ts';

/** An image, with the other widths that it was written in. */
export interface FormatImage {
	url: string;
	alt: string;
	width?: number;
	height?: number;
	sizes: { url: string; width: number }[];
}

/** The entry that the blocks are of. All is plain text. */
export interface FormatEntry {
	title: string;
	id?: number;
	type?: string;
	url?: string;
	excerpt?: string;
	/** ISO 8601. */
	date?: string;
	modified?: string;
	author?: string;
	/** Names by taxonomy. */
	terms?: Record<string, string[]>;
	image?: FormatImage;
	language?: string;
	siteTitle?: string;
}

export interface FormatContext {
	/** Loose blocks have none. */
	entry?: FormatEntry;
}

/** Converts one block, given its converted inner blocks. A list is spread, and nothing leaves the block out. */
export type BlockConverter<Node> = (
	block: AnyBlock,
	inner: Node[],
	context: FormatContext,
) => Node | Node[] | null | undefined;
