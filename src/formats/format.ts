import type { AnyBlock } from '../blocks/block.ts';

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

/** An output for blocks. */
export interface Format<Node = unknown, Result = unknown> {
	/** The key in a block definition's `formats`. */
	name: string;
	/** Of its files, without the dot. The default is the name. */
	extension?: string;
	/** The default is `text/plain`. */
	mediaType?: string;
	/** By block type, and `*` for every other. A block without one passes its inner blocks on. */
	blocks?: Readonly<Record<string, BlockConverter<Node>>>;
	/** Builds the result from the converted top-level blocks. */
	root(nodes: Node[], context: FormatContext): Result;
}

/** Returns the format as it is, with its functions typed. */
export function defineFormat<Node = string, Result = string>(format: Format<Node, Result>): Format<Node, Result> {
	return format;
}

export function isFormat(value: unknown): value is Format {
	const { name, root } = (value ?? {}) as Partial<Format>;
	return typeof name === 'string' && typeof root === 'function';
}
