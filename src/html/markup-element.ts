/**
 * An element of a block's saved HTML, as a deprecation selects it.
 * @example
 * const linkOf = (element: MarkupElement) => element.select('a')?.attribute('href');
 */
export interface MarkupElement {
	/** The tag's name, in lower case. */
	readonly tag: string;
	/** Its text, with entities decoded. */
	readonly text: string;
	/** The HTML between its tags. */
	readonly html: string;
	/** Its HTML, with its own tags. */
	readonly outerHtml: string;
	/** The names in its `class` attribute. */
	readonly classes: readonly string[];
	/** The elements directly inside it. */
	readonly children: readonly MarkupElement[];
	/** The value of one of its HTML attributes. */
	attribute(name: string): string | undefined;
	/** The first element inside it that matches a CSS selector. */
	select(selector: string): MarkupElement | undefined;
	/** All the elements inside it that match a CSS selector. */
	selectAll(selector: string): MarkupElement[];
}
