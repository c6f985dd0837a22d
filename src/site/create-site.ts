import type { Report } from '../errors/diagnostic.ts';
import { groupBy, lazy, remembered } from '../values/collections.ts';
import { own } from '../values/json.ts';
import { createArchives } from './archives.ts';
import { readAuthors, withChosenSlugs } from './authors.ts';
import { createComments } from './comments.ts';
import { resolvePostTypes, resolveTaxonomies } from './content-types.ts';
import { dateReader } from './dates.ts';
import { choosePages, giveEntriesPaths } from './entry-paths.ts';
import { findLinkedTypes } from './linked-types.ts';
import { createLocate } from './locate.ts';
import { createMediaLibrary } from './media.ts';
import { createMenus } from './menus.ts';
import type { DateArchive, Site } from './model.ts';
import type { SiteOptions } from './options.ts';
import { feedPath, isThemed, routesOf } from './options.ts';
import { PathClaims } from './path-claims.ts';
import { encodePath, Home, pathKey } from './paths.ts';
import { indexPosts, nearest, PERIOD_LENGTHS } from './post-index.ts';
import { isPublished } from './privacy.ts';
import { createQuery } from './query.ts';
import { isRouted, numberEntries, type Records, readPosts, readTerms } from './records.ts';
import { findRedirects } from './redirects.ts';
import { resolveSettings } from './settings.ts';
import type { SourceSite } from './source.ts';

/** Reads the source's records, and leaves out all that is private. */
function readRecords(given: SourceSite, options: SiteOptions & { layout?: string }, report: Report): Records {
	const sourceAuthors = withChosenSlugs(given.authors ?? [], options.settings.authorSlugs ?? {}, report);
	const source = { ...given, authors: sourceAuthors };
	const settings = resolveSettings(source.settings ?? {}, options.settings, report);
	const home = new Home(settings.home);
	const routes = routesOf(options.pages);
	const published = source.entries.filter(isPublished);
	const { extensions } = options;
	const links = lazy(() => findLinkedTypes(source, published, home, extensions));
	const context = { routes, home, extensions, links, report, hasPages: options.pages !== false };
	const types = resolvePostTypes(source, published, context);
	const kept = published.filter(({ type = 'post' }) => types.has(type));
	const entries = numberEntries(source, kept);
	const taxonomies = resolveTaxonomies(source, kept, context);
	const terms = readTerms(source.terms?.filter(({ taxonomy }) => taxonomies.has(taxonomy)) ?? []);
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
	return { ...records, posts: readPosts(records) };
}

/** The published part of a source, with its paths and indexes. */
export function createSite(source: SourceSite, options: SiteOptions, report: Report): Site {
	const records = readRecords(source, options, report);
	const { settings, routes, posts, entries, terms, authors } = records;
	const claims = new PathClaims(report);
	choosePages(records, options.settings, report);
	giveEntriesPaths(records, claims);

	const index = indexPosts(records);
	const query = createQuery(records, index);
	const archives = createArchives(records, index, claims);
	const library = createMediaLibrary(records);
	const routed = [...posts.values()].filter((post) => isRouted(post, routes));
	const redirects = findRedirects(routed, archives, records, claims);
	const url = (path: string): string => settings.home + encodePath(path);
	const locate = createLocate(records, { routed, archives, redirects, library, query, feed: feedPath(options.pages) });
	const termsByTaxonomy = groupBy(terms.values(), ({ taxonomy }) => [taxonomy]);
	const dateArchives = new Map<string, DateArchive[]>();

	return {
		settings,
		url,
		locate,
		post: (id) => posts.get(id),
		content: (id) => entries.get(id)?.content ?? '',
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
		adjacent(id, direction, taxonomy) {
			const post = posts.get(id);
			if (!post) return undefined;
			const lists = taxonomy
				? own(post.terms, taxonomy)?.map((term) => index.byOwnTerm().get(term) ?? [])
				: [index.byType().get(post.type) ?? []];
			return nearest(post, lists ?? [], direction);
		},
		dateArchives: (period, type = 'post') =>
			remembered(dateArchives, `${period} ${type}`, () => {
				const length = PERIOD_LENGTHS[period];
				const groups = [...groupBy(index.byType().get(type) ?? [], ({ date }) => [date.slice(0, length)])];
				return groups.map(([name, all]) => ({ period: name, path: archives.datePath(name), count: all.length }));
			}),
		term: (id) => terms.get(id),
		terms: (taxonomy) => termsByTaxonomy.get(taxonomy) ?? [],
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
			const home = archives.list.find((archive) => archive.kind === 'home');
			return options.pages ? routed.filter(({ id }) => id !== home?.post) : [];
		}),
		archives: () => (options.pages ? archives.list : []),
		redirects: lazy(() => {
			if (!options.pages || !routes.redirects) return [];
			const pages = library.all.filter(
				({ path }) => path && claims.take(path, () => 'an attachment') && !redirects.has(pathKey(path)),
			);
			return [...redirects.values(), ...pages.map((media) => ({ from: media.path, to: media.url }))];
		}),
	};
}
