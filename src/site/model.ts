import type { Diagnostic } from '../errors/diagnostic.ts';
import type { SiteCall } from './content-inputs.ts';
import type { SwitcherOptions, Translations } from './language-model.ts';
import type { PostQuery, TermQuery } from './query-model.ts';
import type { RedirectRule } from './redirects/rule.ts';
import type { SourceRendering } from './rendering.ts';
import type { Settings } from './settings-model.ts';
import type { MediaSize } from './source.ts';

/**
 * The published site. It holds nothing private, so no later stage has to check.
 *
 * A `path` is percent-decoded, starts with `/`, and has neither WordPress's folder nor Astro's `base`.
 * Fields are plain text unless their name ends in `Html`. Dates are ISO 8601 with the site's offset,
 * such as `2024-03-01T09:30:00+01:00`. Every method takes and returns plain JSON data, so that
 * what a page read can be recorded and compared.
 */
export interface Site {
	/** WordPress's settings, with those of the option `settings`. */
	readonly settings: Readonly<Settings>;
	/**
	 * The WordPress URL of a path. Link with it: in HTML and in a component's props, the build moves it to the new site.
	 */
	url(path: string): string;
	/** What a URL or root-relative link of the WordPress site leads to, if it is one. */
	locate(url: string): Location | undefined;

	/** A published entry of any type, synced patterns and navigation menus too. */
	post(id: number): Post | undefined;
	/** An entry's saved content, with WordPress's own markup in the place of that of some plugins. */
	content(id: number): string;
	/** @internal What the extensions reported as they rewrote it. */
	contentDiagnostics(id: number): Diagnostic[];
	/** @internal A digest of the content as the source has it. */
	contentDigest(id: number): string | undefined;
	/** @internal With the same options, the content is the same while these calls get the same answers. There are none if the clock counts. */
	contentInputs(id: number): SiteCall[] | undefined;
	/** What a live site shows a visitor of an entry. */
	rendering(id: number): SourceRendering | undefined;
	/**
	 * One of an entry's meta values, protected ones too. An extension can read only the protected keys that its
	 * `source.meta` names, and the functions of your other options none that an extension names. What you return from it
	 * is published.
	 */
	protectedMeta(id: number, key: string): unknown;
	/** @internal One value of the `data` that an extension's `amend` gave. */
	extensionData(extension: string, key: string): unknown;
	/** The HTML that WordPress cached for an entry's embeds, by the hash in each `_oembed_` key. */
	embedCache(id: number): Record<string, string>;
	/** The published entries that a query finds, as `WP_Query` does. */
	query(query: PostQuery): {
		/** The entries, after `offset` and up to `limit`. */
		posts: Post[];
		/** How many entries match in all. */
		total: number;
	};
	/** The entry of the same type before or after this one by date, optionally with a term in common. */
	adjacent(id: number, direction: 'previous' | 'next', taxonomy?: string): Post | undefined;
	/** The periods that have entries of this type, newest first. */
	dateArchives(period: 'year' | 'month' | 'day', type?: string): DateArchive[];
	/** @internal */
	dateArchives(period: 'year' | 'month' | 'day', type: string | undefined, language: string): DateArchive[];
	/** @internal The ids of an entry's or a term's published translations, its own too. */
	translations(kind: 'post' | 'term', id: number): Translations;
	/** @internal By language, the paths of the same list as the archive at this path, where that has entries. */
	archiveTranslations(path: string): Record<string, string>;

	/** A term by its id. */
	term(id: number): Term | undefined;
	/** The terms of a taxonomy, in order of name. */
	terms(taxonomy: string): Term[];
	/** @internal Some of a taxonomy's terms. */
	termQuery(query: TermQuery): Term[];
	/** An author by id. */
	author(id: number): Author | undefined;
	/** The authors who have a published entry. */
	authors(): Author[];
	/** An attachment by its id. */
	media(id: number): Media | undefined;
	/** An attachment by the URL of its file, or of any of its sizes. */
	mediaByUrl(url: string): Media | undefined;
	/** The media uploaded to an entry, in menu order. */
	attachments(id: number): Media[];
	/** The origins that serve the media library's files. */
	mediaOrigins(): string[];
	/** An entry's comments, oldest first. */
	comments(id: number): Comment[];
	/** The site's newest comments. */
	latestComments(count: number): Comment[];
	/** @internal */
	latestComments(count: number, language: string): Comment[];
	/** The classic menus. */
	menus(): Menu[];
	/** A registered pattern's markup. */
	pattern(name: string): string | undefined;
	/** The site's post types. */
	postTypes(): PostType[];
	/** The site's taxonomies. */
	taxonomies(): Taxonomy[];
	/** The entries that get a page of their own, by id. This and the next two follow the `pages` option. */
	entryPages(): Post[];
	/** The lists of entries that get pages: the posts page, and type, term, author and date archives. */
	archives(): SiteArchive[];
	/** Old slugs to their entries' paths, and attachment pages to their files' URLs. */
	redirects(): {
		/** The old path. */
		from: string;
		/** The entry's path, or the file's URL. */
		to: string;
	}[];
	/** @internal The user's and the plugins', in the order that they are tried. `locate` follows them. */
	redirectRules(): RedirectRule[];
}

