/** WPML on a live site. Its REST API lists one language at a time, and no public route describes them. */

import type { Amendment } from '../../site/amendment.ts';
import { PART_TYPES } from '../../site/known-types.ts';
import { withLanguages } from '../../site/multilingual/assign.ts';
import { languagesOnHomePage } from '../../site/multilingual/from-home-page.ts';
import type { LanguageRules, LiveSite } from '../../site/multilingual/live-rules.ts';
import { listLanguages } from '../../site/multilingual/names.ts';
import type { SourceSite } from '../../site/source.ts';
import { asList, asObject, scalarText, valueAt } from '../../values/json.ts';
import { flagOf } from './flags.ts';

const PARAMETER = 'wpml_language';

/** WPML gives every route its parameter, whose allowed values are the languages that the reader is shown. */
async function readCodes(site: LiveSite): Promise<string[] | undefined> {
	for (const namespace of ['wpml/v1', 'oembed/1.0']) {
		const routes = Object.values(asObject(asObject(await site.get(namespace)).routes));
		const endpoints = routes.flatMap((route) => asList(asObject(route).endpoints));
		const codes = endpoints.map((it) => asList(valueAt(it, 'args', PARAMETER, 'enum'))).find(({ length }) => length);
		if (codes) return codes.map(scalarText);
	}
	return undefined;
}

export const liveRules: LanguageRules = {
	namespace: /^wpml\//,
	parameter: PARAMETER,
	filters: 'all',
	async read(site) {
		const languages = await languagesOnHomePage(site, await readCodes(site));
		return languages.map((language) => ({ ...language, flag: flagOf(language.slug, site.home) }));
	},
	// Its finished HTML still has the marks of the pattern that it was made from.
	switcherOf: ({ descendants, outerHtml }) =>
		descendants.some(({ attributes }) => attributes['data-wpml'] === 'current-language-item')
			? { name: 'wpml/navigation-language-switcher', attributes: {}, html: outerHtml }
			: undefined,
	// The plugin WPML REST API adds it, as a list or by locale.
	fields: ['wpml_translations'],
	readRow: ({ wpml_translations: given }) => ({
		translations: given ? Object.values(given).map((it) => asObject(it).id) : undefined,
	}),
};

/** The sync has read the languages, by `liveRules`. */
export function fromLiveSite({ languages, entries }: SourceSite): Amendment {
	// Menus and patterns have no pages to tell of their translations, which mostly keep the slug.
	const grouped = withLanguages(entries, ({ type = 'post', slug, language, translationGroup }) =>
		PART_TYPES.has(type) && !translationGroup ? { language, translationGroup: `${type} ${slug}` } : undefined,
	);
	return { entries: grouped, outcome: `Read from the site: ${listLanguages(languages)}.` };
}
