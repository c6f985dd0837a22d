/** What the code that a server runs takes from this package. The build prepares only that. */
export interface OnDemandUse {
	/** It queries entries, or may. */
	hasQueries: boolean;
	hasContent: boolean;
	hasThemeLayout: boolean;
	/** The slugs that `<TemplatePart>` is given as text. */
	parts: Set<string>;
	/** Other slugs are known only on request. */
	hasAnyPart: boolean;
	images: Set<string | number>;
	hasAnyImage: boolean;
	/** What `<Blocks>` is given as text, and whether it comes with an entry. */
	markup: Map<string, boolean>;
	/** The files in which its markup is known only on request. */
	withAnyMarkup: string[];
	/** The files that import an entry of this package which needs Node. */
	withNodeOnly: string[];
	/** Astro's middleware asks for content. */
	isInMiddleware: boolean;
}

/** An `<Image>` of an entry's featured image, for one, asks for nothing. */
export function asksForContent(use: OnDemandUse): boolean {
	const hasNamed = use.parts.size + use.images.size + use.markup.size + use.withAnyMarkup.length > 0;
	return hasNamed || use.hasQueries || use.hasContent || use.hasThemeLayout || use.hasAnyPart || use.hasAnyImage;
}
