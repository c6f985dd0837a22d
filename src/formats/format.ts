import type { Root } from 'hast';
import type { BlockConverter, FormatContext } from '../blocks/converter.ts';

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

/** Gives what a block's own function made, for the text of the comment that holds its place. */
export type Converted<Node> = (comment: string) => Node[];

/** A built-in format. It reads the HTML of blocks, so it also converts classic content and blocks that it does not know. */
export interface HtmlFormat<Node = unknown, Result = unknown> extends Format<Node, Result> {
	/** It leaves the tree as it is, which other formats read too. */
	fromHtml(tree: Root, converted: Converted<Node>): Node[];
}

/** Returns the format as it is, with its functions typed. */
export function defineFormat<Node = string, Result = string>(format: Format<Node, Result>): Format<Node, Result> {
	return format;
}

export function isFormat(value: unknown): value is Format {
	const { name, root } = (value ?? {}) as Partial<Format>;
	return typeof name === 'string' && typeof root === 'function';
}
