/** The last step of a sync of a site with several languages: what each record and each language has of its own. */

import { multilingualSite } from '../../../src/site/multilingual/assign.ts';
import type { SourceEntry, SourceLanguage, SourceSite } from '../../../src/site/source.ts';
import { ignoreClosed } from '../connection/answer.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { texts } from '../connection/values.ts';
import { readLanguageSettings } from '../public-pages/language-settings.ts';
import type { TranslationAnswers } from '../public-pages/translations.ts';
import type { Api } from '../rest-api/api.ts';
import { readOneList } from '../rest-api/lists.ts';
import { type CopyRequest, withCopies } from './language-copies.ts';
import { withRecordLanguages } from './record-languages.ts';

export interface LanguageState {
	translations?: TranslationAnswers;
	/** The stamps of the entries that are copies in another language. */
	copies?: Record<number, string>;
}

async function menusByLocation(api: Api, { slug }: SourceLanguage): Promise<SourceLanguage['menus']> {
	const query = { _fields: 'id,locations', ...api.languages?.query(slug) };
	const rows = await readOneList(api, { route: 'wp/v2/menus', query, isNumbered: true }).catch(ignoreClosed);
	return rows && Object.fromEntries(rows.flatMap(({ id, locations }) => texts(locations).map((name) => [name, id])));
}

/** Where the site does not tell a setting now, that of the last sync stays. */
function withOwnSettings(
	languages: readonly SourceLanguage[],
	entries: readonly SourceEntry[],
	{ connection, context }: CopyRequest,
): Promise<SourceLanguage[]> {
	const read = languages.map(async (language, index) => {
		const posts = entries.filter(
			(it) => it.type === 'post' && (it.language ? it.language === language.slug : index === 0),
		);
		const settings = await readLanguageSettings(connection, language, posts);
		const { title, tagline, dateFormat } =
			context.last?.site.languages?.find(({ slug }) => slug === language.slug)?.settings ?? {};
		const kept = { ...(title && !settings.title && { title, tagline }), ...(dateFormat && { dateFormat }) };
		return { ...language, settings: { ...kept, ...settings, ...language.settings } };
	});
	return Promise.all(read);
}

export async function withSiteLanguages(
	synced: SourceSite,
	request: CopyRequest & { context: SyncContext<LanguageState> },
): Promise<{ site: SourceSite; state: LanguageState }> {
	const { connection, taxonomies, context } = request;
	const { api } = connection;
	const plugin = api.languages;
	if (!plugin) return { site: synced, state: {} };
	// A record in a language that is not listed is one that visitors are not shown.
	const isShown = ({ language }: { language?: string }): boolean =>
		!language || plugin.all.some(({ slug }) => slug === language);
	const shown = { ...synced, entries: synced.entries.filter(isShown), terms: synced.terms?.filter(isShown) };
	if (plugin.all.length === 1) return { site: shown, state: {} };
	if (plugin.rules.filters === 'roots') {
		const { stamps, ...records } = await withCopies(shown, plugin.all.slice(1), request);
		const languages = await withOwnSettings(plugin.all, records.entries, request);
		return { site: { ...shown, ...records, languages, languagePlugin: plugin.plugin }, state: { copies: stamps } };
	}
	const last = context.last?.state.translations;
	const { entries, terms, answers } = await withRecordLanguages(shown, {
		connection,
		context,
		plugin,
		taxonomies,
		last,
	});
	const hasMenus = api.isSignedIn && Boolean(synced.menus?.length);
	const placed = await Promise.all(
		plugin.all.map(async (it) => (hasMenus ? { ...it, menus: await menusByLocation(api, it) } : it)),
	);
	const languages = await withOwnSettings(placed, entries, request);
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
