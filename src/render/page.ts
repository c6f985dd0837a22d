import type { AnyBlock, Attributes } from '../blocks/block.ts';
import type { BlockType, Registry } from '../blocks/block-type.ts';
import type { FeedReader } from '../core-blocks/rss/feeds.ts';
import type { EngineOptions } from '../options.ts';
import type { SourceAnswers } from '../references/source-answers.ts';
import type { Report } from '../report/diagnostic.ts';
import type { Post, Site } from '../site/model.ts';
import type { PageStyles } from '../styles/page-styles.ts';
import type { Theme } from '../styles/theme.ts';
import type { LoopBudget } from './loop-budget.ts';

/** Block context: `postId` and `postType`, and what ancestors provide. */
export type BlockContext = Readonly<Record<string, unknown>>;

/** The rendering of one page's content. Renderers reach the world only through it. */
export interface Page {
	readonly site: Site;
	readonly options: EngineOptions;
	readonly registry: Registry;
	readonly theme: Theme;
	/** The entry that the page shows. Loose markup has none. */
	readonly post: Post | undefined;
	/** The path of the entry's first page. */
	readonly path: string;
	/** Whether the new site has a search page. */
	readonly hasSearch: boolean;
	readonly styles: PageStyles;
	/** Whatever repeats blocks for each of some records does so through this. */
	readonly loops: LoopBudget;
	readonly report: Report;
	/** Another site's RSS or Atom feed. A page that calls this can change while the site does not. */
	readonly readFeed: FeedReader;
	/** Whatever renders blocks from outside a rendering does so in its `complete`. */
	readonly answers: SourceAnswers;

	/** Parses markup, with synced patterns and hooked blocks in place. `owner` is the entry that it belongs to. */
	parse(markup: string, owner?: Post): readonly AnyBlock[];
	/** Renders blocks, with no text filters. */
	render(blocks: readonly AnyBlock[], context: BlockContext): string;
	/** Renders markup as WordPress's `the_content` does: blocks, then text filters and shortcodes. */
	renderContent(markup: string, owner: Post | undefined, context?: BlockContext): string;
	/** Runs `render`, unless one with this key is under way further up, which would never end. */
	unlessInside(key: string, render: () => string): string | undefined;

	/** A number that is new on this page for this prefix, from 1. */
	count(prefix: string): number;
	/** A place for HTML that needs waiting for. It gets no supports and no text filters. */
	later(html: Promise<string>): string;
	/** A place for the user's component that is registered under this key, with HTML as its children. */
	component(key: string, props: ComponentProps | Promise<ComponentProps>, childrenHtml?: string): string;
	/** Adds a small module script to the page, once. */
	useScript(name: string, source: string): void;
	/** Notes that the page links to this asset, and returns its URL. */
	useAsset(name: string): string;
	/** Stores a file that the page links to, and returns its URL. */
	addAsset(name: string, contents: string | Uint8Array): string;
	/**
	 * Declares that a list on this page, such as a query loop, has `total` pages. The entry is then rendered
	 * once more for each, under `<path of the part>/<key>/<number>/`. `current` says which of them this rendering is.
	 */
	paginate(key: string, total: number): { current: number; urlOf(number: number): string };
}

export type ComponentProps = Record<string, unknown>;

/** One block as it is being rendered. */
export interface BlockScope {
	readonly page: Page;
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
