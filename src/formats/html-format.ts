import type { Root } from 'hast';
import type { Format } from './format.ts';

/** Gives what a block's own function made, for the text of the comment that holds its place. */
export type Converted<Node> = (comment: string) => Node[];

/** A built-in format. It reads the HTML of blocks, so it also converts classic content and blocks that it does not know. */
export interface HtmlFormat<Node = unknown, Result = unknown> extends Format<Node, Result> {
	fromHtml(tree: Root, converted: Converted<Node>): Node[];
}
