import type { Report } from '../errors/diagnostic.ts';
import { groupBy, lazy, remembered } from '../values/collections.ts';
import { own } from '../values/json.ts';
import { contentDigest } from '../values/stored-fields.ts';
import { createArchives } from './archives.ts';
import { readAuthors, withChosenSlugs } from './authors.ts';
import { createComments } from './comments.ts';
import { resolvePostTypes, resolveTaxonomies } from './content-types.ts';
import { dateReader } from './dates.ts';
import { chooseLanguagePages, choosePages, giveEntriesPaths } from './entry-paths.ts';
import { findLinkedTypes } from './linked-types.ts';
import { createLocate } from './locate.ts';
import { createMediaLibrary } from './media.ts';
import { createMenus } from './menus.ts';
import type { DateArchive, Site } from './model.ts';
import type { SiteOptions } from './options.ts';
import { feedPath, isThemed, routesOf } from './options.ts';
import { PathClaims } from './path-claims.ts';
import { encodePath, Home, pathKey } from './paths.ts';
import { createAdjacent, indexPosts, isInLanguage, PERIOD_LENGTHS } from './post-index.ts';
import { isPublished } from './privacy.ts';
import { createQuery } from './query.ts';
import { groupTranslations, readLanguages } from './read-languages.ts';
import { recipientFilter } from './recipients.ts';
import { isRouted, numberEntries, type Records, readPosts, readTerms } from './records.ts';
import { locateThroughRules } from './redirects/follow.ts';
import { isFolderRule } from './redirects/former-folders.ts';
import { readRules } from './redirects/site-rules.ts';
import { Withdrawals } from './redirects/withdraw.ts';
import { findRedirects } from './redirects.ts';
import { createContent } from './rewrite.ts';
import { resolveSettings } from './settings.ts';
import type { SourceSite } from './source.ts';
import { createTermQuery } from './term-query.ts';

/** Reads the source's records, and leaves out all that is private. */
function readRecords(given: SourceSite, options: SiteOptions & { layout?: string }, report: Report): Records {
	const sourceAuthors = withChosenSlugs(given.authors ?? [], options.settings.authorSlugs ?? {}, report);
	const source = { ...given, authors: sourceAuthors };
	const languages = source.languages && source.languages.length > 1 ? source.languages : [];
	const settings = resolveSettings({ ...source.settings, ...languages[0]?.settings }, options.settings, report);
	const home = new Home(settings.home, languages);
	if (languages.length > 0) {
		settings.languages = readLanguages(languages, settings, home, {
			chosen: options.settings.language,
			isThemed: isThemed(options),
			hasDateFormat: Boolean(options.settings.dateFormat ?? source.settings?.dateFormat),
		});
		settings.language = settings.languages[0]?.tag ?? settings.language;
	}
	const routes = routesOf(options.pages);
	const published = source.entries.filter(isPublished);
	const { extensions } = options;
	const links = lazy(() => findLinkedTypes(source, published, home, extensions));
	const context = { routes, home, extensions, links, report, hasPages: options.pages !== false };
	const types = resolvePostTypes(source, published, context);
	const kept = published.filter(({ type = 'post' }) => types.has(type));
	const entries = numberEntries(source, kept);
	const taxonomies = resolveTaxonomies(source, kept, context);
	const terms = readTerms(source.terms?.filter(({ taxonomy }) => taxonomies.has(taxonomy)) ?? [], settings);
	const withPages = kept.filter(({ type = 'post' }) => types.get(type)?.hasPages);
	const authors = readAuthors(sourceAuthors, withPages, report);
	const readDate = dateReader(settings.timeZone);
	const records = {
		isThemed: isThemed(options),
		source,
		settings,
		home,
		readDate,
		routes,
		extensions,
		types,
		taxonomies,
		entries,
		terms,
		authors,
	};
	const posts = readPosts(records);
	const termGroups = new Map(source.terms?.map(({ id, translationGroup }) => [id, translationGroup]));
	const translations = {
		post: groupTranslations(posts, (id) => entries.get(id)?.translationGroup),
		term: groupTranslations(terms, (id) => termGroups.get(id)),
	};
	return { ...records, posts, translations };
}

