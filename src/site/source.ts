/** What an adapter gives: WordPress's records, as WordPress stores them. Titles and names may hold HTML and entities. */

import type { SeenPlugin } from './amendment.ts';
import type { SourceLanguage, SwitcherOptions } from './language-model.ts';
import type { PluginApi, PublicSite } from './public-site.ts';
import type { RedirectRule } from './redirects/rule.ts';
import type {
	SourcePageCss,
	SourceRendering,
	SourceStylesheet,
	SourceVariation,
	ThemeAssetsOnPages,
} from './rendering.ts';
import type { DisabledArchive, SourceSeo } from './seo/plugin.ts';
import type { Settings } from './settings-model.ts';

/**
 * What an adapter's `load` returns: WordPress's records, as WordPress stores them. Titles and names may hold HTML and
 * entities. Only `entries` is required.
 * @example
 * const site: SourceSite = {
 *   settings: { title: 'Notes' },
 *   terms: [{ id: 1, taxonomy: 'category', slug: 'walks', name: 'Walks' }],
 *   entries: [{ title: 'Low tide', content: '<p>The causeway is open.</p>', terms: [1] }],
 * };
 */
export interface SourceSite {
	/** WordPress's settings, with pages by their ids. The option `settings` wins over them. */
	settings?: Partial<Settings>;
	/** Posts, pages and custom types, and also `wp_block`, `wp_navigation`, `wp_template`, `wp_template_part` and `wp_global_styles`. */
	entries: SourceEntry[];
	/** The terms of all taxonomies, which entries name by id. */
	terms?: SourceTerm[];
	/** The authors, whom entries name by id. */
	authors?: SourceAuthor[];
	/** The attachments, which entries and blocks name by id. */
	media?: SourceMedia[];
	/** Approved comments only. */
	comments?: SourceComment[];
	/** The classic menus. */
	menus?: SourceMenu[];
	/** The labels of post types, and which are public. */
	postTypes?: SourcePostType[];
	/** The labels of taxonomies, and which are public. */
	taxonomies?: SourceTaxonomy[];
	/** The theme's `theme.json` and CSS. The option `theme` takes its place. */
	theme?: SourceTheme;
	/** The site's registered blocks, each in the shape of a block.json. */
	blockTypes?: Record<string, unknown>[];
	/** Registered patterns' markup, by name, for `core/pattern`. */
	patterns?: Record<string, string>;
	/** Asks the site's oEmbed proxy about a URL, and gives its JSON. */
	oembed?(url: string): Promise<unknown>;
	/** @internal The pages and files that a visitor gets, for frames that are borrowed from them. */
	publicSite?: PublicSite;
	/** @internal A live site's REST API, for the extensions. */
	pluginApi?: PluginApi;
	/** @internal What the extensions' `amend` gave: by extension its data, and what became of its plugin. */
	extensionData?: Record<string, Record<string, unknown> | undefined>;
	/** @internal */
	plugins?: SeenPlugin[];
	/** @internal Where an SEO plugin's heads come from, and the kinds of archive that it redirects to the home page. */
	seo?: SourceSeo;
	/** @internal */
	disabledArchives?: DisabledArchive[];
	/** @internal In a built server, the paths of the archives that are newer than its static pages. */
	unbuiltArchives?: string[];
	/** @internal Those of a site with more than one, the default first. */
	languages?: SourceLanguage[];
	/** @internal The extension by whose rules a sync read them. */
	languagePlugin?: string;
	/** @internal The rules of its plugins, in the order that they are tried. */
	redirects?: RedirectRule[];
	/** @internal What came of asking WordPress which pages its rules take, once an extension has. */
	redirectsAsked?: string;
	/** @internal The permalink structures that posts once had. */
	oldStructures?: string[];
	/** @internal By an entry's id, the links that earlier syncs saw. */
	earlierLinks?: Record<number, string[]>;
	/** For the option `preview`: the latest state of one entry, published or not. */
	readDraft?(id: number): Promise<SourceDraft | undefined>;
}

/** An entry, with records that it needs. They take the place of the site's records of the same ids. */
export interface SourceDraft extends Partial<Pick<SourceSite, 'entries' | 'terms' | 'authors' | 'media'>> {
	/** The entry in its latest state. */
	entry: SourceEntry;
}

/**
 * A post, page or other record, as an adapter gives it. Only `content` is required.
 * @example
 * const post: SourceEntry = { id: 1, title: 'Low tide', date: '2024-03-01T09:30:00', content: '<p>Open until noon.</p>' };
 */
