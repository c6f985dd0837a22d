import type { PageDocument } from '../../src/engine/document.ts';
import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import type { Archive, Entry, Pagination, Seo } from '../../src/extensions/views.ts';
import type { HtmlAttributes } from '../../src/html/write.ts';
import type { Image } from '../../src/optimize/images/index.ts';
import type { TEMPLATE_LABELS } from '../../src/render/label-texts.ts';
import type { ThemedPage } from './frames/frames.ts';

/**
 * The props of the component that the option `layout` names. Its default slot has the page's body, and its `head` slot
 * the SEO tags and the styles. A tag that the layout writes itself takes the place of the slot's. Without that slot,
 * the styles go at the start of the body.
 * @example
 * ```astro
 * ---
 * type Props = LayoutProps;
 * const { title, seo, language } = Astro.props;
 * ---
 * <html lang={language}>
 *   <head><meta charset="utf-8" /><title>{seo?.title ?? title}</title><slot name="head" /></head>
 *   <body><slot /></body>
 * </html>
 * ```
 */
export interface LayoutProps {
	/** The page's title as plain text, without the site's name. */
	title: string;
	/** The page's language tag, for `<html lang>` and `getSite`. */
	language?: string;
	/**
	 * The page's whole title, description and other tags. `seo.title` is for `<title>`, and the `head` slot has
	 * `seo.tags`.
	 */
	seo?: Seo;
	/** The entry, on its own pages. The list of posts has one too, if it stands on a page. */
	entry?: Entry;
	/** The list of entries, on an archive. The search page and the 404 have neither this nor `entry`. */
	archive?: Archive;
}

export interface NavigationItem {
	/** The item's text. */
	label: string;
	/** Its link. An item that only opens a submenu has none. */
	href?: string;
	/** The items of its submenu. */
	children: NavigationItem[];
}

/** What a layout needs to know of the whole site. */
export interface SiteInfo {
	/** The site's name, as plain text. */
	title: string;
	/** The site's tagline, as plain text. */
	tagline: string;
	/** A language tag such as `en-US`, for `<html lang>`. */
	language: string;
	/** The language's direction, for `<html dir>`. */
	direction: 'ltr' | 'rtl';
	/** The link to the home page. */
	href: string;
	/** The link to the RSS feed, if there is one. */
	feedHref?: string;
	/** The link to the search page, if there is one. */
	searchHref?: string;
	/** The site's icon, or favicon. */
	icon?: Image;
	/** The site's newest navigation menu, or else its main classic menu, or else its first twelve top-level pages. */
	navigation: NavigationItem[];
	/**
	 * Every menu by its slug. Where credentials tell the theme's locations, this language's menus are under those too.
	 */
	menus: Record<string, NavigationItem[]>;
	/** The site's languages, the default first. It is empty on a site with only one. */
	languages: {
		/** Its tag, such as `fr-FR`. */
		language: string;
		/** Its name, in the language itself. */
		name: string;
		/** Its direction, for the attribute `dir`. */
		direction: 'ltr' | 'rtl';
		/** The link to its front page. */
		href: string;
	}[];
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
	/** The comment's id in WordPress. */
	id: number;
	/** The commenter's name, as plain text. */
	author: string;
	/** The commenter's website. */
	authorUrl?: string;
	/** When it was written, in ISO 8601 with the site's offset. */
	date: string;
	/** `date` in the site's format and language. */
	formattedDate: string;
	/** Its text, as sanitised HTML. */
	html: string;
	/** The comments that answer it. */
	replies: CommentView[];
}

/** For the built-in template, as HTML: the form with its styles and script, and each comment's link to it by id. */
export interface CommentForm {
	html: string;
	replyLinks: Record<number, string>;
}

/**
 * The props of a post type's component in the option `templates`. Its slot has the content, which `<Content>` shows
 * too.
 * @example
 * ```astro
 * ---
 * type Props = TemplateProps;
 * const { entry, pagination } = Astro.props;
 * ---
 * <h1>{entry.title}</h1>
 * <Content {entry} />
 * {pagination.next && <a href={pagination.next}>Read on</a>}
 * ```
 */
export interface TemplateProps {
	/** The entry that the page shows. */
	entry: Entry;
	/** Which of the entry's parts between page breaks this is, and the links to its neighbours. */
	pagination: Pagination;
	/** The approved comments, in threads. It is empty where the content shows them itself, with a comments block. */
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
