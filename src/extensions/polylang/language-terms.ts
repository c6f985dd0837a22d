/** The terms in which Polylang keeps its languages and its groups of translations. */

import type { SourceLanguage } from '../../site/language-model.ts';
import { baseLanguage, languageOfCode, ownName, toLanguageTag } from '../../site/multilingual/names.ts';
import type { SourceSite, SourceTerm } from '../../site/source.ts';
import { compareNames, nameToText } from '../../site/text.ts';
import { toBytes } from '../../values/byte-text.ts';
import { asObject, type JsonObject, scalarText } from '../../values/json.ts';
import { isOn } from '../../values/php.ts';
import { maybeUnserialize } from '../../values/unserialize.ts';

export const BOOKKEEPING: ReadonlySet<string> = new Set(['term_language', 'post_translations', 'term_translations']);

export const unserialized = (text = ''): unknown => maybeUnserialize(toBytes(text));

/** Before 1.2, the description was the locale alone. */
function describedBy({ description = '' }: SourceTerm): JsonObject {
	return /^[a-z]{2,3}_[A-Z]{2}$/.test(description) ? { locale: description } : asObject(unserialized(description));
}

/** An export of one type defines no terms. Polylang's are then known by a language's code and its name for itself. */
function looksLikeLanguage({ slug, name, description, parent }: SourceTerm): boolean {
	const own = ownName(slug);
	return !description && !parent && own !== undefined && compareNames(nameToText(name).slice(0, own.length), own) === 0;
}

/** There are none where the taxonomy `language` is the site's own, such as one of books or of code samples. */
export function languageTerms({ terms = [], taxonomies, entries }: SourceSite): SourceTerm[] {
	const all = terms.filter(({ taxonomy }) => taxonomy === 'language');
	if (all.length === 0 || all.some((term) => describedBy(term).locale)) return all;
	if (terms.some(({ taxonomy }) => BOOKKEEPING.has(taxonomy))) return all;
	if (taxonomies?.some(({ name, isPublic }) => name === 'language' && isPublic !== undefined)) return [];
	const slugs = new Map(all.map(({ id, slug }) => [id, slug]));
	const uses = entries.map((entry) => ({
		type: entry.type,
		link: entry.link,
		own: (entry.terms ?? []).flatMap((id) => slugs.get(id) ?? []),
	}));
	if (uses.some(({ own }) => own.length > 1)) return [];
	const isLinked = uses.some(({ link = '', own: [slug] }) => slug && ownName(slug) && link.includes(`/${slug}/`));
	const isOnCore = uses.some(({ type = 'post', own }) => own.length > 0 && (type === 'post' || type === 'page'));
	return isLinked || (isOnCore && all.every(looksLikeLanguage)) ? all : [];
}

/** Polylang Pro keeps a language from visitors while it is being translated. */
export function isInactive(term: SourceTerm): boolean {
	const { active = true } = describedBy(term);
	return !isOn(active);
}

export function readLanguage(term: SourceTerm, home: string, siteTag?: string): Omit<SourceLanguage, 'home'> {
	const { locale, rtl, flag_code } = describedBy(term);
	const [guess, flag] = [languageOfCode(term.slug, siteTag), scalarText(flag_code)];
	return {
		slug: term.slug,
		tag: toLanguageTag(scalarText(locale)) ?? toLanguageTag(guess.tag) ?? baseLanguage(siteTag ?? 'en'),
		name: nameToText(term.name) || guess.name,
		isRtl: rtl === undefined ? undefined : isOn(rtl),
		flag: /^[a-z]+$/.test(flag) ? `${home}/wp-content/plugins/polylang/flags/${flag}.png` : undefined,
	};
}
