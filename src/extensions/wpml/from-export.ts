import type { AmendContext, Amendment } from '../../site/amendment.ts';
import { PART_TYPES } from '../../site/known-types.ts';
import type { SourceLanguage } from '../../site/language-model.ts';
import { multilingualSite, withLanguages, withLanguagesOfEntries } from '../../site/multilingual/assign.ts';
import { baseLanguage, languageOfCode, languageOfTag, listLanguages } from '../../site/multilingual/names.ts';
import { homeOf, linksByLanguage, rootLike, rootsInLinks, withPlainHome } from '../../site/multilingual/roots.ts';
import type { SourceEntry, SourceSite, SourceTerm } from '../../site/source.ts';
import { groupBy } from '../../values/collections.ts';
import { own } from '../../values/json.ts';
import { flagOf } from './flags.ts';
import { hasOwnMeta, imported, linkReader } from './link-codes.ts';

/** The default is the language whose links do not name it, or else the site's. */
function readLanguages(source: SourceSite, siteTag: string): SourceLanguage[] {
	const home = homeOf(source);
	const links = linksByLanguage(source.entries);
	const roots = rootsInLinks(links, home);
	const named = [...links.keys()].sort().map((slug) => languageOfCode(slug, siteTag));
	const hasUnnamed = source.entries.some(
		({ type, status, language }) => !language && status === 'publish' && (type === 'post' || type === 'page'),
	);
	const own = languageOfTag(siteTag, named);
	// An export has the language that its maker was working in, which is not always the default.
	const fallback = languageOfCode(own ? 'en' : baseLanguage(siteTag), siteTag);
	const unnamed = hasUnnamed && !links.has(fallback.slug) ? fallback : undefined;
	const main = named.find(({ slug }) => !roots.has(slug) && roots.size > 0) ?? unnamed ?? own ?? named[0] ?? fallback;
	return [main, ...named.filter((it) => it !== main)].map((language) => ({
		...language,
		isFallback: language === main,
		flag: flagOf(language.slug, home),
		home: roots.get(language.slug) ?? (language === main ? `${home.url}/` : rootLike(language.slug, roots, home)),
	}));
}

/** A duplicate names its original. Other translations are known only where they kept its slug. */
function withGroups(entries: readonly SourceEntry[]): SourceEntry[] {
	const byId = new Map(entries.map((entry) => [entry.id, entry]));
	const slugKey = ({ type, slug, parent }: SourceEntry): string =>
		`${type} ${slug} ${parent ? byId.get(parent)?.slug : ''}`;
	const groupOf = (entry: SourceEntry): string => {
		const group = imported('translation_group', entry.meta);
		return group ? `${entry.type} ${group}` : entry.slug ? slugKey(entry) : `id ${entry.id}`;
	};
	return withLanguages(entries, (entry) => {
		const original = byId.get(Number(own(entry.meta ?? {}, '_icl_lang_duplicate_of'))) ?? entry;
		return { language: entry.language, translationGroup: groupOf(original) };
	});
}

/** WPML gives a translated term the slug `news-fr` where `news` is taken. */
function readTerms(given: readonly SourceTerm[], entries: readonly SourceEntry[]): SourceTerm[] {
	const told = withLanguages(given, ({ meta }) => ({ language: imported('language_code', meta) }));
	const guessed = withLanguagesOfEntries(told, entries, new Set(given.map(({ taxonomy }) => taxonomy)));
	const used = new Set(entries.flatMap(({ language, terms = [] }) => (language ? terms : [])));
	// A taxonomy that is not translated has terms that several languages share, or is used in only one.
	const translated = [...groupBy(guessed, ({ taxonomy }) => [taxonomy])].flatMap(([taxonomy, terms]) => {
		const isShared = terms.some(({ id, language }) => used.has(id) && !language);
		const isOfMany = new Set(terms.flatMap(({ language }) => language ?? [])).size > 1;
		return taxonomy === 'category' || taxonomy === 'post_tag' || (isOfMany && !isShared) ? taxonomy : [];
	});
	return withLanguages(
		withLanguagesOfEntries(told, entries, new Set(translated)),
		({ taxonomy, slug, language, meta }) => {
			const stem = slug.endsWith(`-${language}`) ? slug.slice(0, -`-${language}`.length) : slug;
			return { language, translationGroup: `${taxonomy} ${imported('translation_group', meta) ?? stem}` };
		},
	);
}

export function fromExport(given: SourceSite, { options, report }: AmendContext): Amendment | undefined {
	const isSure = hasOwnMeta(given);
	if (!isSure && !given.entries.some(({ link }) => link?.includes('lang='))) return undefined;
	const source = withPlainHome(given);
	const codeOf = linkReader(source, homeOf(source), isSure);
	const named = withLanguages(source.entries, ({ meta, link = '' }) => ({
		language: imported('language_code', meta) ?? codeOf(link),
	}));
	const languages = readLanguages(
		{ ...source, entries: named },
		options.settings.language ?? source.settings?.language ?? 'en-US',
	);
	if (languages.length < 2) return isSure ? { outcome: 'The export has entries in only one language.' } : undefined;

	const types = new Set(['post', 'page', ...named.flatMap(({ type = 'post', language }) => (language ? type : []))]);
	const slugs = new Set(named.flatMap(({ type, slug, language }) => (language ? `${type} ${slug}` : [])));
	// A template or a menu with no translation serves every language.
	const isTranslated = ({ type = 'post', slug }: SourceEntry): boolean =>
		PART_TYPES.has(type) ? slugs.has(`${type} ${slug}`) : types.has(type);
	const entries = withGroups(
		withLanguages(named, (it) => (it.language || !isTranslated(it) ? undefined : { language: languages[0]?.slug })),
	);
	if (!entries.some(({ meta }) => imported('translation_group', meta))) {
		report({
			code: 'unknown-translations',
			subject: 'wpml',
			message:
				"An export does not say which of WPML's entries translate each other, so only those with the same slug are linked.",
			hint: 'Activate the add-on WPML Export and Import and export again, or build from the live site.',
		});
	}
	return {
		...multilingualSite({ ...source, entries, terms: readTerms(source.terms ?? [], entries) }, languages),
		outcome: `Read from the export: ${listLanguages(languages)}. It has no translations of the site's title or other strings.`,
	};
}
