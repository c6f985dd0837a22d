import { groupBy } from '../../../src/values/collections.ts';
import { isObject } from '../../../src/values/json.ts';
import type { Checked, TaxonomyName, TypeName } from './names.ts';

export type OneOrMore<Item> = Item | readonly Item[];

/** An entry from a query or from props, an item of a collection, or an id. */
export type EntryReference =
	| number
	| {
			/** The entry's id in WordPress. */
			id: number;
	  }
	| {
			/** The entry of a content collection's item. */
			data: {
				/** The entry's id in WordPress. */
				id: number;
			};
	  };

/** An id, a slug, or the object that a query gave. */
export type Reference =
	| number
	| string
	| {
			/** The id in WordPress. */
			id: number;
	  };

export const ORDER_NAMES = [
	'date',
	'modified',
	'title',
	'slug',
	'id',
	'author',
	'menuOrder',
	'commentCount',
	'include',
] as const;

export type OrderName = (typeof ORDER_NAMES)[number];

export interface LanguageFilter {
	/**
	 * Only what is in this language, such as `fr-FR` or `fr`, and what is not translated. The default is all languages.
	 * @example
	 * await getEntries({ language: 'fr' });
	 */
	language?: string;
}

export interface EntryFilter<Type extends string = string> extends LanguageFilter {
	/**
	 * One post type or several. The default is every type that has pages, and `post` for `gutenbergLoader`.
	 * @example
	 * await getEntries({ type: ['post', 'page'] });
	 */
	type?: OneOrMore<Checked<Type, TypeName>>;
	/**
	 * Terms by taxonomy, each as its id, its slug or the object that a query gave. For each taxonomy, an entry must have
	 * one of these terms or of their descendants. It also takes an entry's `terms`, or a list of terms. An empty list
	 * matches nothing.
	 * @example
	 * await getEntries({ terms: { category: ['news'], post_tag: 'tides' } });
	 */
	terms?:
		| { [Name in TaxonomyName]?: OneOrMore<Reference> }
		| OneOrMore<{
				/** The term's id in WordPress. */
				id: number;
				/** The term's taxonomy. */
				taxonomy: string;
		  }>;
	/**
	 * One author or several, each as an id, a slug or the object that a query gave.
	 * @example
	 * await getEntries({ author: 'jane-doe' });
	 */
	author?: OneOrMore<Reference>;
	/**
	 * Only the children of these entries, each as an id, a slug, a path or an entry. `0` gives those at the top.
	 * @example
	 * await getEntries({ type: 'page', parent: entry });
	 */
	parent?: OneOrMore<EntryReference | string> | null;
	/**
	 * Only these entries, each as an id, a slug, a path or an entry. An empty list gives none. It also finds the products
	 * that WooCommerce hides from its catalogue.
	 * @example
	 * await getEntries({ include: [12, 'low-tide'], orderBy: 'include' });
	 */
	include?: OneOrMore<EntryReference | string>;
	/**
	 * Leaves out these entries, each as an id, a slug, a path or an entry.
	 * @example
	 * await getEntries({ exclude: entry, limit: 3 });
	 */
	exclude?: OneOrMore<EntryReference | string>;
	/**
	 * What to sort by. `'include'` keeps the order of that list. A sticky post has no special place, and a content
	 * collection keeps no order.
	 * @default 'date'
	 * @example
	 * await getEntries({ type: 'page', orderBy: 'menuOrder', order: 'asc' });
	 */
	orderBy?: OrderName | 'menu_order' | 'comment_count';
	/**
	 * The direction of the order. As in WordPress, the default is descending, for titles too.
	 * @default 'desc'
	 * @example
	 * await getEntries({ orderBy: 'title', order: 'asc' });
	 */
	order?: 'asc' | 'desc' | 'ASC' | 'DESC';
	/**
	 * How many entries to pass over.
	 * @default 0
	 * @example
	 * await getEntries({ offset: 10, limit: 10 });
	 */
	offset?: number;
	/**
	 * The most entries to give. Only those are rendered. The default is all.
	 * @example
	 * await getEntries({ limit: 5 });
	 */
	limit?: number;
}

export interface EntryKey<Type extends string = string> extends LanguageFilter {
	/**
	 * The entry's id in WordPress.
	 * @example
	 * await getEntry({ id: 12 });
	 */
	id?: number | string;
	/**
	 * The entry's slug. A child page may be named with its parents.
	 * @example
	 * await getEntry({ slug: 'about/team' });
	 */
	slug?: string;
	/**
	 * One post type or several, to tell apart the entries that share a slug. The default is every type that has pages.
	 * @example
	 * await getEntry({ slug: 'about', type: 'page' });
	 */
	type?: OneOrMore<Checked<Type, TypeName>>;
	/**
	 * An entry's `path`, its `href` or a URL. It may lack its slashes, Astro's `base` and `pages.base`.
	 * @example
	 * await getEntry({ path: '/2024/03/low-tide/' });
	 */
	path?: string;
}

export interface RelatedOptions {
	/**
	 * The most entries to give.
	 * @default 3
	 * @example
	 * await getRelated(entry, { limit: 6 });
	 */
	limit?: number;
}

/** What places an entry among the published ones, where it is not one of them. */
export interface Unpublished {
	type: string;
	date: string;
	language: string;
	terms: number[];
}

/** The id of an entry, a term or an author, or of the entry in a collection's item. Any other value stays. */
export function idOf(value: unknown): unknown {
	if (!isObject(value)) return value;
	return isObject(value.data) ? value.data.id : value.id;
}

export function listOf(value: unknown): unknown[] {
	return value instanceof Set ? [...value] : [value].flat();
}

/** A filter with ids in the place of objects, so that a call is small, and the same while it means the same. */
export function withIds(filter: EntryFilter): EntryFilter {
	if (!isObject(filter as unknown)) return filter;
	const idsOf = (value: unknown): unknown => (value == null ? value : listOf(value).map((it) => idOf(it) ?? null));
	const plain: Record<string, unknown> = { ...filter };
	for (const key of ['author', 'parent', 'include', 'exclude']) if (key in plain) plain[key] = idsOf(plain[key]);
	const given = listOf(plain.terms);
	if (given.every((term) => typeof idOf(term) === 'number' && isObject(term))) {
		const groups = groupBy(given as { taxonomy: string }[], ({ taxonomy }) => [taxonomy]);
		// No entry has a term of an empty list.
		plain.terms = groups.size > 0 ? Object.fromEntries(groups) : { category: [] };
	}
	if (isObject(plain.terms))
		plain.terms = Object.fromEntries(Object.entries(plain.terms).map(([name, value]) => [name, idsOf(value)]));
	return plain;
}
