import { GutenbergError } from '../../src/errors/error.ts';
import type { InLanguage } from '../../src/extensions/views.ts';
import { findLanguage, translationsOf } from '../../src/site/languages.ts';
import type { Site } from '../../src/site/model.ts';
import type { PageRequest } from '../../src/site/request.ts';
import type { Urls } from './urls.ts';

/** A request's language, and the links to its page in the others. */
export function languageView(site: Site, request: PageRequest, urls: Urls): InLanguage {
	const others = translationsOf(site, request).filter(({ language }) => language.tag !== request.language);
	return {
		language: request.language,
		translations: others.map(({ language, path }) => ({ language: language.tag, href: urls.href(path) })),
	};
}

/** The tags of all the site's languages, the default first. */
export function languageTags({ settings }: Site): string[] {
	return settings.languages?.map(({ tag }) => tag) ?? [settings.language];
}

/** The tag of the language that a user's code names, as `fr` or `fr-FR`. */
export function askedLanguage(name: string, site: Site): string {
	const found = findLanguage(name, site.settings);
	if (found) return found;
	throw new GutenbergError(
		'not-in-site',
		`The site has no language ${JSON.stringify(name)}.`,
		`It has ${languageTags(site).join(', ')}.`,
	);
}
