import type { Element } from 'hast';

/** Where an element was written. Ranges nest as the elements do, and a tag that was not written takes up no room. */
export interface ElementSource {
	/** Offsets of the opening tag, the content, the closing tag, and what follows. */
	start: number;
	contentStart: number;
	contentEnd: number;
	end: number;
	/** Decoded, by name in lower case. hast's properties lose white space, as in `rel=" noopener"`. */
	attributes: Record<string, string>;
	isVoid: boolean;
}

/** An element of a tree that was parsed with offsets. */
export interface SourceElement extends Element {
	source: ElementSource;
}
