import type { Root } from 'hast';
import type { BlockConverter, FormatContext } from '../blocks/converter.ts';

/**
 * An output for blocks. `Node` is what a block becomes, and `Result` what all of them become together.
 * @example
 * const count: Format<number, number> = { name: 'count', blocks: { '*': () => 1 }, root: (ones) => ones.length };
 */
export interface Format<Node = unknown, Result = unknown> {
	/**
	 * The format's name, which is its key in a block definition's `formats`.
	 * @example
	 * defineFormat({ name: 'email', root: (rows) => rows.join('') });
	 */
	name: string;
	/**
	 * The extension of its files, without the first dot. It cannot be `html`, which the page itself has. The default is
	 * the format's name.
	 * @example
	 * defineFormat({ name: 'email', extension: 'email.html', root: (rows) => rows.join('') });
	 */
	extension?: string;
	/**
	 * The media type of its files, for the page's `<link rel="alternate">`.
	 * @default 'text/plain'
	 * @example
	 * defineFormat({ name: 'email', mediaType: 'text/html', root: (rows) => rows.join('') });
	 */
	mediaType?: string;
	/**
	 * A function for each block type, and under `'*'` one for all others. It gets the block and its converted inner
	 * blocks, and returns a value, a list of values, or nothing. A block with no function passes its inner blocks on.
	 * Classic content is `core/freeform`.
	 *
	 * Rich-text attributes are HTML, which a build has sanitised. Every other attribute is text, for your function to
	 * escape.
	 * @example
	 * defineFormat({
	 *   name: 'email',
	 *   blocks: {
	 *     'core/list': (_block, items) => `<ul>${items.join('')}</ul>`,
	 *     'core/list-item': ({ attributes }) => `<li>${attributes.content}</li>`,
	 *   },
	 *   root: (rows) => rows.join(''),
	 * });
	 */
	blocks?: Readonly<Record<string, BlockConverter<Node>>>;
	/**
	 * Builds the result from the converted top-level blocks. A string is written as it is, and anything else as JSON.
	 * @example
	 * defineFormat({ name: 'outline', root: (lines, { entry }) => [entry?.title, ...lines].join('\n') });
	 */
	root(nodes: Node[], context: FormatContext): Result;
}

/** Gives what a block's own function made, for the text of the comment that holds its place. */
export type Converted<Node> = (comment: string) => Node[];

/** A built-in format. It reads the HTML of blocks, so it also converts classic content and blocks that it does not know. */
export interface HtmlFormat<Node = unknown, Result = unknown> extends Format<Node, Result> {
	/** It leaves the tree as it is, which other formats read too. */
	fromHtml(tree: Root, converted: Converted<Node>): Node[];
}

/**
 * Defines an output of your own, for the option `formats` and for `formatBlocks`. It returns the format as it is, with
 * its functions typed.
 * @example
 * const outline = defineFormat({
 *   name: 'outline',
 *   blocks: { 'core/heading': ({ attributes }) => `- ${attributes.content}` },
 *   root: (lines) => lines.join('\n'),
 * });
 * gutenberg({ formats: [outline] }); // Writes index.outline beside each entry's page.
 */
export function defineFormat<Node = string, Result = string>(format: Format<Node, Result>): Format<Node, Result> {
	return format;
}

export function isFormat(value: unknown): value is Format {
	const { name, root } = (value ?? {}) as Partial<Format>;
	return typeof name === 'string' && typeof root === 'function';
}
