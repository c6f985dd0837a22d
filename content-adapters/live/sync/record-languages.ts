/** Gives entries and terms the languages and translations that the API did not tell. */

import { PART_TYPES } from '../../../src/site/known-types.ts';
import type { SourceLanguage } from '../../../src/site/language-model.ts';
import { type LanguageFields, withLanguages } from '../../../src/site/multilingual/assign.ts';
import { homeOf, isAtHome, languageFinder } from '../../../src/site/multilingual/roots.ts';
import type { SourceEntry, SourceSite, SourceTerm } from '../../../src/site/source.ts';
import { groupBy } from '../../../src/values/collections.ts';
import { ignoreClosed } from '../connection/answer.ts';
import { flat } from '../connection/values.ts';
import { askRoot } from '../public-pages/language-settings.ts';
import { readTranslations, type TranslationAnswers, type TranslationRequest } from '../public-pages/translations.ts';
import type { Connection } from '../rest-api/discover.ts';
import type { ApiLanguages } from '../rest-api/languages.ts';
import { readList } from '../rest-api/lists.ts';
import type { RestTaxonomy } from '../rest-api/types.ts';

export interface RecordRequest extends Pick<TranslationRequest, 'connection' | 'context' | 'last'> {
	plugin: ApiLanguages;
	taxonomies: readonly RestTaxonomy[];
}

/** A taxonomy is translated if asking for a language leaves some of its terms out. */
async function termsByFilter(terms: readonly SourceTerm[], request: RecordRequest): Promise<SourceTerm[]> {
	const { connection, plugin, taxonomies } = request;
	const [main, ...others] = plugin.all;
	const byTaxonomy = groupBy(terms, ({ taxonomy }) => [taxonomy]);
	const read = taxonomies.map(async ({ name, route }): Promise<[number, string | undefined][]> => {
		const own = byTaxonomy.get(name) ?? [];
		if (own.every(({ language }) => language)) return [];
		const found = new Map(own.map(({ id }) => [id, main?.slug]));
		for (const { slug } of others) {
			const query = { _fields: 'id', ...plugin.query(slug) };
			const rows = await readList(connection.api, { route, query, isNumbered: true }).catch(ignoreClosed);
			if (!rows || (rows.length >= own.length && name !== 'category' && name !== 'post_tag')) return [];
			for (const { id } of rows) found.set(id, slug);
		}
		return [...found];
	});
	const languages = new Map(await flat(read));
	return withLanguages(terms, ({ id, language }) => (language ? undefined : { language: languages.get(id) }));
}

/** For a type with all its entries in the default language. Another language's feed has them only if it is not translated. */
async function isInEveryFeed(
	connection: Connection,
	other: SourceLanguage | undefined,
	type: string,
): Promise<boolean> {
	const feed = other && (await askRoot(connection, other, `feed=rss2&post_type=${encodeURIComponent(type)}`));
	return !feed?.includes('<channel>') || feed.includes('<item>');
}

/** Where lists have all languages, links tell them apart, unless the plugin is set to leave links as they are. */
async function entriesByLink(
	site: SourceSite,
	{ connection, plugin }: RecordRequest,
): Promise<[SourceEntry[], Set<string>]> {
	const home = homeOf(site);
	const find = languageFinder(plugin.all, home);
	const isOpen = ({ type = 'post', language }: SourceEntry): boolean => !language && !PART_TYPES.has(type);
	const entries = withLanguages(site.entries, (entry) => {
		const language = isOpen(entry) ? find(entry.link) : undefined;
		return language && !isAtHome(language, home) ? { language: language.slug } : undefined;
	});
	const translated = new Set([
		'post',
		'page',
		...entries.flatMap(({ type = 'post', language }) => (language ? type : [])),
	]);
	const unmarked = new Set(entries.filter(isOpen).map(({ type = 'post' }) => type));
	// A front page has its language's root as its link in every mode.
	const fronts = new Set(plugin.all.map(({ settings }) => settings?.frontPage));
	const linksTell = entries.some(({ id, language }) => language && !fronts.has(id));
	if (!linksTell) return [entries, unmarked];
	for (const type of unmarked) {
		if (!translated.has(type) && !(await isInEveryFeed(connection, plugin.all[1], type))) translated.add(type);
	}
	const main = { language: plugin.all[0]?.slug };
	return [
		withLanguages(entries, (it) => (isOpen(it) && translated.has(it.type ?? 'post') ? main : undefined)),
		new Set(),
	];
}

/** Names each group by its first member, so that it is the same whenever it was read. */
function withAnswers<Item extends LanguageFields & { id?: number }>(
	records: readonly Item[],
	prefix: string,
	answers: TranslationAnswers,
): Item[] {
	const answerOf = ({ id }: Item): LanguageFields => answers[`${prefix}${id}`] ?? {};
	const groups = groupBy(records, (record) => [answerOf(record).translationGroup ?? []].flat());
	return withLanguages(records, (record) => {
		const { language, translationGroup: group = '' } = answerOf(record);
		const [first, second] = groups.get(group) ?? [];
		return {
			language: record.language ?? language,
			translationGroup: record.translationGroup ?? (second && String(first?.id)),
		};
	});
}

export async function withRecordLanguages(
	site: SourceSite,
	request: RecordRequest,
): Promise<{ entries: SourceEntry[]; terms: SourceTerm[]; answers: TranslationAnswers }> {
	const { connection, plugin } = request;
	const isListed = plugin.rules.filters === 'all';
	const [linked, untold] = isListed ? [site.entries, new Set<string>()] : await entriesByLink(site, request);
	const terms = isListed ? (site.terms ?? []) : await termsByFilter(site.terms ?? [], request);
	const used = new Set(linked.flatMap((entry) => entry.terms ?? []));
	for (const term of terms) if (used.has(term.id) && term.parent) used.add(term.parent);
	const hasPages = (type = 'post'): boolean =>
		!PART_TYPES.has(type) && site.postTypes?.find(({ name }) => name === type)?.isPublic !== false;
	const records = [
		...linked
			.filter(({ type = 'post', language }) => hasPages(type) && (language || untold.has(type)))
			.map((it) => ['e', it] as const),
		...terms.filter(({ id, language }) => language && used.has(id)).map((it) => ['t', it] as const),
	].flatMap(([prefix, record]) => {
		const { id, link, language, translationGroup } = record;
		const modifiedGmt = 'modifiedGmt' in record ? record.modifiedGmt : undefined;
		return link && !translationGroup ? { key: `${prefix}${id}`, link, language, modifiedGmt } : [];
	});
	const answers = await readTranslations(records, { ...request, home: homeOf(site), languages: plugin.all });

	// The page of a type that is not translated is in the default language too.
	const main = plugin.all[0]?.slug;
	const read = withAnswers(linked, 'e', answers);
	const shared = new Set<string>();
	for (const type of untold) {
		const isTold =
			type === 'post' || type === 'page' || read.some((it) => it.type === type && (it.language ?? main) !== main);
		if (!isTold && (await isInEveryFeed(connection, plugin.all[1], type))) shared.add(type);
	}
	const entries = read.map((entry) => {
		const { type = 'post', language = main } = entry;
		return untold.has(type) ? { ...entry, language: shared.has(type) ? undefined : language } : entry;
	});
	return { entries, terms: withAnswers(terms, 't', answers), answers };
}
