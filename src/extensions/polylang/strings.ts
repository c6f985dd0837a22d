/** The site's title, tagline and formats, from the strings that Polylang translates. */

import type { SourceLanguage } from '../../site/language-model.ts';
import type { Settings } from '../../site/settings-model.ts';
import type { SourceSite, SourceTerm } from '../../site/source.ts';
import { nameToText } from '../../site/text.ts';
import { asList, scalarText } from '../../values/json.ts';
import { unserialized } from './language-terms.ts';

const KEY = '_pll_strings_translations';
/** An export does not say which formats the site has, so they are known among the strings by their letters. */
const FORMATS = {
	dateFormat: /^(?=.*[dj])(?=.*[FMmn])(?=.*[Yy])(?:[djDlSFMmnYy]|\\.|[^a-z\d])+$/,
	timeFormat: /^[gGhH](?:\\.|[^a-z\d])+i(?:[saAT]|\\.|[^a-z\d])*$/,
};

/** They are in the language's term since 3.4. Before, a record held them: in its meta, and before 2.1 as its content. */
function pairsOf(term: SourceTerm, { entries }: SourceSite): string[][] {
	const old = (): unknown => {
		const record = entries.find(({ type, title }) => type === 'polylang_mo' && title === `polylang_mo_${term.id}`);
		return record?.meta?.[KEY] ?? unserialized(record?.content);
	};
	return asList(term.meta?.[KEY] ?? old()).map((pair) => asList(pair).map(scalarText));
}

export function translatedSettings(term: SourceTerm, source: SourceSite): SourceLanguage['settings'] {
	const pairs = pairsOf(term, source).filter(([original, translation]) => translation && translation !== original);
	const settings: Partial<Settings> = {};
	for (const key of ['title', 'tagline'] as const) {
		const text = nameToText(source.settings?.[key]);
		const found = pairs.find(([original]) => text && nameToText(original) === text);
		if (found) settings[key] = found[1];
	}
	for (const key of ['dateFormat', 'timeFormat'] as const) {
		const found = pairs.find(([original = '']) => FORMATS[key].test(original));
		if (found) settings[key] = found[1];
	}
	return settings;
}
