import { siteHostOfLink } from '../http/hosts.ts';
import { lazy, rememberedUpTo } from '../values/collections.ts';
import type { Archives } from './archives.ts';
import type { Language } from './language-model.ts';
import { searchPath } from './languages.ts';
import { MAIN_LIST } from './list-links.ts';
import type { MediaLibrary } from './media.ts';
import type { Location, Media, Post, Site, SiteArchive } from './model.ts';
import { LANGUAGE_VARIABLE, pathKey, toPath, toSegment } from './paths.ts';
import { plainLinkFinder } from './plain-links.ts';
import { inFolderOf, languageAt, outOfFolder } from './read-languages.ts';
import type { Records } from './records.ts';
import type { Redirect } from './redirects.ts';
import { pagedPath } from './request.ts';

interface Destinations {
	readonly routed: readonly Post[];
	readonly archives: Archives;
	readonly redirects: ReadonlyMap<string, Redirect>;
	readonly library: MediaLibrary;
	readonly feed: string | undefined;
	readonly query: Site['query'];
}

interface Target {
	path: string;
	post?: Post;
	archive?: SiteArchive;
}

/** What WordPress or the build adds to the path of an entry or archive. */
const ENDING = /\/(?:(?:page\/)?(\d+)|((?:query|comment)[\w-]*\/\d+)|comment-page-\d+|amp|embed|trackback)\/$/;
const FEED = /^\/(?:feed(?:\/(?:rss2?|atom|rdf))?|rss2?|atom)\/$/;
const FILE_NAME = /\.[a-z\d]{1,11}$/i;
/** These are the same on every language's host. */
const SHARED_FOLDER = /^\/wp-(?:admin|content|includes|json|login)\b/;
const UPLOADS = /\/wp-content\/(?:uploads|blogs\.dir)\/.*\.\w+$/;

/** The pages of an archive link to one another, and are rendered in turn. */
const MAX_RECENT = 200;

const fileOf = ({ url, id }: Media): Location => ({ kind: 'file', url, media: id });

function pageOf(path: string, rest: string, post?: Post): Location {
	return post ? { kind: 'page', path, rest, post: post.id } : { kind: 'page', path, rest };
}

