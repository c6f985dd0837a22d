import type { Diagnostic } from '../errors/diagnostic.ts';
import type { SiteCall } from './content-inputs.ts';
import type { SwitcherOptions, Translations } from './language-model.ts';
import type { PostQuery, TermQuery } from './query-model.ts';
import type { RedirectRule } from './redirects/rule.ts';
import type { SourceRendering } from './rendering.ts';
import type { MediaSize, Settings } from './source.ts';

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
	id: number;
	taxonomy: string;
	slug: string;
	/** Empty in a taxonomy that has no archives. */
	path: string;
	name: string;
	descriptionHtml: string;
	parent?: number;
	/** Published entries that have this very term. */
	count: number;
	/** @internal */
	language?: string;
}

export interface Author {
	id: number;
	slug: string;
	path: string;
	name: string;
	descriptionHtml: string;
	url?: string;
	avatarHash?: string;
}

export interface Media {
	id: number;
	url: string;
	originalUrl?: string;
	mimeType: string;
	/** The attachment's page, or empty. */
	path: string;
	title: string;
	alt: string;
	captionHtml: string;
	descriptionHtml: string;
	width?: number;
	height?: number;
	sizes: Record<string, MediaSize>;
	details: Record<string, string>;
	/** Changes when the attachment does, as when its file is replaced. */
	revision: string;
	/** @internal Its place in a gallery of its entry's uploads. */
	menuOrder?: number;
}

export interface Comment {
	id: number;
	entry: number;
	parent?: number;
	type: string;
	authorName: string;
	authorUrl?: string;
	author?: number;
	avatarHash?: string;
	date: string;
	/** As the reader wrote it: not safe until sanitised. */
	contentHtml: string;
	isRendered: boolean;
}

export interface Menu {
	id: number;
	slug: string;
	name: string;
	items: MenuItem[];
	/** @internal The theme's locations that it is in. */
	locations?: string[];
	/** @internal The tags of those that it is for, if not for all. */
	languages?: string[];
}

/** An item whose target is not published is left out. */
export interface MenuItem {
	label: string;
	url: string;
	entry?: number;
	term?: number;
	description?: string;
	opensInNewTab: boolean;
	rel?: string;
	classes: string[];
	children: MenuItem[];
	/** @internal It stands for an item for each language, and has no `url`. */
	switcher?: SwitcherOptions;
}

export interface PostType {
	name: string;
	label: string;
	hasPages: boolean;
	isHierarchical: boolean;
	archivePath?: string;
}

export interface Taxonomy {
	name: string;
	label: string;
	isPublic: boolean;
	isHierarchical: boolean;
}

export interface DateArchive {
	/** `2024`, `2024-03` or `2024-03-01`. */
	period: string;
	path: string;
	count: number;
}

export type SiteArchive = {
	path: string;
	query: PostQuery;
	/** @internal */
	language?: string;
} /** `post` is the page that the list stands in for. */ & (
	| { kind: 'home'; post?: number }
	| { kind: 'type'; type: string }
	| { kind: 'term'; term: number }
	| { kind: 'author'; author: number }
	| { kind: 'date'; period: string }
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
} /** A page of the new site. `rest` is the query and fragment, less what named the entry, such as `p=12`. */ & (
	| { kind: 'page'; path: string; rest: string; post?: number }
	/** A file: an upload, or an attachment's page. */
	| { kind: 'file'; url: string; media?: number }
	/** On the WordPress site, but nothing that the source knows. The path of a file has no slash at its end. */
	| { kind: 'unknown'; path: string; rest: string }
);
