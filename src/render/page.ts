import type { AnyBlock, Attributes, BlockContext } from '../blocks/block.ts';
import type { BlockType } from '../blocks/block-type.ts';
import type { ExpandOptions } from '../references/expand.ts';
import type { BlockExtension, ReferenceOptions } from '../references/options.ts';
import type { Post } from '../site/model.ts';
import type { SourceExtension } from '../site/source-rules.ts';
import type { PageStyles, StyledPage } from '../theme/page-styles.ts';
import type { Theme } from '../theme/theme.ts';
import type { RenderExtension } from './extension.ts';
import type { FrameRenderer } from './frame.ts';
import type { LabelOptions } from './labels.ts';
import type { Loops } from './loops.ts';
import type { Placeholders } from './placeholders.ts';
import type { TextOptions } from './text/options.ts';

/** The options that rendering reads. Of the later passes it needs to know only a little. */
export interface RenderOptions extends TextOptions, ReferenceOptions, LabelOptions {
	readonly extensions: readonly (SourceExtension & BlockExtension & RenderExtension)[];
	readonly layout?: string;
	readonly forms: false | string | object;
	readonly avatars: 'placeholder' | 'gravatar';
	readonly images: false | object;
	readonly embeds: false | object;
	readonly sanitize: false | { trustedBlocks: string[] };
}

/** Renders other markup within a page: a menu, a template part, the content of a loop's entry. */
export interface ContentRenderer {
	/** Parses markup, with synced patterns and hooked blocks in place. `owner` is the entry that it belongs to. */
	parse(markup: string, owner?: Post, options?: ExpandOptions): readonly AnyBlock[];
	/** Renders blocks with no text filters, as `do_blocks` does. */
	render(blocks: readonly AnyBlock[], context: BlockContext): string;
	/** Renders markup as `the_content` does: blocks, then text filters and shortcodes. */
	renderContent(markup: string, owner: Post | undefined): string;
	/** The block with the values of its bindings. */
	bind(block: AnyBlock, context: BlockContext): AnyBlock;
	/** As `get_the_excerpt`. It is HTML, with no paragraphs added. */
	excerpt(post: Post, words?: number, more?: string): string;
	/** Runs `render`, unless one with this key is under way further up, which would never end. */
	unlessInside(key: string, render: () => string): string | undefined;
}

/** What the renderers of blocks, supports and shortcodes read of a page. */
export interface BlockPage extends StyledPage {
	readonly options: RenderOptions;
	readonly theme: Theme;
	readonly styles: PageStyles;
	readonly content: ContentRenderer;
	readonly loops: Loops;
	readonly placeholders: Placeholders;
	/** The names in its shortcode blocks so far. */
	readonly declaredShortcodes: Set<string>;
	/** Whether the new site has a search page. */
	readonly hasSearch: boolean;
	/** Whether the source is a running WordPress, which tells more than an export or a folder does. */
	readonly isLive: boolean;
	/** A number that is new on this page for this prefix, from 1, as `wp_unique_prefixed_id` gives. */
	count(prefix: string): number;
	/** The same for an id or a class, which must also differ from those of other content on the same page. */
	uniqueNumber(prefix: string): number;
	/** It is set while a theme's template is rendered, and not in an entry's content. */
	readonly frame?: FrameRenderer;
}

/** One block as it is being rendered. */
export interface BlockScope {
	readonly page: BlockPage;
	readonly block: AnyBlock;
	/** The name that it was saved under, and that type, if it is known. */
	readonly name: string;
	readonly type: BlockType | undefined;
	/** As WordPress's PHP sees them: the saved comment over the type's defaults, neither sourced nor migrated. */
	readonly attributes: Attributes;
	/** All the context that reaches the block, whether it declares it or not. */
	readonly context: BlockContext;
	readonly parent: BlockScope | undefined;
	/** Its position in the entry, such as `[2, 0, 1]`. */
	readonly path: readonly number[];
	/** The saved HTML with the inner blocks rendered in it. Each call renders them again, with `context` added. */
	content(context?: BlockContext): string;
	/** Renders blocks as children of this one, with `context` added. */
	render(blocks: readonly AnyBlock[], context?: BlockContext): string;
}
