/** An export has Polylang's taxonomies and none of its settings, so the URL mode and the default come from the links. */

import type { Amendment } from '../../site/amendment.ts';
import { PART_TYPES } from '../../site/known-types.ts';
import type { SourceLanguage } from '../../site/language-model.ts';
import {
	type LanguageFields,
	multilingualSite,
	withLanguages,
	withLanguagesOfEntries,
} from '../../site/multilingual/assign.ts';
import { baseLanguage, languageOfCode, languageOfTag, listLanguages } from '../../site/multilingual/names.ts';
import {
	homeOf,
	linksByLanguage,
	mostOf,
	rootLike,
	rootsInLinks,
	withPlainHome,
} from '../../site/multilingual/roots.ts';
import type { SourceEntry, SourceSite, SourceTerm } from '../../site/source.ts';
import { asObject } from '../../values/json.ts';
import { withFields } from '../../values/with-fields.ts';
import { BOOKKEEPING, isInactive, languageTerms, readLanguage, unserialized } from './language-terms.ts';
import { withSwitchers } from './menu-switcher.ts';
import { translatedSettings } from './strings.ts';
import { withPartLanguages } from './template-parts.ts';

const isOwn = (taxonomy: string): boolean => taxonomy === 'language' || BOOKKEEPING.has(taxonomy);

/** The entries with their languages, and without Polylang's terms. */
function readEntries({ entries, terms = [] }: SourceSite): SourceEntry[] {
	const own = new Map(terms.filter(({ taxonomy }) => isOwn(taxonomy)).map((term) => [term.id, term]));
	const inactive = new Set([...own.values()].filter(isInactive));
	return entries.map((entry) => {
		const found = entry.terms?.flatMap((id) => own.get(id) ?? []) ?? [];
		if (found.length === 0) return entry;
		const [language, group] = ['language', 'post_translations'].map((name) => found.find((it) => it.taxonomy === name));
		return withFields(entry, {
			terms: entry.terms?.filter((id) => !own.has(id)),
			language: language?.slug,
			translationGroup: group?.slug,
			...(language && inactive.has(language) && { status: 'private' }),
		});
	});
}

/** An export has no terms of terms, but each group's description lists its members by language. */
function readTerms(
	{ terms = [] }: SourceSite,
	entries: readonly SourceEntry[],
	slugs: readonly string[],
): SourceTerm[] {
	const listed = new Map<number, LanguageFields>();
	for (const { slug, description } of terms.filter(({ taxonomy }) => taxonomy === 'term_translations')) {
		const members = asObject(unserialized(description));
		for (const language of slugs) listed.set(Number(members[language]), { language, translationGroup: slug });
	}
	const kept = withLanguages(
		terms.filter(({ taxonomy }) => !isOwn(taxonomy)),
		({ id }) => listed.get(id),
	);
	const translated = new Set(['category', 'post_tag', ...kept.flatMap((term) => (term.language ? term.taxonomy : []))]);
	return withLanguagesOfEntries(kept, entries, translated);
}

/** With their roots, and the default first. */
function readLanguages(terms: readonly SourceTerm[], source: SourceSite, siteTag: string): SourceLanguage[] {
	const home = homeOf(source);
	const links = linksByLanguage(source.entries);
	const roots = rootsInLinks(links, home);
	const all = terms.map((term) => ({
		...readLanguage(term, home.url, siteTag),
		settings: translatedSettings(term, source),
	}));
	// Only the default can be hidden. Polylang also makes it WordPress's language.
	const hidden = all.filter(({ slug }) => links.has(slug) && !roots.has(slug));
	const isWhole = terms.some(({ description }) => description);
	const main =
		(roots.size > 0 && hidden.length === 1 ? hidden[0] : undefined) ??
		languageOfTag(siteTag, all) ??
		(isWhole ? all[0] : undefined) ??
		languageOfCode(baseLanguage(siteTag), siteTag);
	const isPlain = mostOf([...links.values()].flat().map((link) => link !== '' && !home.permalink(link)));
	const rootOf = (slug: string): string =>
		roots.size === 0 && isPlain ? `${home.url}/?lang=${slug}` : rootLike(slug, roots, home);
	return [main, ...all.filter((it) => it !== main)].map((language) => ({
		...language,
		home: roots.get(language.slug) ?? (language === main ? `${home.url}/` : rootOf(language.slug)),
	}));
}

export function fromExport(given: SourceSite): Amendment | undefined {
	const own = languageTerms(given);
	if (own.length === 0) return undefined;
	const source = withPlainHome(given);
	const active = own.filter((term) => !isInactive(term));
	const read = readEntries(source);
	const languages = readLanguages(active, { ...source, entries: read }, source.settings?.language ?? 'en-US');
	// What was written before the plugin came has no language until someone gives it the default.
	const types = new Set(['post', 'page', ...read.flatMap(({ type = 'post', language }) => (language ? type : []))]);
	const entries = withLanguages(read, ({ type = 'post', language }) =>
		language || !types.has(type) || PART_TYPES.has(type) ? undefined : { language: languages[0]?.slug },
	);
	const terms = readTerms(
		source,
		entries,
		own.map(({ slug }) => slug),
	);
	const taxonomies = source.taxonomies?.filter(({ name }) => !isOwn(name));
	const site = multilingualSite(
		{ ...source, entries: withPartLanguages(entries, languages), terms, menus: withSwitchers(source.menus) },
		languages,
	);
	const off = own.filter(isInactive).map(({ name }) => ` ${name} is turned off, so its entries are left out.`);
	return {
		...site,
		taxonomies,
		outcome: `Read from the export: ${listLanguages(site.languages)}. It has no menu locations, so a menu's language is that of its links.${off.join('')}`,
	};
}
