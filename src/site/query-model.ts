// What a page can ask of the site's entries and terms.

/** As WP_Query, over published entries. */
export interface PostQuery {
	/** One post type or several. The default is `post`, and `any` is every type that has pages. */
	type?: string | string[];
	/** Only the entries with this slug. */
	slug?: string;
	/** Only the entries with these ids. */
	include?: number[];
	/** Leaves out the entries with these ids. */
	exclude?: number[];
	/** Only the entries of these authors, by id. */
	authors?: number[];
	/** Only the children of these entries, by id. */
	parents?: number[];
	/** Term ids by taxonomy. For each taxonomy, an entry has one of these terms or of their descendants. */
	terms?: Record<string, number[]>;
	/** Term ids by taxonomy. An entry has none of these terms or of their descendants. */
	excludeTerms?: Record<string, number[]>;
	/** `false` leaves descendants out of `terms` and `excludeTerms`, as blocks do. */
	includeChildren?: boolean;
	/** Post formats such as `aside`, or `standard` for none. */
	formats?: string[];
	/** Words that an entry must have, as in WordPress's search. */
	search?: string;
	/** @internal A tag. Entries with no language are in every one. */
	language?: string;
	/** Also finds the entries that are hidden from lists. */
	includeHidden?: boolean;
	/** @internal Leaves out those that are redirected. */
	withoutRedirected?: boolean;
	/** The start of the local date: `2024`, `2024-03` or `2024-03-01`. */
	period?: string;
	/** `first` moves sticky posts to the top. The default gives them no special place. */
	sticky?: 'first' | 'only' | 'exclude';
	/** What to sort by. The default is `date`, and `include` keeps the order of that list. */
	orderBy?: 'date' | 'modified' | 'title' | 'slug' | 'id' | 'author' | 'menu_order' | 'comment_count' | 'include';
	/** The direction of the order. The default is `desc`. */
	order?: 'asc' | 'desc';
	/** @internal Asks for a random order in the place of those. The same text gives the same one. */
	seed?: string;
	/** How many entries to pass over. */
	offset?: number;
	/** The most entries to give. The default is all. */
	limit?: number;
	/** @internal An entry must pass each of these too. */
	further?: FurtherFilter[];
	/** @internal `total` is only the number of `posts`, so that the answer stays the same when other entries come or go. */
	withoutTotal?: boolean;
}

/** @internal Local times such as `2024-03-01T09:30:00`, or their starts. An empty one sets no bound. */
export interface DateRange {
	after: string;
	before: string;
	isInclusive: boolean;
}

/** @internal For a plugin's loop that has several filters of a kind. With `isExcluded`, an entry passes none of these. */
export interface FurtherFilter extends Pick<PostQuery, 'terms' | 'includeChildren' | 'authors' | 'parents'> {
	dates?: DateRange;
	isExcluded?: boolean;
}

/** @internal As WP_Term_Query. */
export interface TermQuery {
	taxonomy: string;
	/** A tag. Terms with no language are in every one. */
	language?: string;
	/** `or-below` also keeps a term for the entries of its descendants. */
	hasEntries?: 'itself' | 'or-below';
	/** Only these, in this order. */
	include?: number[];
	/** `0` is the top. */
	parent?: number;
	ancestor?: number;
	/** The default is by name, ascending. */
	orderBy?: 'name' | 'count' | 'id' | 'slug';
	order?: 'asc' | 'desc';
	/** Decides ties, ascending. The default is `id`. */
	thenBy?: 'id' | 'name';
	limit?: number;
}
