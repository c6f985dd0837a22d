import type { Content } from '../../../src/engine/engine.ts';
import type { KeyedTag } from '../../../src/html/head.ts';
import type { HtmlAttributes } from '../../../src/html/write.ts';
import type { Segment } from '../../../src/render/segments.ts';
import type { Post } from '../../../src/site/model.ts';
import type { Planned } from '../planned.ts';
import type { Built } from '../types.ts';

/** A whole page as WordPress shows it. It is plain JSON. */
export interface ThemedPage {
	htmlAttributes: HtmlAttributes;
	bodyAttributes: HtmlAttributes;
	/** The whole text of `<title>`. */
	title: string;
	/** Stylesheets and scripts, in their order, and the tags that take the place of those which we would write. */
	head: KeyedTag[];
	/** The body to the end of the theme's header. It may leave elements open, which `footer` closes. */
	header: Segment[];
	/** What lies between the two. Without it, the built-in template goes there. */
	main?: Segment[];
	footer: Segment[];
	/** `head` has the theme's and core's CSS for what goes in the place of `main`, as a public page does. */
	hasThemeCss?: boolean;
	/** Under Astro's CSP: the hashes of its scripts that cannot be files, and the link to the built-in template's CSS. */
	scriptHashes?: string[];
	builtInSheet?: KeyedTag;
}

/** One with no title has WordPress's usual one, unless an SEO plugin gives another. */
export type FramedPage = Omit<ThemedPage, 'title'> & { title?: string };

/** The frames of a site's pages, for `layout: 'theme'`: a block theme's templates, or the site's public pages. */
export interface Frames {
	/** Frames that are rendered from the site alone, and so in any thread, first learn which pages there are. */
	count?(all: readonly Planned[]): void;
	/** For such frames, whether `prepare` may find further pages in this one's. */
	mayAddPages?(planned: Planned): boolean;
	/** Runs once the plan has its pages and their entries are rendered. It gives the further pages that frames bring. `all` has those of every part of a split build. */
	prepare(pages: readonly Planned[], all: readonly Planned[]): Promise<Planned[]>;
	/** Has the cache keep all that a page's frame is made of. `prepare` renders only the frames that may bring further pages. */
	render(planned: Planned): Promise<unknown>;
	/** One of our pages, with its entry's content in place. A draft's, and the 404, were not among those prepared. */
	page(planned: Planned, isPreview?: boolean): Promise<Built<FramedPage>>;
	/** A hash of all that `page` gives, and the files that it links to. */
	outline(planned: Planned): Promise<{ digest: string; assets: string[] }>;
	/** The frame of a page of the user's own, with no `main`. `title` is without the site's name. */
	around(path: string, title: string): Promise<Built<ThemedPage>>;
	/** One of the theme's parts, with its CSS, as the page at this path shows it. */
	part(slug: string, path: string): Promise<Built<Content>>;
	/** An entry's list item, where a language's search page shows results in the theme's markup. */
	searchResult?(post: Post, language: string): Promise<Built<string> | undefined>;
}
