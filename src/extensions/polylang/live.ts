/** Polylang on a live site. Its REST routes came with 3.7, and only Polylang Pro adds fields to entries and terms. */
import type { Amendment } from '../../site/amendment.ts';
import type { SourceLanguage } from '../../site/language-model.ts';
import { languagesOnHomePage } from '../../site/multilingual/from-home-page.ts';
import type { LanguageRules, LiveSite } from '../../site/multilingual/live-rules.ts';
import { listLanguages, toLanguageTag } from '../../site/multilingual/names.ts';
import type { SourceSite } from '../../site/source.ts';
import { nameToText } from '../../site/text.ts';
import { asList, asObject, type JsonObject, scalarText } from '../../values/json.ts';
import { switcherOf, withSwitchers } from './menu-switcher.ts';
import { withPartLanguages } from './template-parts.ts';

function toLanguage(row: JsonObject, { home }: LiveSite): SourceLanguage {
	const slug = scalarText(row.slug);
	const pages = Object.entries({ frontPage: Number(row.page_on_front), postsPage: Number(row.page_for_posts) });
	return {
		slug,
		tag: toLanguageTag(scalarText(row.w3c)) ?? toLanguageTag(scalarText(row.locale)) ?? slug,
		name: nameToText(scalarText(row.name)),
		isRtl: Boolean(row.is_rtl),
		// `home_url` may be the front page's own address.
		home: home.resolve(scalarText(row.search_url || row.home_url))?.href ?? `${home.url}/`,
		flag: scalarText(row.custom_flag_url || row.flag_url) || undefined,
		settings: Object.fromEntries(pages.filter(([, id]) => id > 0)),
	};
}

async function read(site: LiveSite): Promise<SourceLanguage[]> {
	const rows = asList(await site.get('pll/v1/languages')).map(asObject);
	const active = rows.filter((row) => scalarText(row.slug) && row.active !== false);
	if (active.length === 0) return languagesOnHomePage(site);
	const isDefault = ({ is_default }: JsonObject): number => Number(Boolean(is_default));
	return active.sort((a, b) => isDefault(b) - isDefault(a)).map((row) => toLanguage(row, site));
}

export const liveRules: LanguageRules = {
	namespace: /^pll\/v1$/,
	pageSign: /class=["'][^"'<>]*\blang-item\b|pll_language|\/oembed\/1\.0\/embed[^"'<>]*(?:&|&amp;|&#038;)lang=/,
	read,
	parameter: 'lang',
	filters: 'terms',
	fields: ['lang', 'translations'],
	readRow: ({ lang, translations }) => ({
		language: typeof lang === 'string' ? lang : undefined,
		translations: translations === undefined ? undefined : Object.values(asObject(translations)),
	}),
	menuMeta: ['_pll_menu_item'],
	switcherOf,
};

/** The sync has read the languages, by `liveRules`. */
export function fromLiveSite({ entries, menus, languages = [] }: SourceSite): Amendment {
	return {
		entries: withPartLanguages(entries, languages),
		menus: withSwitchers(menus),
		outcome: `Read from the site: ${listLanguages(languages)}.`,
	};
}
