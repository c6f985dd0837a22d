import { lazy } from '../values/collections.ts';
import { own } from '../values/json.ts';
import { publicIdentity } from './authors.ts';
import { NO_DATE } from './dates.ts';
import type { Language } from './language-model.ts';
import { listedTermTest } from './listed-terms.ts';
import type { Post, SiteArchive } from './model.ts';
import type { PathClaims } from './path-claims.ts';
import { pathKey, toPath } from './paths.ts';
import { authorPath, dateFront, defaultTermStructure, frontOf, termPath } from './permalinks.ts';
import { isInLanguage, type PostIndex } from './post-index.ts';
import { inFolderOf, outOfFolder } from './read-languages.ts';
import type { Records } from './records.ts';

export interface Archives {
	readonly list: SiteArchive[];
	/** WordPress's path and the new one, of each archive that the `pages` option moves. */
	readonly moved: [from: string, to: string][];
	/** By an archive's path, those of the same list in each language that has entries for it. */
	readonly translations: ReadonlyMap<string, Record<string, string>>;
	datePath(period: string, language?: string): string;
}

function limitedTo(language: string | undefined, archive: SiteArchive): SiteArchive {
	return language ? { ...archive, language, query: { ...archive.query, language } } : archive;
}

/** The list of posts is at the root, unless a page is. */
function homeArchive(
	records: Records,
	index: PostIndex,
	claims: PathClaims,
	language?: Language,
): SiteArchive | undefined {
	const { routes, posts, entries } = records;
	if (routes.home === false) return undefined;
	const { frontPage, postsPage } = language?.settings ?? records.settings;
	const inFolder = (path: string): string => inFolderOf(path, language?.tag, records.settings);
	const usual = posts.get(postsPage ?? 0)?.path ?? inFolder(frontPage ? '/blog/' : '/');
	const path = routes.home === true ? usual : inFolder(toPath(routes.home));
	const hasPosts = index
		.byType()
		.get('post')
		?.some((post) => isInLanguage(post, language?.tag));
	if (path !== inFolder('/') && !postsPage && !hasPosts) return undefined;
	const archive = { kind: 'home', query: { sticky: 'first' } } as const;
	const page = (index.byType().get('page') ?? []).find((it) => pathKey(it.path) === pathKey(path));
	if (!page) return limitedTo(language?.tag, { ...archive, path: claims.takeOrNumber(path, 'the list of posts') });
	// An export does not say which page is the posts page. One that already lists posts needs no second list.
	const content = entries.get(page.id)?.content ?? '';
	const isOwnList = /<!-- wp:(?:query|latest-posts) /.test(content);
	// A theme's template for the list would not show the page's own content.
	const wouldBeLost = records.isThemed && routes.home === true && content.trim() !== '';
	if ((isOwnList || wouldBeLost) && page.id !== postsPage) return undefined;
	return limitedTo(language?.tag, { ...archive, path: page.path, post: page.id });
}

/** Whether an SEO plugin redirects it to the home page. A path in the option `pages` asks for it all the same. */
function isDisabled({ kind, query }: SiteArchive, { source, routes }: Records): boolean {
	const chosen = { date: routes.dates, author: routes.authors, format: routes.taxonomies.post_format };
	const own = query.terms?.post_format ? 'format' : kind;
	return source.disabledArchives?.some((it) => it === own && typeof chosen[it] !== 'string') ?? false;
}

