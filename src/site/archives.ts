import { lazy } from '../values/collections.ts';
import { own } from '../values/json.ts';
import { publicIdentity } from './authors.ts';
import { NO_DATE } from './dates.ts';
import { listedTermTest } from './listed-terms.ts';
import type { SiteArchive } from './model.ts';
import type { PathClaims } from './path-claims.ts';
import { pathKey, toPath } from './paths.ts';
import { authorPath, dateFront, defaultTermStructure, frontOf, termPath } from './permalinks.ts';
import type { PostIndex } from './post-index.ts';
import type { Records } from './records.ts';

export interface Archives {
	readonly list: SiteArchive[];
	/** WordPress's path and the new one, of each archive that the `pages` option moves. */
	readonly moved: [from: string, to: string][];
	datePath(period: string): string;
}

/** The list of posts is at the root, unless a page is. */
function homeArchive(records: Records, index: PostIndex, claims: PathClaims): SiteArchive | undefined {
	const { settings, routes, posts, entries } = records;
	if (routes.home === false) return undefined;
	const usual = posts.get(settings.postsPage ?? 0)?.path ?? (settings.frontPage ? '/blog/' : '/');
	const path = routes.home === true ? usual : toPath(routes.home);
	if (path !== '/' && !settings.postsPage && !index.byType().has('post')) return undefined;
	const query = { sticky: 'first' } as const;
	const page = (index.byType().get('page') ?? []).find((it) => pathKey(it.path) === pathKey(path));
	if (!page) return { kind: 'home', path: claims.takeOrNumber(path, () => 'the list of posts'), query };
	// An export does not say which page is the posts page. One that already lists posts needs no second list.
	const content = entries.get(page.id)?.content ?? '';
	const isOwnList = /<!-- wp:(?:query|latest-posts) /.test(content);
	// A theme's template for the list would not show the page's own content.
	const wouldBeLost = records.isThemed && routes.home === true && content.trim() !== '';
	if ((isOwnList || wouldBeLost) && page.id !== settings.postsPage) return undefined;
	return { kind: 'home', path: page.path, post: page.id, query };
}

/** Gives types, terms and authors their paths, and lists the archives that have entries or that the site links to. */
export function createArchives(records: Records, index: PostIndex, claims: PathClaims): Archives {
	const { source, routes, home, types, taxonomies } = records;
	const front = frontOf('post', records);
	const list: SiteArchive[] = [homeArchive(records, index, claims) ?? []].flat();
	const moved: Archives['moved'] = [];
	const add = (archive: SiteArchive, wordpressPath: string | undefined, name: string): string => {
		const path = claims.takeOrNumber(archive.path, () => `the ${name}`);
		list.push(Object.assign(archive, { path }));
		if (wordpressPath && wordpressPath !== path) moved.push([wordpressPath, path]);
		return path;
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
		const { slug, withFront = true } = declared?.archiveRewrite ?? {};
		const defined = slug && toPath(`${withFront ? front : '/'}${slug}/`);
		const linked =
			(defined || home.permalink(declared?.archiveLink)) ?? (hasArchive ? frontOf(name, records) : undefined);
		const usual = linked === '/' ? toPath(`${name}/`) : linked;
		const path = typeof route === 'string' ? toPath(route) : usual;
		if (!path || route === false || (route === undefined && claims.has(path))) continue;
		type.archivePath = add({ kind: 'type', type: name, path, query: { type: name } }, usual, `archive of ${name}`);
	}

	const termLinks = new Map(source.terms?.map(({ id, link }) => [id, link]));
	const listedTerms = lazy(() => listedTermTest(records.entries.values(), source.menus));
	for (const term of records.terms.values()) {
		const { id, taxonomy } = term;
		if (!taxonomies.get(taxonomy)?.isPublic) continue;
		const route = own(routes.taxonomies, taxonomy);
		const usual =
			home.permalink(termLinks.get(id), term.slug) ??
			termPath(defaultTermStructure(taxonomy, front, records), term, records);
		term.path = typeof route === 'string' ? termPath(route, term, records) : usual;
		const type = [...new Set((index.byTerm().get(id) ?? []).map((post) => post.type))].filter(isListed).sort();
		// The name of a term with no published entries may be as private as they are, unless the site shows it anyway.
		if (route === false || (type.length === 0 && !listedTerms()(term))) continue;
		const query = { type, terms: { [taxonomy]: [id] } };
		const name = `${taxonomy} ${JSON.stringify(term.name)}`;
		term.path = add({ kind: 'term', term: id, path: term.path, query }, usual, name);
	}

	const authorLinks = new Map(source.authors?.map((it) => [it.id, publicIdentity(it).link]));
	for (const author of records.authors.values()) {
		const { id } = author;
		const usual = home.permalink(authorLinks.get(id), author.slug) ?? authorPath(`${front}author/%author%/`, author);
		author.path = typeof routes.authors === 'string' ? authorPath(routes.authors, author) : usual;
		if (routes.authors === false) continue;
		const archive: SiteArchive = { kind: 'author', author: id, path: author.path, query: { authors: [id] } };
		author.path = add(archive, usual, `author ${JSON.stringify(author.name)}`);
	}

	const usualFront = dateFront(front, records);
	const under = (start: string, period: string): string =>
		toPath(`${start.replace(/\/?$/, '/')}${period.replaceAll('-', '/')}/`);
	const datePath = (period: string): string =>
		under(typeof routes.dates === 'string' ? routes.dates : usualFront, period);
	for (const [period, posts] of routes.dates === false ? [] : index.byPeriod()) {
		const path = datePath(period);
		// A page may well be called "2024", and then it is what people expect there.
		if (claims.has(path) || !posts.some(({ type, date }) => type === 'post' && date !== NO_DATE)) continue;
		add({ kind: 'date', period, path, query: { period } }, under(usualFront, period), `archive of ${period}`);
	}
	return { list, moved, datePath };
}
