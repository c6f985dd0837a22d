import type { Labels, LabelsOption } from '../render/labels.ts';
import type { Environment } from '../site/environment.ts';
import { directionOf, findLanguage, inLanguage } from '../site/languages.ts';
import type { Site } from '../site/model.ts';
import type { Theme } from '../theme/theme.ts';

/** What differs between the pages of a site's languages. A theme has its translations and its direction. */
export interface LanguageServices {
	readonly site: Site;
	readonly theme: Theme;
	readonly labels: Labels;
}

interface Multilingual {
	readonly site: Site;
	readonly theme: Theme;
	readonly options: { labels: Labels };
	/** By tag, the default first. A site with one language has none. */
	readonly languages?: ReadonlyMap<string, LanguageServices>;
}

/** The engine for the pages of one language, by default the site's first. */
export function forLanguage<Services extends Multilingual>(services: Services, tag: string | undefined): Services {
	const { languages } = services;
	const own = languages && (languages.get(tag ?? '') ?? languages.values().next().value);
	if (!own || own.site === services.site) return services;
	return { ...services, site: own.site, theme: own.theme, options: { ...services.options, labels: own.labels } };
}

/** `theme` is the default language's, and `load` gives another's. */
export async function loadLanguages(
	environment: Environment,
	{ labels: { byLanguage = {}, ...usual } }: { labels: LabelsOption },
	theme: Theme,
	load: (environment: Environment) => Promise<Theme>,
): Promise<Map<string, LanguageServices> | undefined> {
	const { languages, language } = environment.site.settings;
	const labels = new Map<string | undefined, Labels>();
	for (const [name, own] of Object.entries(byLanguage)) {
		const found = findLanguage(name, environment.site.settings);
		labels.set(languages && found, own);
		if (languages && found) continue;
		environment.report({
			code: 'unusable-setting',
			subject: `labels.byLanguage.${name}`,
			message: `\`labels.byLanguage.${name}\` is not used, since the site has ${languages ? 'no such' : 'only one'} language.`,
			hint: languages
				? `It has ${languages.map(({ tag }) => tag).join(', ')}.`
				: 'Put its labels at the top of `labels`.',
		});
	}
	if (!languages) return undefined;
	const all = new Map<string, LanguageServices>();
	for (const { tag } of languages) {
		const site = inLanguage(environment.site, tag);
		const own = labels.get(tag) ?? {};
		const isDefault = tag === language;
		all.set(tag, {
			site,
			theme: isDefault ? theme : await load({ ...environment, site }),
			labels: isDefault ? { ...usual, ...own } : own,
		});
	}
	return all;
}

/** What the element around content says of its language, where that is not the site's default. */
export function languageAttributes({ settings }: Site): { lang: string; dir?: string } | undefined {
	const [usual] = settings.languages ?? [];
	if (!usual || usual.tag === settings.language) return undefined;
	const dir = directionOf(settings);
	return { lang: settings.language, ...(dir !== usual.direction && { dir }) };
}
