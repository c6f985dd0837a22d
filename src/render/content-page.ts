import type { AnyBlock } from '../blocks/block.ts';
import type { ReferencePage } from '../references/page.ts';
import type { Post } from '../site/model.ts';
import type { SitePage } from '../site/page.ts';
import type { BlockUsage } from './block-usage.ts';
import type { BlockPage, BlockScope } from './page.ts';
import type { Renderer } from './renderer.ts';

/** What WordPress shows a visitor in the place of some of an entry's content. */
export interface VisitorContent {
	/** The blocks to render, from those that the markup was saved with. */
	blocks(saved: () => readonly AnyBlock[]): readonly AnyBlock[];
	/** WordPress has run the shortcodes, so unknown ones need not be cut out as perhaps being for members only. */
	isDecided: boolean;
}

/** How rendering handles HTML that a live WordPress has finished. `recover/` implements it. */
export interface Recovery {
	/** `markup` is all of the owner's content, or one part between page breaks. */
	contentOf(markup: string, owner: Post | undefined, page: ContentPage): VisitorContent | undefined;
	/** Renders a block that was found in such HTML. */
	renderBlock(scope: BlockScope, page: ContentPage): string;
	/** The HTML with the engine's scripts in the place of WordPress's. */
	withBehaviour(html: string, page: BlockPage): string;
	/** Tells which of an entry's saved blocks WordPress keeps from a visitor. */
	hiddenFromVisitors(post: Post, page: SitePage): (block: AnyBlock) => boolean;
}

/** What the walk over blocks and the filters of `the_content` read of a page. */
export interface ContentPage extends BlockPage, Omit<ReferencePage, 'options'> {
	readonly renderers: ReadonlyMap<string, Renderer>;
	readonly recovery: Recovery;
	readonly usage: BlockUsage;
	/** Marks the bounds of each saved block, for a rendering that is read back as blocks. It calls no component. */
	readonly wrapBlock?: (html: string, scope: BlockScope) => string;
}
