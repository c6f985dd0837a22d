import { GutenbergError } from '../src/errors/error.ts';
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
	withIds,
} from './publish/queries/filter.ts';
import type { SiteInfo } from './publish/types.ts';
import { ask } from './runtime/bridge.ts';
import { currentLanguage } from './runtime/current-request.ts';

/**
 * The published entries, newest first.
 * @example await getEntries({ type: 'post', terms: { category: ['news'] }, limit: 10 })
 */
export function getEntries(filter: EntryFilter = {}): Promise<Entry[]> {
	return ask('entries', withIds(filter));
}

/**
 * One published entry, by its id, its slug or its path.
 * @example await getEntry({ slug: 'about', type: 'page' })
 */
export function getEntry(key: EntryKey): Promise<Entry | undefined> {
	return ask('findEntry', key);
}

/**
 * The terms that have published entries, and their parents, by name.
 * @example await getTerms('category')
 */
export function getTerms(taxonomy: string, filter: LanguageFilter = {}): Promise<Term[]> {
	return ask('terms', taxonomy, filter);
}

/** Those who have a published entry, by name. */
export function getAuthors(filter: LanguageFilter = {}): Promise<Author[]> {
	return ask('authors', filter);
}

/**
 * The older and the newer entry of the same type and language.
 * @example const { previous, next } = await getAdjacent(entry);
 */
export async function getAdjacent(entry: EntryReference): Promise<Adjacent> {
	return ask('adjacent', entryId(entry, 'getAdjacent'));
}

/**
 * The entries of the same type and language that share the most terms with this one, then the newest.
 * @example await getRelated(entry, { limit: 4 })
 */
export async function getRelated(entry: EntryReference, options: RelatedOptions = {}): Promise<Entry[]> {
	return ask('related', entryId(entry, 'getRelated'), options);
}

/** The site's name, language and menus. They are those of `language`, such as `fr` or `fr-FR`, or in a layout those of its page. */
export async function getSite(filter: { language?: string } = {}): Promise<SiteInfo> {
	return structuredClone((await ask('chrome', filter.language ?? currentLanguage())).site);
}

function entryId(entry: EntryReference, caller: string): number {
	const id = Number(idOf(entry) ?? Number.NaN);
	if (Number.isInteger(id)) return id;
	throw new GutenbergError(
		`${caller}() was given no entry.`,
		`Pass one from a query or from the props. A layout has none on an archive or the 404: write \`entry && await ${caller}(entry)\`.`,
	);
}
