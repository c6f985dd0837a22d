import type { AnyBlock } from './block.ts';

/** An image, with the other widths that it was written in. */
export interface FormatImage {
	/** The URL of the image's file. */
	url: string;
	/** Its text alternative. */
	alt: string;
	/** Its width in pixels. */
	width?: number;
	/** Its height in pixels. */
	height?: number;
	/** The files of its `srcset`. */
	sizes: {
		/** The URL of this file. */
		url: string;
		/** The width of this file, in pixels. */
		width: number;
	}[];
}

/** The entry that the blocks are of. All is plain text. */
export interface FormatEntry {
	/** The entry's title. */
	title: string;
	/** Its id in WordPress. */
	id?: number;
	/** Its post type. */
	type?: string;
	/** The link to its page, which is a whole URL if Astro's `site` is set. */
	url?: string;
	/** Its excerpt. */
	excerpt?: string;
	/** When it was published, in ISO 8601. */
	date?: string;
	/** When it was last changed, in ISO 8601. */
	modified?: string;
	/** Its author's name. */
	author?: string;
	/** The names of its terms, by taxonomy. */
	terms?: Record<string, string[]>;
	/** Its featured image. */
	image?: FormatImage;
	/** Its language tag, such as `en-US`. */
	language?: string;
	/** The site's name. */
	siteTitle?: string;
}

/**
 * What a format's functions get beside the blocks, and the last argument of `formatBlocks`.
 * @example
 * const titleOf = ({ entry }: FormatContext) => entry?.title ?? 'Untitled';
 */
export interface FormatContext {
	/**
	 * The entry that the blocks are of, as plain text: for Markdown's front matter, JSON's `entry` and JSON-LD's article.
	 * Loose blocks have none.
	 * @example
	 * formatBlocks(blocks, 'jsonld', { entry: { title: 'Low tide', author: 'Jane Doe' } });
	 */
	entry?: FormatEntry;
}

/** Converts one block, given its converted inner blocks. A list is spread, and nothing leaves the block out. */
export type BlockConverter<Node> = (
	block: AnyBlock,
	inner: Node[],
	context: FormatContext,
) => Node | Node[] | null | undefined;
