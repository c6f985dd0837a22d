import { type HtmlElement, parseMarkupElement } from '../../../src/html/html-element.ts';

/** What is read of a page's <link> or <style>. */
export type PageElement = Pick<
	HtmlElement,
	'tag' | 'attributes' | 'classes' | 'parent' | 'contentStart' | 'contentEnd'
>;

/** The elements of a whole page, in document order. */
export function elementsOf(page: string): HtmlElement[] {
	return parseMarkupElement(page, true).descendants;
}