export interface Post {
	/** Its id in WordPress. */
	id: number;
	/** Its post type, such as `post` or `page`. */
	type: string;
	/** Its slug in WordPress. */
	slug: string;
	/**
	 * Its decoded permalink, which `site.url` makes a link of. It is empty for a type that has no pages, such as
	 * `wp_block`.
	 */
	path: string;
	/** Its title, as plain text. */
	title: string;
	/** Its title, as HTML. */
	titleHtml: string;
	/** The excerpt that the author wrote, or empty. */
	excerptHtml: string;
	/** The content is WordPress's finished HTML. */
	isRendered: boolean;
	/** When it was published, in ISO 8601 with the site's offset. */
	date: string;
	/** When it was last changed, in ISO 8601 with the site's offset. */
	modified: string;
	/** The id of its author, for `site.author`. */
	author?: number;
	/** The id of its parent, for `site.post`. */
	parent?: number;
	/** Its "Order" in WordPress, by which pages are sorted. */
	menuOrder: number;
	/** Whether it is a sticky post. */
	sticky: boolean;
	/** It has its page, but is left out of these, as WooCommerce hides a product. */
	hiddenFrom?: ('lists' | 'search')[];
	/** @internal WordPress redirects its address, so it has no page. The theme's lists show it, as they do there. */
	isRedirected?: boolean;
	/** Whether it takes new comments. */
	commentsOpen: boolean;
	/** How many approved comments it has. */
	commentCount: number;
	/** Term ids by taxonomy, in order of name. */
	terms: Record<string, number[]>;
	/** The id of its featured image, for `site.media`. */
	featuredMedia?: number;
	/** Its custom fields, without the protected ones, whose keys start with `_`. */
	meta: Record<string, unknown>;
	/** @internal A tag, where a plugin gave it a language. */
	language?: string;
}

export interface Term {
	/** Its id in WordPress. */
	id: number;
	/** Its taxonomy, such as `category` or `post_tag`. */
	taxonomy: string;
	/** Its slug in WordPress. */
	slug: string;
	/** Empty in a taxonomy that has no archives. */
	path: string;
	/** Its name, as plain text. */
	name: string;
	/** Its description, as HTML. */
	descriptionHtml: string;
	/** The id of its parent, for `site.term`. */
	parent?: number;
	/** Published entries that have this very term. */
	count: number;
	/** @internal */
	language?: string;
}

export interface Author {
	/** The user's id in WordPress. */
	id: number;
	/** The slug in the path of the author's archive. */
	slug: string;
	/** The path of the author's archive. */
	path: string;
	/** The display name, as plain text. */
	name: string;
	/** The biography, as HTML. */
	descriptionHtml: string;
	/** The author's own website. */
	url?: string;
	/** Gravatar's hash of the email address, for `avatars: 'gravatar'`. */
	avatarHash?: string;
}

export interface Media {
	/** Its id in WordPress. */
	id: number;
	/** WordPress's URL of the full-size file. */
	url: string;
	/** The URL of the upload, where WordPress scaled or rotated it to make the full size. */
	originalUrl?: string;
	/** The file's media type, such as `image/jpeg`. */
	mimeType: string;
	/** The attachment's page, or empty. */
	path: string;
	/** Its title, as plain text. */
	title: string;
	/** An image's text alternative. */
	alt: string;
	/** Its caption, as HTML. */
	captionHtml: string;
	/** Its description, as HTML. */
	descriptionHtml: string;
	/** The width of the full size, in pixels. */
	width?: number;
	/** The height of the full size, in pixels. */
	height?: number;
	/** WordPress's thumbnails, by the size's name. */
	sizes: Record<string, MediaSize>;
	/** What WordPress read from an audio or video file: `artist`, `album`, `length_formatted`. */
	details: Record<string, string>;
	/** Changes when the attachment does, as when its file is replaced. */
	revision: string;
	/** @internal Its place in a gallery of its entry's uploads. */
	menuOrder?: number;
}

