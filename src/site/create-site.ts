import type { Report } from '../errors/diagnostic.ts';
import { groupBy, lazy } from '../values/collections.ts';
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
import { feedPath, routesOf } from './options.ts';
import { PathClaims } from './path-claims.ts';
import { encodePath, Home, pathKey } from './paths.ts';
import { indexPosts, nearest, periodsOf } from './post-index.ts';
import { isPublished } from './privacy.ts';
import { createQuery } from './query.ts';
import { numberEntries, type Records, readPosts, readTerms } from './records.ts';
import { findMoves } from './redirects.ts';
import { resolveSettings } from './settings.ts';
import type { SourceSite } from './source.ts';

const anAttachment = (): string => 'an attachment';
const PERIODS = ['year', 'month', 'day'];

/** All that is private stops here. */
function readRecords(given: SourceSite, options: SiteOptions, report: Report): Records {
	const source = {
		...given,
		authors: withChosenSlugs(given.authors ?? [], options.settings.authorSlugs ?? {}, report),
	};
	const settings = resolveSettings(source.settings ?? {}, options.settings, report);
	const home = new Home(settings.home);
	const routes = routesOf(options.pages);
	const published = source.entries.filter(isPublished);
	const { extensions } = options;
	const links = lazy(() => findLinkedTypes(source, published, home, extensions));
	const signs = { routes, home, extensions, links, report, hasPages: options.pages !== false };
	const types = resolvePostTypes(source, published, signs);
	const entries = numberEntries(
		source,
		published.filter(({ type = 'post' }) => types.has(type)),
	);
	const taxonomies = resolveTaxonomies(source, entries.values(), signs);
	const terms = readTerms(source.terms?.filter(({ taxonomy }) => taxonomies.has(taxonomy)) ?? []);
	const authors = readAuthors(
		source.authors,
		[...entries.values()].filter(({ type = 'post' }) => types.get(type)?.hasPages),
		report,
	);
	const posts = readPosts({ entries, terms, authors, extensions }, dateReader(settings.timeZone));
	return { source, settings, home, routes, extensions, types, taxonomies, entries, terms, authors, posts };
}

/** Keeps what is published, and indexes it. */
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
	const routed = [...posts.values()].filter(({ type, path }) => path && own(routes.types, type) !== false);
	const moves = findMoves(routed, archives, records, claims);
	const url = (path: string): string => settings.home + encodePath(path);
	const locate = createLocate(records, {
		posts: routed,
		archives,
		moves,
		library,
		query,
		feed: feedPath(options.pages),
	});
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
		embedCache(id) {
			const meta = entries.get(id)?.meta ?? {};
			// An adapter may keep other values on disk, so only these are read.
			const keys = Object.keys(meta).filter((key) => /^_oembed_(?!time_)/.test(key));
			return Object.fromEntries(
				keys.flatMap((key) => {
					const html = meta[key];
					return typeof html === 'string' ? [[key.slice('_oembed_'.length), html]] : [];
				}),
			);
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
		dateArchives(period, type = 'post') {
			const key = `${period} ${type}`;
			const list =
				dateArchives.get(key) ??
				Array.from(
					groupBy(index.byType().get(type) ?? [], (post) => [periodsOf(post)[PERIODS.indexOf(period)] ?? '']),
					([name, { length }]) => ({ period: name, path: archives.datePath(name), count: length }),
				);
			dateArchives.set(key, list);
			return list;
		},
		term: (id) => terms.get(id),
		terms: (taxonomy) => termsByTaxonomy.get(taxonomy) ?? [],
		author: (id) => authors.get(id),
		authors: lazy(() => [...authors.values()]),
		media: library.media,
		mediaByUrl: library.mediaByUrl,
		attachments: library.attachments,
		mediaOrigins: library.mediaOrigins,
		...createComments(records, dateReader(settings.timeZone)),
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
				({ path }) => path && claims.take(path, anAttachment) && !moves.has(pathKey(path)),
			);
			return [...moves.values(), ...pages.map((media) => ({ from: media.path, to: media.url }))];
		}),
	};
}
