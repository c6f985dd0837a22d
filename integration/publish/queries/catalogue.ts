// A host's bundle runs this folder, so it imports nothing of Node or of the engine but types.
import type { EntryAuthor, EntryTerm } from '../../../src/extensions/views.ts';

/** All that queries select from, as plain JSON. It holds only what is public. */
export interface Catalogue {
	/** Astro's `base`, with a slash at each end. */
	base: string;
	/** `pages.base`, with a slash at each end. */
	pagesBase: string;
	/** The default is first. */
	languages: { tag: string; slug: string }[];
	/** Those that have pages. */
	types: string[];
	/** Those whose pages the user's routes make, which is how they learn of an entry that is hidden from lists. */
	ownTypes: string[];
	taxonomies: string[];
	/** Those that say nothing of what an entry is about, such as `post_format`. */
	technicalTaxonomies: string[];
	/** Newest first. */
	entries: Row[];
	/** By name. Only those that an entry has, and their ancestors. */
	terms: TermRow[];
	/** By name. Only those of an entry. */
	authors: AuthorRow[];
}

export interface Row {
	id: number;
	type: string;
	slug: string;
	path: string;
	title: string;
	date: string;
	modified: string;
	author?: number;
	parent?: number;
	menuOrder: number;
	commentCount: number;
	/** Its own, of all taxonomies. */
	terms: number[];
	/** An entry with none is in every language. */
	language?: string;
	/** It has its page, but is left out of lists and counts. */
	isHidden?: true;
}

export interface TermRow extends Omit<Term, 'count'> {
	language?: string;
	/** The ids of its translations. */
	translations?: Record<string, number>;
}

export interface AuthorRow extends Omit<Author, 'count'> {
	/** By language, the links to the author's archives. */
	hrefs?: Record<string, string | undefined>;
}

export interface Term extends EntryTerm {
	/** The id of its parent. */
	parent?: number;
	/** Plain text. */
	description: string;
	/** The published entries that have this very term. As in WordPress, those of its children are not counted. */
	count: number;
}

export interface Author extends EntryAuthor {
	/** The biography, as plain text. */
	description: string;
	/** The author's published entries, of all types. */
	count: number;
}

/** Stands for one that the site lacks. */
export const NO_LANGUAGE = '?';

/** An entry or a term with no language is in every one, and each is in no language in particular. */
export function isIn(language: string | undefined, item: { language?: string }): boolean {
	return !language || (item.language ? item.language === language : language !== NO_LANGUAGE);
}
