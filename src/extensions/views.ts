/** What layouts, templates and extensions see of a page. */
import type { Heading } from '../optimize/headings.ts';
import type { Image } from '../optimize/images/index.ts';
import type { HeadTag } from './define-extension.ts';

/** An entry or an archive among a site's languages. */
export interface InLanguage {
	/** Its language tag, such as `fr-FR`. An entry of a type that is not translated has the site's default language. */
	language: string;
	/** The link to it in each other language that has it published. */
	translations: {
		/** The tag of that language. */
		language: string;
		/** The link to it in that language. */
		href: string;
	}[];
}

/** What a page tells search engines and link previews: what its SEO plugin says, else what its records give. */
export interface Seo {
	/** The whole text of `<title>`. */
	title: string;
	/** The text of `<meta name="description">`. */
	description: string;
	/** The canonical URL, which is whole if Astro's `site` is set. It is empty on the search page and the 404. */
	canonical: string;
	/** Whether search engines may list the page. */
	index: boolean;
	/** The image for link previews. */
	image?: Image;
	/**
	 * All of these but the title as tags, with the social tags and the structured data. A layout's `head` slot has them.
	 */
	tags: HeadTag[];
}

/**
 * What a list has of a published post, page or custom entry. It lacks the `paths`, `headings` and `seo` of an `Entry`,
 * so that a list needs no post rendered. Every string is plain text.
 * @example
 * const toLink = ({ title, href, formattedDate }: EntrySummary) => ({ href, text: `${title} (${formattedDate})` });
 */
export interface EntrySummary extends InLanguage {
	/** Its id in WordPress. */
	id: number;
	/** Its post type, such as `post` or `page`. */
	type: string;
	/** Its slug in WordPress. */
	slug: string;
	/**
	 * Its decoded permalink, such as `/2024/03/hello/`. That has `pages.base`, but neither WordPress's folder nor Astro's
	 * `base`. Links in content lead here, so put your own route for the entry at this path.
	 */
	path: string;
	/** The link to it on the new site, encoded and with Astro's `base`. */
	href: string;
	/** Its title, as plain text. */
	title: string;
	/** The author's excerpt, or else the first 55 words up to the more tag, as plain text. */
	excerpt: string;
	/** When it was published, in ISO 8601 with the site's offset. */
	date: string;
	/** When it was last changed, in ISO 8601 with the site's offset. */
	modified: string;
	/** `date` in the site's format and language. Empty for an entry that has no date. */
	formattedDate: string;
	/** Its author, if the source names one. */
	author?: EntryAuthor;
	/** Its terms by taxonomy, such as `category` and `post_tag`. */
	terms: Record<string, EntryTerm[]>;
	/** Its featured image, optimised. Give it to `<Image>` as `src`. */
	featuredImage?: Image;
	/** Its custom fields, without the protected ones, whose keys start with `_`. */
	meta: Record<string, unknown>;
	/** The id of its parent. */
	parent?: number;
	/** Its "Order" in WordPress, by which pages are sorted. */
	menuOrder: number;
	/** Whether it is a sticky post. */
	sticky: boolean;
	/** What each extension's `entry` returned, by the extension's name. ACF's fields are under `acf`. */
	extensions: Record<string, unknown>;
}

/**
 * A published post, page or custom entry, as queries, layouts and templates get it. `<Content>` shows its content.
 * @example
 * const contents = ({ headings }: Entry) => headings.map(({ text, slug }) => ({ text, href: `#${slug}` }));
 */
export interface Entry extends EntrySummary {
	/** `path`, then the paths of its later pages: after a page break, or of a query loop. */
	paths: string[];
	/** The headings of all its pages, for a table of contents. */
	headings: Heading[];
	/** Its title, description and tags for search engines: what its SEO plugin says, or else what its own fields give. */
	seo: Seo;
}

export interface EntryAuthor {
	/** The id in WordPress. */
	id: number;
	/** The slug in WordPress. */
	slug: string;
	/** The name, as plain text. */
	name: string;
	/** The link to the archive, if there is one. */
	href?: string;
}

export interface EntryTerm extends EntryAuthor {
	/** The term's taxonomy, such as `category` or `post_tag`. */
	taxonomy: string;
}

export interface Pagination {
	/** The number of this page, from 1. */
	current: number;
	/** How many pages there are. */
	total: number;
	/** The link to the page before this one. */
	previous?: string;
	/** The link to the page after this one. */
	next?: string;
}

/**
 * One page of a list of entries, which the layout and the `archive` template get as `archive`.
 * @example
 * const heading = ({ title, pagination }: Archive) => `${title}, page ${pagination.current} of ${pagination.total}`;
 */
export interface Archive extends InLanguage {
	/** What it lists: all posts (`home`), or the entries of a post type, a term, an author or a period. */
	kind: 'home' | 'type' | 'term' | 'author' | 'date';
	/** Its title, as plain text. */
	title: string;
	/** Its description as plain text, such as a term's or an author's biography. It may be empty. */
	description: string;
	/** The entries on this page. They have no `paths`, `headings` or `seo`, so that a list needs no post rendered. */
	entries: EntrySummary[];
	/** The number of this page, and the links to its neighbours. */
	pagination: Pagination;
	/** Its title, description and tags for search engines. */
	seo: Seo;
	/** The post type, if `kind` is `type`. */
	type?: string;
	/** The term, if `kind` is `term`. */
	term?: EntryTerm;
	/** The author, if `kind` is `author`. */
	author?: EntryAuthor;
	/** The year, month or day, if `kind` is `date`: `2024`, `2024-03` or `2024-03-01`. */
	period?: string;
}
