import type { Entry } from '../src/extensions/views.ts';
import type { Adjacent } from './publish/queries/answers.ts';
import type { Author, Term } from './publish/queries/catalogue.ts';
import {
	type EntryFilter,
	type EntryKey,
	type EntryReference,
	idOf,
	type LanguageFilter,
	type RelatedOptions,
	type Unpublished,
	withIds,
} from './publish/queries/filter.ts';
import type { Checked, Suggested, TaxonomyName, TypeName } from './publish/queries/names.ts';
import type { SiteInfo } from './publish/types.ts';
import { ask, failPage } from './runtime/bridge.ts';
import { currentLanguage } from './runtime/current-request.ts';

export type { SiteNames } from './publish/queries/names.ts';

/**
 * The published entries, newest first. It works in any page, layout, component and endpoint. An unknown name in the
 * filter matches nothing, and an unknown key is ignored, each with a warning.
 * @example
 * const news = await getEntries({ type: 'post', terms: { category: ['news'] }, limit: 10 });
 */
export function getEntries<Type extends Suggested<TypeName> = string>(
	filter: EntryFilter<Type> = {},
): Promise<Entry[]> {
	return ask('entries', withIds(filter));
}

/**
 * One published entry by its id, its slug or its path, or `undefined` if there is none.
 * @example
 * const about = await getEntry({ slug: 'about', type: 'page' });
 */
export function getEntry<Type extends Suggested<TypeName> = string>(key: EntryKey<Type>): Promise<Entry | undefined> {
	return ask('findEntry', key);
}

/**
 * The terms of a taxonomy that have published entries, and their parents, in order of name.
 * @example
 * const categories = await getTerms('category');
 */
export function getTerms<Taxonomy extends Suggested<TaxonomyName> = string>(
	taxonomy: Checked<Taxonomy, TaxonomyName>,
	filter: LanguageFilter = {},
): Promise<Term[]> {
	return ask('terms', taxonomy, filter);
}

/**
 * The authors who have a published entry, in order of name.
 * @example
 * const names = (await getAuthors()).map(({ name }) => name);
 */
export function getAuthors(filter: LanguageFilter = {}): Promise<Author[]> {
	return ask('authors', filter);
}

/**
 * The older and the newer entry of the same type and language.
 * @example
 * const { previous, next } = await getAdjacent(entry);
 */
export async function getAdjacent(entry: EntryReference): Promise<Adjacent> {
	const id = entryId(entry, 'getAdjacent');
	const found = await ask('adjacent', id);
	return found.previous || found.next ? found : ask('adjacent', id, asUnpublished(entry));
}

/**
 * The entries of the same type and language that share the most terms with this one, then the newest.
 * @example
 * const related = await getRelated(entry, { limit: 4 });
 */
export async function getRelated(entry: EntryReference, options: RelatedOptions = {}): Promise<Entry[]> {
	const id = entryId(entry, 'getRelated');
	const found = await ask('related', id, options);
	return found.length > 0 ? found : ask('related', id, options, asUnpublished(entry));
}

/**
 * The site's name, language and menus, for a layout of your own.
 * @example
 * const { title, navigation } = await getSite();
 */
export async function getSite(
	filter: {
		/**
		 * A tag such as `fr-FR` or `fr`. One that the site lacks is an error. The default is the page's language in a layout,
		 * and the site's default language in your own routes.
		 * @example
		 * const french = await getSite({ language: 'fr' });
		 */
		language?: string;
	} = {},
): Promise<SiteInfo> {
	return structuredClone((await ask('chrome', filter.language ?? currentLanguage(), true)).site);
}

/** A preview's entry may be a draft, which the public site does not know by its id. */
function asUnpublished(entry: EntryReference): Unpublished | undefined {
	const { type, date, language = '', terms = {} } = entry as Partial<Entry>;
	if (!type || !date) return undefined;
	return { type, date, language, terms: Object.values(terms).flatMap((list) => list.map(({ id }) => id)) };
}

function entryId(entry: EntryReference, caller: string): number {
	const id = Number(idOf(entry) ?? Number.NaN);
	if (Number.isInteger(id)) return id;
	return failPage(
		'invalid-argument',
		`${caller}() was given no entry.`,
		`Pass one from a query or from the props. A layout has none on an archive or the 404: write \`entry && await ${caller}(entry)\`.`,
	);
}