export interface Comment {
	/** Its id in WordPress. */
	id: number;
	/** The id of the entry that it is on. */
	entry: number;
	/** The id of the comment that it answers. */
	parent?: number;
	/** `comment`, `pingback` or `trackback`. */
	type: string;
	/** The commenter's name, as plain text. */
	authorName: string;
	/** The commenter's website. */
	authorUrl?: string;
	/** The id of the site's author who wrote it. */
	author?: number;
	/** Gravatar's hash of the email address, for `avatars: 'gravatar'`. */
	avatarHash?: string;
	/** When it was written, in ISO 8601 with the site's offset. */
	date: string;
	/** As the reader wrote it: not safe until sanitised. */
	contentHtml: string;
	/** The content is WordPress's finished HTML. */
	isRendered: boolean;
}

export interface Menu {
	/** Its id in WordPress. */
	id: number;
	/** Its slug in WordPress. */
	slug: string;
	/** Its name, as plain text. */
	name: string;
	/** Its top-level items. One whose target is not published is left out. */
	items: MenuItem[];
	/** @internal The theme's locations that it is in. */
	locations?: string[];
	/** @internal The tags of those that it is for, if not for all. */
	languages?: string[];
}

export interface MenuItem {
	/** The link's text. */
	label: string;
	/** The URL that it links to. */
	url: string;
	/** The id of the entry that it links to. */
	entry?: number;
	/** The id of the term whose archive it links to. */
	term?: number;
	/** The text that some themes show under the label. */
	description?: string;
	/** Whether the link has `target="_blank"`. */
	opensInNewTab: boolean;
	/** The link's `rel`. */
	rel?: string;
	/** The CSS classes that the editor gave it. */
	classes: string[];
	/** The items of its submenu. */
	children: MenuItem[];
	/** @internal It stands for an item for each language, and has no `url`. */
	switcher?: SwitcherOptions;
}

export interface PostType {
	/** The type's name, such as `post`. */
	name: string;
	/** Its name for readers. */
	label: string;
	/** Whether its entries have pages. */
	hasPages: boolean;
	/** Whether its entries can have parents, as pages do. */
	isHierarchical: boolean;
	/** The path of its archive, if it has one. */
	archivePath?: string;
}

export interface Taxonomy {
	/** The taxonomy's name, such as `category`. */
	name: string;
	/** Its name for readers. */
	label: string;
	/** Whether it is for readers, and not internal to WordPress or a plugin. */
	isPublic: boolean;
	/** Whether its terms can have parents, as categories do. */
	isHierarchical: boolean;
}

export interface DateArchive {
	/** `2024`, `2024-03` or `2024-03-01`. */
	period: string;
	/** The path of its archive. */
	path: string;
	/** How many entries it has. */
	count: number;
}

export type SiteArchive = {
	/** The path of its first page. */
	path: string;
	/** A query that gives its entries, for `site.query`. */
	query: PostQuery;
	/** @internal */
	language?: string;
} & (
	| {
			kind: 'home';
			/** The id of the page that the list of posts stands on. */
			post?: number;
	  }
	| {
			kind: 'type';
			/** The post type that it lists. */
			type: string;
	  }
	| {
			kind: 'term';
			/** The id of its term. */
			term: number;
	  }
	| {
			kind: 'author';
			/** The id of its author. */
			author: number;
	  }
	| {
			kind: 'date';
			/** `2024`, `2024-03` or `2024-03-01`. */
			period: string;
	  }
);

/** @internal What the redirect rules make of an address. */
export interface RuleOutcome {
	/** Of the whole chain. From 400 up, it leads nowhere. */
	status: number;
	/** Where it ends, if that is on another site. */
	url?: string;
	/** The address was that of an entry or an archive, which is in no list for that reason. */
	withdrew?: 'entry' | 'archive';
}

export type Location = {
	/** @internal A rule applies to the address, and the rest says where that leads. */
	rule?: RuleOutcome;
} & (
	| {
			kind: 'page';
			/** The path of a page of the new site. */
			path: string;
			/** The link's query and fragment, less what named the entry, such as `p=12`. */
			rest: string;
			/** The id of the page's entry. */
			post?: number;
	  }
	| {
			kind: 'file';
			/** The URL of an upload, or of the file that an attachment's page leads to. */
			url: string;
			/** The id of the file's attachment. */
			media?: number;
	  }
	| {
			kind: 'unknown';
			/** A path on the WordPress site that the source does not know. That of a file has no slash at its end. */
			path: string;
			/** The link's query and fragment. */
			rest: string;
	  }
);