export function createLocate(records: Records, destinations: Destinations): Site['locate'] {
	const { home, settings, entries } = records;
	const { routed, archives, redirects, library, feed, query } = destinations;
	const targets = lazy(() => {
		const all = new Map<string, Target>();
		for (const post of routed) all.set(pathKey(post.path), { path: post.path, post });
		for (const archive of archives.list) {
			const key = pathKey(archive.path);
			all.set(key, { post: all.get(key)?.post, path: archive.path, archive });
		}
		return all;
	});
	const byPath = (path: string): Target | undefined =>
		targets().get(pathKey(path)) ?? targets().get(pathKey(redirects.get(pathKey(path))?.to ?? path));
	const feedPage = feed && toPath(feed);
	const byQuery = plainLinkFinder(records, archives, query);

	/** A later page of an archive, of a split entry or of a plugin's list in one. A link past the last page leads to the first. */
	const numbered = ({ path, post, archive }: Target, number: number): string => {
		if (!(number > 1)) return path;
		if (archive) {
			const { total } = query({ ...archive.query, limit: 0 });
			return (number - 1) * settings.postsPerPage < total ? pagedPath(path, number, 'page') : path;
		}
		const entry = post && entries.get(post.id);
		if (number <= (entry?.content.split('<!--nextpage-->').length ?? 0)) return pagedPath(path, number);
		const later = entry?.rendering?.lists?.[MAIN_LIST] ?? [];
		return number <= later.length + 1 ? pagedPath(path, number, MAIN_LIST) : path;
	};

	/** A later part of a split entry, such as `/hello/2/`. */
	const byPart = (path: string): Target | undefined => {
		const part = /\/(\d+)\/$/.exec(path);
		const target = part && byPath(path.slice(0, part.index + 1));
		return target?.post && { ...target, path: numbered(target, Number(part?.[1])) };
	};

	/** The page of a path with an ending, or of an entry whose date or category in the path has since changed. */
	const byRule = (path: string): Target | undefined => {
		const ending = ENDING.exec(path);
		const start = ending && path.slice(0, ending.index + 1);
		// A list may be on a later part of a split entry.
		const target = start ? (byPath(start) ?? (ending[2] ? byPart(start) : undefined)) : undefined;
		if (ending && target) {
			const [whole, number, list] = ending;
			if (list) return { ...target, path: `${target.path.replace(/\/?$/, '/')}${list}/` };
			const isEntrysOwn = target.post && target.path !== '/';
			return !number || isEntrysOwn || whole.startsWith('/page/')
				? { ...target, path: numbered(target, Number(number)) }
				: undefined;
		}
		const slug = toSegment((path.split('/').findLast(Boolean) ?? '').replace(/\.html?$/, ''));
		const guesses = /^\d*$/.test(slug) ? [] : query({ type: 'post', slug }).posts;
		const isDated = /^(?:\/[^/]+)?\/\d{4}\/(?:\d\d\/){0,2}[^/]+\/?$/.test(path);
		return guesses.length === 1 && isDated ? byPath(guesses[0]?.path ?? path) : undefined;
	};

	/** The same page in another language, if there is one. */
	const translated = (path: string, language: Language | undefined): string => {
		if (!language) return path;
		if (path === '/search/') return searchPath(settings, language.tag);
		const { post, archive } = byPath(path) ?? {};
		const [kind, id] = archive?.kind === 'term' ? (['term', archive.term] as const) : (['post', post?.id] as const);
		const other = records.translations[kind].get(id ?? 0)?.[language.tag] ?? 0;
		const own = (kind === 'term' ? records.terms : records.posts).get(other)?.path;
		return own || (archives.translations.get(path)?.[language.tag] ?? path);
	};

	/** WordPress redirects a path that has the wrong language, or lacks one. */
	const inAnyFolder = (bare: string, wanted: Language | undefined): Target | undefined => {
		if (!settings.languages || bare === '/') return undefined;
		const found = [bare, ...settings.languages.map(({ tag }) => inFolderOf(bare, tag, settings))]
			.map((path) => byPath(path) ?? byPart(path))
			.find(Boolean);
		return found && (byPath(translated(found.path, wanted)) ?? found);
	};

	/** Most links are just a page's URL, and need no parsing. */
	const byPlainLink = (link: string): Location | undefined => {
		const path = home.plainPathOf(link);
		const target = path && !FEED.test(path) && path !== feedPage ? targets().get(pathKey(path)) : undefined;
		return target && !library.mediaByUrl(link) ? pageOf(target.path, '', target.post) : undefined;
	};

	const byAnyLink: Site['locate'] = (link) => {
		const url = /^\s*(?:https?:|\/)/i.test(link) ? home.resolve(link.trim()) : undefined;
		if (!url) return undefined;
		const media = library.mediaByUrl(url.href);
		const hasUploads = home.hasHost(url) || library.mediaOrigins().includes(url.origin);
		if (media || (hasUploads && UPLOADS.test(url.pathname))) return { kind: 'file', url: url.href, media: media?.id };
		const below = home.hasHost(url) ? home.pathOf(url) : undefined;
		if (below === undefined) return undefined;
		const linked = SHARED_FOLDER.test(below) ? below : home.languageFolder(url) + below;
		const language = languageAt(linked, settings);
		const bare = outOfFolder(linked, language?.tag, settings);

		const isRoot = bare === '/' || bare === '/index.php/';
		const params = url.searchParams;
		const attachment = library.media(Number(params.get('attachment_id') ?? (isRoot && params.get('p'))));
		if (attachment) return fileOf(attachment);
		if (feed && !language && (FEED.test(linked) || (isRoot && params.has('feed')))) return pageOf(feed, '');
		if (feed && linked === feedPage) return pageOf(feed, url.search + url.hash);

		const named = isRoot ? byQuery(url) : undefined;
		if (named && !named.path) return { kind: 'unknown', path: '/', rest: url.search + url.hash };
		const path = named?.path ? translated(named.path, language) : isRoot ? (language?.path ?? '/') : linked;
		const exact = byPath(path) ?? byPath(path.replace(/^\/index\.php\//, '/'));
		const page = exact ? undefined : library.byPage(path);
		if (page) return fileOf(page);
		const target = exact ?? byRule(path) ?? inAnyFolder(bare, language);
		const used = [...(named?.keys ?? []), ...(target ? ['page', 'paged'] : [])];
		if (home.hasLanguageVariable(url)) used.push(LANGUAGE_VARIABLE);
		const pairs = url.search
			.slice(1)
			.split('&')
			.filter((pair) => pair && !used.includes(pair.split('=')[0] ?? ''));
		const rest = (pairs.length > 0 ? `?${pairs.join('&')}` : '') + url.hash;
		if (!target && path === '/') return pageOf(path, rest);
		if (!target) return { kind: 'unknown', path: FILE_NAME.test(url.pathname) ? path.replace(/\/$/, '') : path, rest };
		const number = Number(params.get('paged') ?? params.get('page'));
		return pageOf(exact ? numbered(exact, number) : target.path, rest, target.post);
	};
	const isElsewhere = (link: string): boolean => {
		const host = siteHostOfLink(link);
		return host !== undefined && !home.hasHost(host) && !library.hosts().has(host);
	};
	const recent = new Map<string, Location | undefined>();
	return (link) =>
		byPlainLink(link) ?? (isElsewhere(link) ? undefined : rememberedUpTo(MAX_RECENT, recent, link, byAnyLink));
}
