import type { BlockContext } from '../blocks/block.ts';
import type { Post } from '../site/model.ts';
import type { BlockScope } from './page.ts';

/** The places on the search page that its script fills, or shows, once it has the results. */
export type SearchSlot = 'term' | 'total' | 'results' | 'no-results' | 'more';

/**
 * What blocks can ask for in a theme's template. Pages repeat most of a template, so those pieces are rendered apart,
 * once, and each method gives a marker for their place.
 */
export interface FrameRenderer {
	/** How many later pages a loop of the template may get under this address. */
	readonly maxListPages: number;
	/** The inside of a template part. There is none where it has to be rendered in place. */
	part(scope: BlockScope, area: string): string | undefined;
	/** An entry's content. `wrap` gives the element around it, which is left out with empty content. */
	content(post: Post, wrap: (html: string) => string): string;
	/** The inside of a query block, or one item of its list. `render` must depend on nothing but its scope and `context`. */
	shared(
		kind: 'query' | 'item',
		scope: BlockScope,
		context: BlockContext,
		render: (scope: BlockScope) => string,
	): string;
	searchSlot(slot: SearchSlot, html?: string): string;
	/** The place of the search page's results. `render` gives the list item of one. */
	searchResults(scope: BlockScope, render: (scope: BlockScope, post: Post) => string): string;
	/** Runs the shortcodes and embeds in what the theme's author wrote. Titles and comments are not such text. */
	filterSaved(html: string): string;
}
