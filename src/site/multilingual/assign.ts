/** Writes what a plugin tells of languages into the source's records. */
import { withFields } from '../../values/with-fields.ts';
import type { SourceLanguage } from '../language-model.ts';
import { isPublished } from '../privacy.ts';
import type { SourceEntry, SourceMenu, SourceSite, SourceTerm } from '../source.ts';
import { homeOf, linkKey, mostOf } from './roots.ts';

export type LanguageFields = Pick<SourceEntry, 'language' | 'translationGroup'>;

/** The records, each with what `fieldsOf` gives for it. */
export function withLanguages<Item extends LanguageFields>(
	records: readonly Item[],
	fieldsOf: (record: Item) => LanguageFields | undefined,
): Item[] {
	return records.map((record) => {
		const fields = fieldsOf(record);
		return fields?.language ? withFields(record, fields as Partial<Item>) : record;
	});
}

/** Gives the terms that have no language the one that most of their entries have, in the `translated` taxonomies. */
export function withLanguagesOfEntries(
	terms: readonly SourceTerm[],
	entries: readonly SourceEntry[],
	translated: ReadonlySet<string>,
): SourceTerm[] {
	const used = new Map<number, Set<string>>();
	for (const { terms: ids = [], language } of entries) {
		if (language) for (const id of ids) used.set(id, (used.get(id) ?? new Set<string>()).add(language));
	}
	return withLanguages(terms, ({ id, taxonomy, language }) => {
		const [only, other] = used.get(id) ?? [];
		return language || other || !translated.has(taxonomy) ? undefined : { language: only };
	});
}

/** A menu is in the language that most of its items lead to. */
function withMenuLanguages({ menus = [], entries, terms = [] }: SourceSite): SourceMenu[] {
	if (menus.length === 0) return menus;
	const [ofEntry, ofTerm] = [entries, terms].map((all) => new Map(all.map(({ id, language }) => [id, language])));
	return menus.map((menu) => {
		const targets = menu.items.flatMap(
			({ entry, term }) => (entry ? ofEntry?.get(entry) : ofTerm?.get(term ?? 0)) ?? [],
		);
		const language = menu.language ?? mostOf(targets);
		return language ? { ...menu, language } : menu;
	});
}

/** Gives each language the front page and posts page that it lacks: the page at its root, or a translation of another's. */
function withSpecialPages(languages: readonly SourceLanguage[], source: SourceSite): SourceLanguage[] {
	const home = homeOf(source);
	const pages = source.entries.filter((entry) => entry.type === 'page' && isPublished(entry));
	const byLink = new Map(pages.map((page) => [linkKey(page.link || '?', home), page]));
	const atRoots = languages.map(({ slug, home: root }) => {
		const page = byLink.get(linkKey(root, home));
		return page?.language === slug ? page.id : undefined;
	});
	const translate = (ids: readonly (number | undefined)[], slug: string): number | undefined => {
		const known = pages.filter(({ id }) => id !== undefined && ids.includes(id));
		const isOne = (page: SourceEntry): boolean =>
			known.some((it) => it === page || (it.translationGroup && it.translationGroup === page.translationGroup));
		return pages.find((page) => page.language === slug && isOne(page))?.id;
	};
	return languages.map((language, index) => {
		const { slug, settings } = language;
		const frontPage =
			settings?.frontPage ?? atRoots[index] ?? translate([source.settings?.frontPage, ...atRoots], slug);
		const postsPage = settings?.postsPage ?? translate([source.settings?.postsPage], slug);
		return { ...language, settings: { ...settings, ...(frontPage && { frontPage }), ...(postsPage && { postsPage }) } };
	});
}

/** What an amendment replaces, once the entries and terms have their languages. The first language is the default. */
export function multilingualSite(
	source: SourceSite,
	given: readonly SourceLanguage[],
): Pick<SourceSite, 'entries' | 'terms' | 'menus' | 'languages' | 'settings'> {
	const used = new Set(source.entries.filter(isPublished).map(({ language }) => language));
	// The plugins link to no language that has nothing published.
	const languages = withSpecialPages(
		given.filter(({ slug }, index) => index === 0 || used.has(slug)),
		source,
	);
	const { entries, terms } = source;
	const settings = { ...source.settings, ...languages[0]?.settings, language: languages[0]?.tag };
	return {
		entries,
		terms,
		settings,
		menus: withMenuLanguages(source),
		languages: languages.length > 1 ? languages : undefined,
	};
}
