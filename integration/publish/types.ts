import type { Compiled } from '../../src/engine/engine.ts';
import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import type { Image } from '../../src/optimize/images/index.ts';
import type { Heading } from '../../src/optimize/index.ts';
import type { TEMPLATE_LABELS } from '../../src/render/label-texts.ts';

/** What a list shows of a published post, page or custom entry. Every string is plain text. */
export interface EntrySummary {
	/** WordPress's id. */
	id: number;
	type: string;
	slug: string;
	/** The permalink, decoded, without WordPress's folder or Astro's `base`: `/2024/03/hello/`. */
	path: string;
	/** The link to it on the new site, encoded and with `base`. */
	href: string;
	title: string;
	excerpt: string;
	/** ISO 8601, with the site's offset. */
	date: string;
	modified: string;
	/** `date` in the site's format and language. Empty for an entry that has no date. */
	formattedDate: string;
	author?: EntryAuthor;
	/** By taxonomy, such as `category` and `post_tag`. */
	terms: Record<string, EntryTerm[]>;
	featuredImage?: Image;
	/** Without protected keys. */
	meta: Record<string, unknown>;
	/** The id of its parent. */
	parent?: number;
	menuOrder: number;
	sticky: boolean;
}

/** A published post, page or custom entry. */
export interface Entry extends EntrySummary {
	/** `path`, then the paths of its later pages: after a page break, or of a query loop. */
	paths: string[];
	headings: Heading[];
}

export interface EntryAuthor {
	id: number;
	slug: string;
	name: string;
	/** The link to the archive, if there is one. */
	href?: string;
}

export interface EntryTerm extends EntryAuthor {
	taxonomy: string;
}

export interface Pagination {
	/** From 1. */
	current: number;
	total: number;
	/** Links. */
	previous?: string;
	next?: string;
}

/** One page of a list of entries. */
export interface Archive {
	kind: 'home' | 'type' | 'term' | 'author' | 'date';
	title: string;
	/** Plain text. */
	description: string;
	entries: EntrySummary[];
	pagination: Pagination;
	/** One of these is set for each kind but `home`. `period` is `2024`, `2024-03` or `2024-03-01`. */
	type?: string;
	term?: EntryTerm;
	author?: EntryAuthor;
	period?: string;
}

/** What a layout gets. The search page and the 404 have only a title. */
export interface LayoutProps {
	/** Plain text, without the site's name. */
	title: string;
	entry?: Entry;
	archive?: Archive;
}

export interface NavigationItem {
	label: string;
	/** An item that only opens a submenu has none. */
	href?: string;
	children: NavigationItem[];
}

/** What a layout needs to know of the whole site. */
export interface SiteInfo {
	title: string;
	tagline: string;
	/** A language tag, such as `en-US`. */
	language: string;
	direction: 'ltr' | 'rtl';
	/** Links to the home page, and to the feed and the search page if there are such. */
	href: string;
	feedHref?: string;
	searchHref?: string;
	icon?: Image;
	/** The site's newest navigation menu, else its main classic menu, else its pages. */
	navigation: NavigationItem[];
}

/** What the built-in layout and templates need to know. */
export interface Chrome {
	site: SiteInfo;
	hasTheme: boolean;
	/** Translated, with the values to fill in as `%1$s` and `%2$s`. */
	texts: Record<(typeof TEMPLATE_LABELS)[number], string>;
	/** The URLs of the search page's scripts, if there is one. */
	search?: { script: string; pagefind: string };
}

/** A result, with the files that it links to and what went wrong on the way. It is plain JSON. */
export interface Built<Value> {
	value: Value;
	assets: string[];
	diagnostics: Diagnostic[];
}

/** What a page needs of compiled content. */
export type Content = Pick<Compiled, 'head' | 'foot' | 'classes' | 'segments'>;

export interface CommentView {
	id: number;
	author: string;
	authorUrl?: string;
	date: string;
	formattedDate: string;
	/** Sanitised. */
	html: string;
	replies: CommentView[];
}

/** What the template of a post type gets. */
export interface TemplateProps {
	entry: Entry;
	/** Of the parts between page breaks. */
	pagination: Pagination;
	/** In threads. Empty where the content shows them itself, with a comments block. */
	comments: CommentView[];
}

/** The entry in another format. */
export interface Alternate {
	type: string;
	href: string;
}

/** All that one of our routes shows. */
export type PageData = {
	title: string;
	description: string;
	href: string;
	/** For a page that shows no entry, this is empty content, which brings the theme's CSS. */
	content: Content;
} & (
	| ({ kind: 'entry'; isSearchPage: boolean; alternates: Alternate[]; jsonLd?: string } & TemplateProps)
	/** `entry` is the page that the list of posts stands on. */
	| { kind: 'archive'; archive: Archive; entry?: Entry }
	| { kind: 'search' | 'not-found' }
);