export interface SourceEntry {
	/** Its id, by which other records and blocks name it. Without one, it gets a new id. */
	id?: number;
	/** Its post type. The default is `post`. */
	type?: string;
	/** Its status in WordPress. Only `publish`, the default, is ever shown. */
	status?: string;
	/** An entry with a password is never shown. */
	hasPassword?: boolean;
	/** Its slug. The default is made from the title. */
	slug?: string;
	/** The permalink in WordPress: a URL or a path. */
	link?: string;
	/** @internal Its id in feeds, as WordPress stores it. */
	guid?: string;
	/** Its title, as HTML. */
	title?: string;
	/** Block markup or classic content. */
	content: string;
	/** The content is WordPress's finished HTML, not what the editor saved. */
	isRendered?: boolean;
	/** What a live site shows a visitor of it. */
	rendering?: SourceRendering;
	/** The excerpt that the author wrote. */
	excerpt?: string;
	/** When it was published, as `YYYY-MM-DDTHH:mm:ss` in the site's time zone. This or `dateGmt` is enough. */
	date?: string;
	/** When it was published, in UTC. */
	dateGmt?: string;
	/** When it was last changed, in the site's time zone. This or `modifiedGmt` is enough. */
	modified?: string;
	/** When it was last changed, in UTC. */
	modifiedGmt?: string;
	/** The id of one of `authors`. */
	author?: number;
	/** The id of its parent entry. */
	parent?: number;
	/** Its "Order" in WordPress, by which pages are sorted. */
	menuOrder?: number;
	/** Whether it is a sticky post. */
	sticky?: boolean;
	/** Whether it takes new comments. */
	commentsOpen?: boolean;
	/** Ids of terms, in any taxonomy, `post_format` too. */
	terms?: number[];
	/** The id of its featured image, one of `media`. */
	featuredMedia?: number;
	/** Its custom fields. Keys that start with `_` are protected, and reach no component or template. */
	meta?: Record<string, unknown>;
	/** @internal The id of the category that its permalink has, where that is not the oldest. */
	primaryCategory?: number;
	/** @internal The source's own link, where an extension has corrected it. It becomes a redirect. */
	formerLink?: string;
	/** Earlier slugs, which become redirects. */
	oldSlugs?: string[];
	/** @internal The slug of its language. An entry with none is listed in every language. */
	language?: string;
	/** @internal The same for all entries that are translations of each other. */
	translationGroup?: string;
}

export interface SourceTerm {
	/** Unique among all taxonomies. */
	id: number;
	/** Its taxonomy, such as `category` or `post_tag`. */
	taxonomy: string;
	/** Its slug in WordPress. */
	slug: string;
	/** Its name, as HTML. */
	name: string;
	/** Its description, as HTML. */
	description?: string;
	/** The id of its parent term. */
	parent?: number;
	/** The URL or path of its archive in WordPress. */
	link?: string;
	/** @internal An export's term meta. Only extensions read it. */
	meta?: Record<string, unknown>;
	/** @internal As an entry's. */
	language?: string;
	/** @internal */
	translationGroup?: string;
}

export interface SourceAuthor {
	/** The user's id, by which entries name their author. */
	id: number;
	/** The slug in the path of the author's archive. */
	slug: string;
	/** The source has no slug, and gives the login in its place. */
	isSlugFromLogin?: boolean;
	/** The display name, as HTML. */
	name: string;
	/** The biography, as HTML. */
	description?: string;
	/** The author's own website. */
	url?: string;
	/** The URL or path of the author's archive in WordPress. */
	link?: string;
	/** Gravatar's hash of the email address. It is used only where the user opts in. An empty one was not read. */
	avatarHash?: string;
}

export interface MediaSize {
	/** The URL of the thumbnail's file. */
	url: string;
	/** Its width in pixels. */
	width: number;
	/** Its height in pixels. */
	height: number;
}

export interface SourceMedia {
	/** Its id, by which entries and blocks name it. */
	id: number;
	/** The full-size file. */
	url: string;
	/** The upload, where WordPress scaled or rotated it to make the full size. */
	originalUrl?: string;
	/** The file's media type, such as `image/jpeg`. */
	mimeType?: string;
	/** Only `inherit`, the default, and `publish` are ever shown. */
	status?: string;
	/** Its slug in WordPress. */
	slug?: string;
	/** The attachment's page. */
	link?: string;
	/** Its title, as HTML. */
	title?: string;
	/** An image's text alternative. */
	alt?: string;
	/** Its caption, as HTML. */
	caption?: string;
	/** Its description, as HTML. */
	description?: string;
	/** The width of the full size, in pixels. */
	width?: number;
	/** The height of the full size, in pixels. */
	height?: number;
	/** WordPress's thumbnails, by the size's name. */
	sizes?: Record<string, MediaSize>;
	/** When the attachment last changed. A cached copy of its file is fetched again when this or its size differs. */
	modifiedGmt?: string;
	/** The entry that it was uploaded to. */
	parent?: number;
	/** Its place in a gallery of its entry's uploads. */
	menuOrder?: number;
	/** What WordPress read from an audio or video file: `artist`, `album`, `length_formatted`. */
	details?: Record<string, string>;
}

export interface SourceComment {
	/** Its id, by which replies name it. */
	id: number;
	/** The id of the entry that it is on. */
	entry: number;
	/** The id of the comment that it answers. */
	parent?: number;
	/** The default is `comment`; others are `pingback` and `trackback`. */
	type?: string;
	/** The commenter's name. */
	authorName: string;
	/** The commenter's website. */
	authorUrl?: string;
	/** The id of the site's author who wrote it. */
	author?: number;
	/** Gravatar's hash of the email address. It is used only with `avatars: 'gravatar'`. */
	avatarHash?: string;
	/** When it was written, as `YYYY-MM-DDTHH:mm:ss` in the site's time zone. This or `dateGmt` is enough. */
	date?: string;
	/** When it was written, in UTC. */
	dateGmt?: string;
	/** Its text as the reader wrote it. The build sanitises it. */
	content: string;
	/** The content is WordPress's finished HTML. */
	isRendered?: boolean;
}

