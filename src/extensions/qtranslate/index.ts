import type { Amend } from '../../site/amendment.ts';
import { listLanguages } from '../../site/multilingual/names.ts';
import { defineExtension } from '../define-extension.ts';
import { languagesOfEntry, liveRules, showsPlugin, siteLanguages } from './languages.ts';
import { splitSaved, splitSynced } from './split.ts';
import { withoutMarkers } from './unmark.ts';

const amend: Amend = (source, { options }) => {
	const isSynced = source.languagePlugin === 'qtranslate';
	if (!isSynced && !showsPlugin(source)) return undefined;
	const available = new Map(isSynced ? [] : source.entries.map((entry) => [entry, languagesOfEntry(entry)]));
	const languages = siteLanguages(source, available, options.settings.language ?? source.settings?.language ?? 'en-US');
	const records = isSynced ? splitSynced(source, languages[0]?.slug ?? '') : splitSaved(source, available, languages);
	const site = withoutMarkers({ ...source, ...records }, languages);
	return {
		...site,
		settings: { ...site.settings, language: languages[0]?.tag ?? site.settings?.language },
		outcome: `Its markers are taken out.${languages.length > 1 ? ` An entry has a page in each of its languages: ${listLanguages(languages)}.` : ''}`,
	};
};

/** qTranslate, and its successors mqTranslate, qTranslate-X and qTranslate-XT. */
export const qtranslate = defineExtension({
	name: 'qtranslate',
	title: 'qTranslate',
	source: { languages: liveRules, amend },
});
