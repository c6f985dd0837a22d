/** A server syncs, but static pages change only with a build. So its lists show only the entries, and link only to the archives, that have a page. */
import type { SourceSite } from '../../src/site/source.ts';
import { own } from '../../src/values/json.ts';
import { fits, type OwnRoute, servedOnDemand } from '../project/own-paths.ts';
import type { Call } from '../publish/host.ts';
import { type OpenSite, openSite, type Project, publishedPosts } from '../publish/project.ts';
import { Publication } from '../publish/publication.ts';
import { hasPage } from '../publish/summary.ts';
import { routeAt } from '../publish/urls.ts';

export interface BuiltPages {
	/** By an entry's id, its path and slug in the build. */
	entries: Record<number, [path: string, slug: string]>;
	/** The paths of the terms' and the authors' archives. */
	archives: string[];
}

/** With `pages: false` the site lists no archives, and terms and authors still link to theirs. */
function archivePaths({ engine: { site } }: OpenSite): string[] {
	const owners = [...site.taxonomies().flatMap(({ name }) => site.terms(name)), ...site.authors()];
	const paths = owners.flatMap(({ path }) => [path, ...Object.values(site.archiveTranslations(path))]);
	return [...new Set(paths)].filter((path) => hasPage(site, path));
}

export function builtPages(open: OpenSite): BuiltPages {
	const entries = publishedPosts(open).map(({ id, path, slug }) => [id, [path, slug]]);
	return { entries: Object.fromEntries(entries), archives: archivePaths(open) };
}

/** Whether the server has a page at a path. `type` is that of the entry there. */
function servedTest({ project }: OpenSite, built: BuiltPages, routes: readonly OwnRoute[]) {
	const { urls, options, ownPaths } = project;
	const paths = new Set([...Object.values(built.entries).map(([path]) => path), ...built.archives]);
	const isOnDemand = servedOnDemand(routes);
	const dynamic = routes.filter(({ origin, type, pathname }) => origin === 'project' && type === 'page' && !pathname);
	const prerendered = dynamic.filter(({ isPrerendered }) => isPrerendered);
	return (path: string, type = ''): boolean => {
		const route = routeAt(urls.href(path), urls.base);
		if (paths.has(path) || isOnDemand(route) || ownPaths.has(path)) return true;
		if (options.pages !== false && own(options.pages.types, type) !== false) return false;
		// The user's route may have addresses of its own. It is taken to be on demand, unless all that could be it are not.
		return (
			!prerendered.some((it) => fits(it, route)) && (prerendered.length === 0 || prerendered.length < dynamic.length)
		);
	};
}

interface Listed {
	publication: Publication;
	/** The entries that it lacks, or has under an older address. */
	changed: ReadonlySet<number>;
}

/** An entry that has moved keeps the address of its page, and one that has none is left out. */
async function listedOf(
	fresh: Publication,
	project: Project,
	built: BuiltPages,
	routes: readonly OwnRoute[],
): Promise<Listed> {
	const isServed = servedTest(fresh.open, built, routes);
	const idsIn = (open: OpenSite): Set<number> =>
		new Set(publishedPosts(open).flatMap(({ id, path, type }) => (isServed(path, type) ? [] : id)));
	const changed = idsIn(fresh.open);
	const unbuiltArchives = archivePaths(fresh.open).filter((path) => !isServed(path));
	if (changed.size + unbuiltArchives.length === 0) return { publication: fresh, changed };
	const { source, engine } = fresh.open;
	const reopen = (entries: SourceSite['entries']): Promise<OpenSite> =>
		openSite(project, { source: { ...source, entries, unbuiltArchives }, warnings: [] });
	// A user's adapter may give no ids, and those that it then gets would shift.
	const bySlug = new Map(publishedPosts(fresh.open).map(({ id, type, slug }) => [`${type} ${slug}`, id]));
	let open = await reopen(
		source.entries.flatMap((entry) => {
			const id = entry.id || bySlug.get(`${entry.type ?? 'post'} ${entry.slug}`);
			const [path, slug] = built.entries[entry.id ?? 0] ?? [];
			if (!changed.has(id ?? 0)) return { ...entry, id };
			return path ? { ...entry, slug, link: engine.site.url(path) } : [];
		}),
	);
	// A path may come from more than these, and a page's children move when it is left out.
	for (let rest = idsIn(open); rest.size > 0; rest = idsIn(open)) {
		for (const id of rest) changed.add(id);
		const kept = open.source.entries.filter(({ id = 0 }) => !rest.has(id));
		if (kept.length === open.source.entries.length) break;
		open = await reopen(kept);
	}
	return { publication: new Publication(open), changed };
}

/** Picks what answers a call. One entry that is asked for by name is always the fresh one, for a route of the user's. */
export function createListed(project: Project, built: BuiltPages, routes: readonly OwnRoute[]) {
	let last: { fresh: Publication; listed: Promise<Listed> } | undefined;
	return async (fresh: Publication, { method, input }: Call): Promise<Publication> => {
		if (last?.fresh !== fresh) {
			const old = last;
			old?.listed.then(({ publication }) => publication !== old.fresh && publication.retire()).catch(() => {});
			last = { fresh, listed: listedOf(fresh, project, built, routes) };
		}
		const { publication, changed } = await last.listed;
		const id = method === 'content' ? input[0] : method === 'markup' && input[1];
		return method === 'findEntry' || changed.has(id as number) ? fresh : publication;
	};
}