/** A classic menu. Navigation blocks' menus are entries of the type `wp_navigation`. */
export interface SourceMenu {
	/** Its id in WordPress. */
	id: number;
	/** Its slug, which is its key in the `menus` of `getSite`. */
	slug: string;
	/** Its name in WordPress. */
	name: string;
	/** Its items at all depths, in one list. */
	items: SourceMenuItem[];
	/** @internal The theme's locations that it is in. */
	locations?: string[];
	/** @internal The slug of the language that it is for, also where the source tells no location. */
	language?: string;
}

export interface SourceMenuItem {
	/** Its id, by which the items of its submenu name it. */
	id: number;
	/** The id of the item whose submenu it is in. */
	parent?: number;
	/** Its place among its siblings. */
	order?: number;
	/** Without one, the target's title is used. */
	label?: string;
	/** The URL that it links to. An item has this, `entry` or `term`. */
	url?: string;
	/** The id of the entry that it links to. */
	entry?: number;
	/** The id of the term whose archive it links to. */
	term?: number;
	/** The text that some themes show under the label. */
	description?: string;
	/** Whether the link has `target="_blank"`. */
	opensInNewTab?: boolean;
	/** The link's `rel`. */
	rel?: string;
	/** The CSS classes that the editor gave it. */
	classes?: string[];
	/** @internal It stands for an item for each language. */
	switcher?: SwitcherOptions;
	/** @internal The meta that plugins added. Only extensions read it. */
	meta?: Record<string, unknown>;
}

/**
 * Nothing is published of a `'private'` type or taxonomy. An `'unlisted'` one is not public either, but WordPress shows
 * its pages to whoever has their addresses. That and an `'unknown'` one are public if the site links to them. If not,
 * each gets a warning, and only the second is published.
 */
export type Visibility = 'private' | 'unlisted' | 'unknown';

export interface SourcePostType {
	/** The type's name, such as `recipe`. */
	name: string;
	/** Its name for readers, as in its archive's title. */
	label?: string;
	/** Whether its entries have pages in WordPress. Without it, the type's name and permalinks decide. */
	isPublic?: boolean;
	/** In the place of `isPublic`, for a type that is or may be private. */
	visibility?: Visibility;
	/** Whether its entries can have parents, as pages do. */
	isHierarchical?: boolean;
	/** The URL or path of its archive, if it has one. */
	archiveLink?: string;
	/** @internal Where its definition puts the archive, if that is not above its entries. */
	archiveRewrite?: Rewrite & { entrySlug?: string };
}

/** @internal The argument `rewrite` of a type or a taxonomy. */
export interface Rewrite {
	slug?: string;
	withFront?: boolean;
	hierarchical?: boolean;
}

export interface SourceTaxonomy {
	/** The taxonomy's name, such as `genre`. */
	name: string;
	/** Its name for readers. */
	label?: string;
	/** Whether its terms have archives in WordPress. Without it, its name and the site's links decide. */
	isPublic?: boolean;
	/** In the place of `isPublic`, for a taxonomy that is or may be private. */
	visibility?: Visibility;
	/** Whether its terms can have parents, as categories do. */
	isHierarchical?: boolean;
	/** @internal As its definition has it. */
	rewrite?: Rewrite;
}

export interface SourceTheme {
	/** The theme's folder name. */
	slug?: string;
	/** In the shape of a theme.json. */
	json?: Record<string, unknown>;
	/** The site's saved global styles, in the same shape. */
	userStyles?: Record<string, unknown>;
	/** The URL of the theme's folder, against which `file:./` paths resolve. */
	url?: string;
	/** The same for its parent, if it is a child theme. */
	parentUrl?: string;
	/** Finished global CSS, from a source that cannot give a theme.json. */
	css?: string;
	/** The stylesheets that it loads beside its theme.json, such as its style.css. */
	ownCss?: string;
	/** The Customizer's Additional CSS, from a source that has no `custom_css` entries. */
	customizerCss?: string;
	/** It supports `wp-block-styles`. */
	hasCoreLook?: boolean;
	/** Their rules take the place of those that `json` and `userStyles` would give. */
	variations?: SourceVariation[];
	/** @internal It takes the place of `ownCss`. */
	assets?: ThemeAssetsOnPages;
	/** @internal The areas of template parts, each with its `area` and `area_tag`. */
	areas?: unknown[];
	/** It is known to be no block theme, so most of its CSS is not in a theme.json. */
	isClassic?: boolean;
	/** The CSS of a live site's public pages, by the keys that looks list. */
	stylesheets?: Record<string, SourceStylesheet>;
	/** The look of a typical page. Where it is given, the pages' CSS takes the place of what `json` would give. */
	look?: SourcePageCss;
}
