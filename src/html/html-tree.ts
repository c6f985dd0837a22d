import { HtmlElement } from './html-element.ts';
import { parseWithOffsets } from './parse.ts';
import { parseTidyHtml } from './tidy-parser.ts';

/** Parses a fragment, or a whole page. The root has no tag, and holds the top-level nodes. */
export function parseMarkupElement(html: string, isDocument = false): HtmlElement {
	const tidy = isDocument ? undefined : parseTidyHtml(html, true);
	return new HtmlElement(
		{ type: 'root', children: tidy ?? parseWithOffsets(html, isDocument) },
		{ start: 0, contentStart: 0, contentEnd: html.length, end: html.length, attributes: {}, isVoid: false },
		{ html, isTidy: tidy !== undefined, elements: [] },
	);
}
