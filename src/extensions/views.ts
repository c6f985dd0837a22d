/** What layouts, templates and extensions see of a page. */
import type { Heading } from '../optimize/headings.ts';
import type { Image } from '../optimize/images/index.ts';
import type { HeadTag } from './define-extension.ts';

/** An entry or an archive among a site's languages. */
export interface InLanguage {
	/** A language tag, such as `fr-FR`. */
	language: string;
	/** The link to it in each other language that has it. */
	translations: { language: string; href: string }[];
}

/** What a page tells search engines and link previews: what its SEO plugin says, else what its records give. */
export interface Seo {
	/** The whole text of `<title>`. */
	title: string;
	description: string;
	/** A whole URL if Astro's `site` is set. The search page and the 404 have none, and it is empty. */
	canonical: string;
	/** Whether search engines may list the page. */
	index: boolean;
	/** The one for link previews. */
	image?: Image;
	/** All of these but the title as tags, with the social tags and the structured data. */
	tags: HeadTag[];
}

/** What a list shows of a published post, page or custom entry. Every string is plain text. */
export interface EntrySummary extends InLanguage {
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
	/** What each extension's `entry` returned, by the extension's name. */
	extensions: Record<string, unknown>;
}

/** A published post, page or custom entry. */
export interface Entry extends EntrySummary {
	/** `path`, then the paths of its later pages: after a page break, or of a query loop. */
	paths: string[];
	headings: Heading[];
	seo: Seo;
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
export interface Archive extends InLanguage {
	kind: 'home' | 'type' | 'term' | 'author' | 'date';
	title: string;
	/** Plain text. */
	description: string;
	entries: EntrySummary[];
	pagination: Pagination;
	seo: Seo;
	/** One of these is set for each kind but `home`. `period` is `2024`, `2024-03` or `2024-03-01`. */
	type?: string;
	term?: EntryTerm;
	author?: EntryAuthor;
	period?: string;
}
