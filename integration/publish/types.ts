import type { PageDocument } from '../../src/engine/document.ts';
import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import type { Archive, Entry, Pagination, Seo } from '../../src/extensions/views.ts';
import type { HtmlAttributes } from '../../src/html/write.ts';
import type { Image } from '../../src/optimize/images/index.ts';
import type { TEMPLATE_LABELS } from '../../src/render/label-texts.ts';
import type { ThemedPage } from './frames/frames.ts';

/** What a layout gets. The search page and the 404 have no `entry` and no `archive`. */
export interface LayoutProps {
	/** Plain text, without the site's name. */
	title: string;
	/** The page's language tag, for `<html lang>` and `getSite`. */
	language?: string;
	/** `seo.title` is for `<title>`, and the `head` slot has `seo.tags`. */
	seo?: Seo;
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
	/** Every menu by its slug, and the language's own by the theme's locations too. */
	menus: Record<string, NavigationItem[]>;
	/** Those of a site with more than one, the default first. `name` is in the language itself, and `href` leads to its front page. */
	languages: { language: string; name: string; direction: 'ltr' | 'rtl'; href: string }[];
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

/** For the built-in template, as HTML: the form with its styles and script, and each comment's link to it by id. */
export interface CommentForm {
	html: string;
	replyLinks: Record<number, string>;
}

/** What the template of a post type gets. */
export interface TemplateProps {
	entry: Entry;
	/** Of the parts between page breaks. */
	pagination: Pagination;
	/** In threads. Empty where the content shows them itself, with a comments block. */
	comments: CommentView[];
}

/** For the built-in template: the link to an entry's date archive, and the older and the newer entry. */
export interface EntryLinks {
	date?: string;
	previous?: { title: string; href: string };
	next?: { title: string; href: string };
}

/** What a request's layout and template get. */
export type PageView =
	| ({ kind: 'entry'; isSearchPage: boolean; commentForm?: CommentForm; links: EntryLinks } & TemplateProps)
	/** `entry` is the page that the list of posts stands on. */
	| { kind: 'archive'; archive: Archive; entry?: Entry }
	| { kind: 'search' | 'not-found' };

/** All that one of our routes shows. */
export type PageData = PageView & {
	title: string;
	language: string;
	seo: Seo;
	document: PageDocument;
	/** With `layout: 'theme'`. Its tags are in the document's head, and with a `main` the document has no body. */
	themed?: ThemedPage;
};

/** A page that needs no component, as the text of its head and its body. */
export interface FinishedPage {
	kind: 'finished';
	htmlAttributes: HtmlAttributes;
	head: string;
	bodyAttributes: HtmlAttributes;
	body: string;
}
