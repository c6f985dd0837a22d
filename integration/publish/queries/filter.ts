import { groupBy } from '../../../src/values/collections.ts';
import { isObject } from '../../../src/values/json.ts';
import type { Checked, TaxonomyName, TypeName } from './names.ts';

export type OneOrMore<Item> = Item | readonly Item[];

/** An entry from a query or from props, an item of a collection, or an id. */
export type EntryReference = number | { id: number } | { data: { id: number } };

/** An id, a slug, or the object that a query gave. */
export type Reference = number | string | { id: number };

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
	/** Only those in this language, such as `fr` or `fr-FR`, and those that are not translated. */
	language?: string;
}

export interface EntryFilter<Type extends string = string> extends LanguageFilter {
	/** One post type or several. The default is every type that has pages. */
	type?: OneOrMore<Checked<Type, TypeName>>;
	/**
	 * For each taxonomy, an entry has one of these terms or of their descendants.
	 * @example { category: ['news'], post_tag: 'tides' }
	 */
	terms?: { [Name in TaxonomyName]?: OneOrMore<Reference> } | OneOrMore<{ id: number; taxonomy: string }>;
	author?: OneOrMore<Reference>;
	/** The children of these entries, which a path can name too. `0` gives those at the top. */
	parent?: OneOrMore<EntryReference | string> | null;
	/** Only these entries. An empty list gives none. */
	include?: OneOrMore<EntryReference | string>;
	exclude?: OneOrMore<EntryReference | string>;
	/** The default is `date`. `include` keeps the order of that list. */
	orderBy?: OrderName | 'menu_order' | 'comment_count';
	/** The default is `desc`, as in WordPress. */
	order?: 'asc' | 'desc' | 'ASC' | 'DESC';
	/** How many to pass over. */
	offset?: number;
	/** The default is all. */
	limit?: number;
}

export interface EntryKey<Type extends string = string> extends LanguageFilter {
	/** WordPress's id. */
	id?: number | string;
	/** A child page may be named with its parents, as `about/team`. */
	slug?: string;
	type?: OneOrMore<Checked<Type, TypeName>>;
	/** `entry.path`, `entry.href`, or a URL's path. */
	path?: string;
}

export interface RelatedOptions {
	/** The default is 3. */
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
