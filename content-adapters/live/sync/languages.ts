/** The last step of a sync of a site with several languages: what each record and each language has of its own. */
import { multilingualSite } from '../../../src/site/multilingual/assign.ts';
import type { SourceEntry, SourceLanguage, SourceSite } from '../../../src/site/source.ts';
import { ignoreClosed } from '../connection/answer.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { texts } from '../connection/values.ts';
import { readLanguageSettings } from '../public-pages/language-settings.ts';
import type { TranslationAnswers } from '../public-pages/translations.ts';
import type { Api } from '../rest-api/api.ts';
import type { Connection } from '../rest-api/discover.ts';
import { readOneList } from '../rest-api/lists.ts';
import type { RestTaxonomy } from '../rest-api/types.ts';
import { withRecordLanguages } from './record-languages.ts';

export interface LanguageState {
	translations?: TranslationAnswers;
}

async function menusByLocation(api: Api, { slug }: SourceLanguage): Promise<SourceLanguage['menus']> {
	const query = { _fields: 'id,locations', ...api.languages?.query(slug) };
	const rows = await readOneList(api, { route: 'wp/v2/menus', query, isNumbered: true }).catch(ignoreClosed);
	return rows && Object.fromEntries(rows.flatMap(({ id, locations }) => texts(locations).map((name) => [name, id])));
}

export async function withSiteLanguages(
	synced: SourceSite,
	connection: Connection,
	taxonomies: readonly RestTaxonomy[],
	context: SyncContext<LanguageState>,
): Promise<{ site: SourceSite; state: LanguageState }> {
	const { api } = connection;
	const plugin = api.languages;
	if (!plugin) return { site: synced, state: {} };
	// A record in a language that is not listed is one that visitors are not shown.
	const isShown = ({ language }: { language?: string }): boolean =>
		!language || plugin.all.some(({ slug }) => slug === language);
	const shown = { ...synced, entries: synced.entries.filter(isShown), terms: synced.terms?.filter(isShown) };
	if (plugin.all.length === 1) return { site: shown, state: {} };
	const last = context.last?.state.translations;
	const { entries, terms, answers } = await withRecordLanguages(shown, {
		connection,
		context,
		plugin,
		taxonomies,
		last,
	});
	const languages = await Promise.all(
		plugin.all.map(async (language) => {
			const posts = entries.filter((it) => it.type === 'post' && it.language === language.slug);
			const [settings, menus] = await Promise.all([
				readLanguageSettings(connection, language, posts),
				api.isSignedIn && synced.menus?.length ? menusByLocation(api, language) : undefined,
			]);
			const before = context.last?.site.languages?.find(({ slug }) => slug === language.slug)?.settings;
			const { title, tagline, dateFormat } = before ?? {};
			const kept = { ...(!settings.title && { title, tagline }), dateFormat };
			return { ...language, menus, settings: { ...kept, ...settings, ...language.settings } };
		}),
	);
	const site = { ...shown, entries, terms };
	return {
		site: { ...site, ...multilingualSite(site, languages), languagePlugin: plugin.plugin },
		state: { translations: answers },
	};
}

/** The last sync's entries, less what each sync finds out anew. */
export function cachedEntries({ last }: SyncContext): SourceEntry[] | undefined {
	if (!last?.site.languages) return last?.site.entries;
	return last.site.entries.map(({ language, translationGroup, ...entry }) => entry);
}
