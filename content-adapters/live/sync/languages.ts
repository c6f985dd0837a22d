/** The last step of a sync of a site with several languages: what each record and each language has of its own. */

import type { SourceLanguage } from '../../../src/site/language-model.ts';
import { type LanguageFields, multilingualSite } from '../../../src/site/multilingual/assign.ts';
import { withRootsOfLinks } from '../../../src/site/multilingual/roots.ts';
import type { SourceEntry, SourceSite } from '../../../src/site/source.ts';
import { ignoreClosed } from '../connection/answer.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { texts } from '../connection/values.ts';
import { readLanguageSettings } from '../public-pages/language-settings.ts';
import type { TranslationAnswers } from '../public-pages/translations.ts';
import type { Api } from '../rest-api/api.ts';
import type { ApiLanguages } from '../rest-api/languages.ts';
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

/** Where each language is listed apart, the lists say more than a home page that is closed or not translated. */
function listedLanguages(
	site: SourceSite,
	plugin: ApiLanguages,
	{ connection, context }: CopyRequest,
): SourceLanguage[] {
	const languages = withRootsOfLinks(plugin.all, site);
	connection.api.session.languageHosts.add(languages);
	const used = new Set(site.entries.map(({ language }) => language));
	for (const { name } of languages.slice(1).filter(({ slug }) => !used.has(slug))) {
		context.warn(
			`The site has the language ${name}, but the REST API lists no entry of its own in it.`,
			`If it has some, let the query variable ${plugin.rules.parameter} through the site's cache and firewall, or build from an export.`,
		);
	}
	return languages;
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
	const isShown = ({ language }: LanguageFields): boolean =>
		!language || plugin.all.some(({ slug }) => slug === language);
	const shown = {
		...synced,
		entries: synced.entries.filter(isShown),
		terms: synced.terms?.filter(isShown),
		languagePlugin: plugin.plugin,
	};
	if (plugin.all.length === 1) return { site: shown, state: {} };
	if (plugin.rules.filters === 'roots') {
		const { stamps, ...records } = await withCopies(shown, plugin.all.slice(1), request);
		const languages = await withOwnSettings(plugin.all, records.entries, request);
		return { site: { ...shown, ...records, languages }, state: { copies: stamps } };
	}
	const all = plugin.rules.filters === 'all' ? listedLanguages(shown, plugin, request) : plugin.all;
	const last = context.last?.state.translations;
	const { answers, ...records } = await withRecordLanguages(shown, { connection, context, plugin, taxonomies, last });
	const hasMenus = api.isSignedIn && Boolean(synced.menus?.length);
	const placed = await Promise.all(
		all.map(async (it) => (hasMenus ? { ...it, menus: await menusByLocation(api, it) } : it)),
	);
	const site = { ...shown, ...records };
	const languages = await withOwnSettings(placed, site.entries, request);
	return { site: { ...site, ...multilingualSite(site, languages) }, state: { translations: answers } };
}

/** The last sync's entries, less what each sync finds out anew. */
export function cachedEntries({ last }: SyncContext): SourceEntry[] | undefined {
	if (!last?.site.languagePlugin) return last?.site.entries;
	return last.site.entries.map(({ language, translationGroup, ...entry }) => entry);
}