/** The published part of a source, with its paths and indexes. `newHome` is the new site's URL, if it is known. */
export function createSite(source: SourceSite, options: SiteOptions, report: Report, newHome?: string): Site {
	const records = readRecords(source, options, report);
	const { settings, routes, posts, entries, terms, authors } = records;
	const claims = new PathClaims(report);
	choosePages(records, options.settings, report);
	chooseLanguagePages(records);
	giveEntriesPaths(records, claims);
	const everRouted = [...posts.values()].filter((post) => isRouted(post, routes));
	const ownRules = [options.redirects.rules].flat().filter((rule) => !isFolderRule(rule, options));
	const rules = readRules(ownRules, records, newHome, report);
	const withdrawals = new Withdrawals(rules, records);
	withdrawals.takeEntries(report);

	const index = indexPosts(records);
	const query = createQuery(records, index);
	const listed = withdrawals.withoutArchives(createArchives(records, index, claims));
	const unbuilt = new Set(source.unbuiltArchives);
	const archives = { ...listed, list: listed.list.filter(({ path }) => !unbuilt.has(path)) };
	for (const term of terms.values()) if (unbuilt.has(term.path)) term.path = '';
	const library = createMediaLibrary(records);
	const redirects = findRedirects(everRouted, archives, records, claims);
	const routed = everRouted.filter(({ id }) => !withdrawals.posts.has(id));
	const url = (path: string): string => settings.home + encodePath(path);
	const direct = createLocate(records, { routed, archives, redirects, library, query, feed: feedPath(options.pages) });
	const locate = rules.length > 0 ? locateThroughRules(direct, library, records.home, withdrawals, redirects) : direct;
	const termsByTaxonomy = groupBy(terms.values(), ({ taxonomy }) => [taxonomy]);
	const recipients = recipientFilter(options.extensions);
	const dateArchives = new Map<string, DateArchive[]>();
	const savedContent = (id: number): string => recipients.apply(entries.get(id)?.content ?? '');

	const site: Site = {
		settings,
		url,
		locate,
		post: (id) => posts.get(id),
		...createContent(savedContent, options, () => site),
		contentDigest(id) {
			const entry = entries.get(id);
			return entry && contentDigest(entry);
		},
		rendering: (id) => entries.get(id)?.rendering,
		protectedMeta: (id, key) => own(entries.get(id)?.meta ?? {}, key),
		extensionData: (name, key) => own(source.extensionData?.[name] ?? {}, key),
		embedCache(id) {
			const meta = entries.get(id)?.meta ?? {};
			// An adapter may keep other values on disk, so only these are read.
			const keys = Object.keys(meta).filter((key) => /^_oembed_(?!time_)/.test(key));
			const cached = keys.map((key) => [key.slice('_oembed_'.length), meta[key]]);
			return Object.fromEntries(cached.filter(([, html]) => typeof html === 'string'));
		},
		query,
		adjacent: createAdjacent(records, index),
		dateArchives: (period, type = 'post', language?: string) =>
			remembered(dateArchives, `${period} ${type} ${language}`, () => {
				const length = PERIOD_LENGTHS[period];
				const listed = (index.byType().get(type) ?? []).filter((post) => isInLanguage(post, language));
				const groups = [...groupBy(listed, ({ date }) => [date.slice(0, length)])];
				return groups.map(([name, all]) => ({
					period: name,
					path: archives.datePath(name, language),
					count: all.length,
				}));
			}),
		translations: (kind, id) => records.translations[kind].get(id) ?? {},
		archiveTranslations: (path) => archives.translations.get(path) ?? {},
		term: (id) => terms.get(id),
		terms: (taxonomy) => termsByTaxonomy.get(taxonomy) ?? [],
		termQuery: createTermQuery(records),
		author: (id) => authors.get(id),
		authors: lazy(() => [...authors.values()]),
		media: library.media,
		mediaByUrl: library.mediaByUrl,
		attachments: library.attachments,
		mediaOrigins: library.mediaOrigins,
		...createComments(records),
		menus: lazy(() => createMenus(records, { url, locate })),
		pattern: (name) => own(source.patterns ?? {}, name),
		postTypes: lazy(() => [...records.types.values()]),
		taxonomies: lazy(() => [...records.taxonomies.values()]),
		entryPages: lazy(() => {
			const underLists = archives.list.flatMap((archive) => (archive.kind === 'home' && archive.post) || []);
			return options.pages ? routed.filter(({ id }) => !underLists.includes(id)) : [];
		}),
		archives: () => (options.pages ? archives.list : []),
		redirectRules: lazy(() => [...withdrawals.asRules(), ...rules]),
		redirects: lazy(() => {
			// Whoever names a format wants the old addresses in it, though the pages are their own.
			if (!routes.redirects || (!options.pages && options.redirects.formats.length === 0)) return [];
			const pages = library.all.filter(
				({ path }) => path && claims.take(path, 'an attachment') && !redirects.has(pathKey(path)),
			);
			return [...redirects.values(), ...pages.map((media) => ({ from: media.path, to: media.url }))];
		}),
	};
	return site;
}