/** Gives types, terms and authors their paths, and lists the archives that have entries or that the site links to. */
export function createArchives(records: Records, index: PostIndex, claims: PathClaims): Archives {
	const { source, settings, routes, home, types, taxonomies } = records;
	const front = frontOf('post', records);
	const list = (settings.languages ?? [undefined]).flatMap((it) => homeArchive(records, index, claims, it) ?? []);
	const homes: Record<string, string> = Object.fromEntries(
		list.flatMap(({ language, path }) => (language ? [[language, path]] : [])),
	);
	const translations = new Map(list.map(({ path }) => [path, homes]));
	const moved: Archives['moved'] = [];
	const add = (archive: SiteArchive, wordpressPath: string | undefined, name: string): string => {
		if (isDisabled(archive, records)) {
			moved.push([archive.path, settings.languages?.find(({ tag }) => tag === archive.language)?.homePath ?? '/']);
			return archive.path;
		}
		const path = claims.takeOrNumber(archive.path, `the ${name}`);
		list.push(Object.assign(archive, { path }));
		if (wordpressPath && wordpressPath !== path) moved.push([wordpressPath, path]);
		return path;
	};
	/**
	 * Adds a list that all languages share, once for each that has any of its `entries`, and gives the path of the first.
	 * The paths are those of the default language. Entries with no language are listed once, outside the folders.
	 */
	const addEach = (archive: SiteArchive, usual: string | undefined, name: string, entries: readonly Post[]): string => {
		const tags = (settings.languages ?? []).map(({ tag }) => tag);
		const used = tags.filter((tag) => entries.some(({ language }) => language === tag));
		if (used.length === 0) return add(archive, usual, name);
		const paths: Record<string, string> = {};
		const [first] = used.map((tag) => {
			const inFolder = (path: string): string => inFolderOf(outOfFolder(path, tags[0], settings), tag, settings);
			const path = add(limitedTo(tag, { ...archive, path: inFolder(archive.path) }), usual && inFolder(usual), name);
			translations.set(path, paths);
			paths[tag] = path;
			return path;
		});
		return first ?? archive.path;
	};
	const isListed = (type: string): boolean =>
		type === 'post' || (Boolean(types.get(type)?.hasPages) && own(routes.types, type) !== false);

	for (const type of types.values()) {
		const { name } = type;
		if (name === 'post' || name === 'page' || !isListed(name) || !index.byType().has(name)) continue;
		const route = own(routes.typeArchives, name);
		const declared = source.postTypes?.find((it) => it.name === name);
		// A source that knows its types says which have archives. Otherwise one goes where WordPress would put it.
		const hasArchive = declared?.archiveLink || route === true || declared?.isPublic === undefined;
		const { slug, withFront = true, entrySlug } = declared?.archiveRewrite ?? {};
		// An export may have no posts to show the front, but the type's own entries have it before their slug.
		const [folder, ending] = [slug ? frontOf(name, records) : '', toPath(`${entrySlug}/`)];
		const start = folder.endsWith(ending) ? folder.slice(0, 1 - ending.length) : withFront ? front : '/';
		const defined = slug && toPath(`${withFront || start === '/index.php/' ? start : '/'}${slug}/`);
		const linked =
			(defined || home.permalink(declared?.archiveLink)) ?? (hasArchive ? frontOf(name, records) : undefined);
		const usual = linked === '/' ? toPath(`${name}/`) : linked;
		const path = typeof route === 'string' ? toPath(route) : usual;
		if (!path || route === false || (route === undefined && claims.has(path))) continue;
		const archive: SiteArchive = { kind: 'type', type: name, path, query: { type: name } };
		type.archivePath = addEach(archive, usual, `archive of ${name}`, index.byType().get(name) ?? []);
	}

	const termLinks = new Map(source.terms?.map(({ id, link }) => [id, link]));
	const listedTerms = lazy(() => listedTermTest(records.entries.values(), source.menus));
	for (const term of records.terms.values()) {
		const { id, taxonomy, language } = term;
		if (!taxonomies.get(taxonomy)?.isPublic) continue;
		const route = own(routes.taxonomies, taxonomy);
		const pathBy = (structure: string): string => inFolderOf(termPath(structure, term, records), language, settings);
		const usual =
			home.permalink(termLinks.get(id), term.slug) ?? pathBy(defaultTermStructure(taxonomy, front, records));
		term.path = typeof route === 'string' ? pathBy(route) : usual;
		const type = [...new Set((index.byTerm().get(id) ?? []).map((post) => post.type))].filter(isListed).sort();
		// The name of a term with no published entries may be as private as they are, unless the site shows it anyway.
		if (route === false || (type.length === 0 && !listedTerms()(term))) continue;
		const query = { type, terms: { [taxonomy]: [id] } };
		const name = `${taxonomy} ${JSON.stringify(term.name)}`;
		// A term has one page, which lists its entries in any language.
		term.path = add({ kind: 'term', term: id, path: term.path, query, ...(language && { language }) }, usual, name);
	}

	const authorLinks = new Map(source.authors?.map((it) => [it.id, publicIdentity(it).link]));
	for (const author of records.authors.values()) {
		const { id } = author;
		const usual = home.permalink(authorLinks.get(id), author.slug) ?? authorPath(`${front}author/%author%/`, author);
		author.path = typeof routes.authors === 'string' ? authorPath(routes.authors, author) : usual;
		if (routes.authors === false) continue;
		const archive: SiteArchive = { kind: 'author', author: id, path: author.path, query: { authors: [id] } };
		const written = settings.languages ? (index.byAuthor().get(id) ?? []).filter(({ type }) => type === 'post') : [];
		author.path = addEach(archive, usual, `author ${JSON.stringify(author.name)}`, written);
	}

	const usualFront = dateFront(front, records);
	const under = (start: string, period: string): string =>
		toPath(`${start.replace(/\/?$/, '/')}${period.replaceAll('-', '/')}/`);
	const datePath = (period: string, language?: string): string =>
		inFolderOf(under(typeof routes.dates === 'string' ? routes.dates : usualFront, period), language, settings);
	for (const [period, posts] of routes.dates === false ? [] : index.byPeriod()) {
		const path = datePath(period);
		// A page may well be called "2024", and then it is what people expect there.
		const dated = posts.filter(({ type, date }) => type === 'post' && date !== NO_DATE);
		if (claims.has(path) || dated.length === 0) continue;
		addEach(
			{ kind: 'date', period, path, query: { period } },
			under(usualFront, period),
			`archive of ${period}`,
			dated,
		);
	}
	return { list, moved, translations, datePath };
}
