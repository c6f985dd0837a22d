/** An element of a block's saved HTML. */
export interface MarkupElement {
	/** In lower case. */
	readonly tag: string;
	readonly text: string;
	/** What is between its tags. */
	readonly html: string;
	readonly outerHtml: string;
	readonly classes: readonly string[];
	readonly children: readonly MarkupElement[];
	attribute(name: string): string | undefined;
	select(selector: string): MarkupElement | undefined;
	selectAll(selector: string): MarkupElement[];
}
