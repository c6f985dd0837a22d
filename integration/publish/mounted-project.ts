/** The project as a site under `pages.base` sees it, and the way from that site to the user's pages around it. */
import type { Location } from '../../src/site/model.ts';
import type { Mount } from './mount.ts';
import type { OpenSite, Project } from './project.ts';
import { isSearchPath } from './search.ts';
import { isFileForCrawlers } from './sitemap/makers.ts';
import { placeOfUrl, routeOf } from './urls.ts';

/** What knows the site's paths before the engine is made. */
type Paths = Omit<OpenSite, 'source' | 'report' | 'engine'>;

const FEED = /\/feed\/(?:\w+\/)?$/;

/** Its `urls` and `ownPaths` take the engine's paths. */
export function mountedProject(project: Project, { base, place }: Mount): Project {
	if (base === '/') return project;
	const { urls, ownPaths } = project;
	return {
		...project,
		urls: {
			...urls,
			href: (path) => urls.href(place(path)),
			onDemand: (path) => urls.onDemand(place(path)),
			file: (path) => urls.file(place(path)),
		},
		ownPaths: {
			...ownPaths,
			has: (path) => ownPaths.has(place(path)),
			mayHave: (path, onlyOnDemand) => ownPaths.mayHave(place(path), onlyOnDemand),
		},
	};
}

/** Whether the build puts something at this path that WordPress has no record of. */
export function isAddedPath(open: Paths, path: string): boolean {
	const { environment, extensionPaths } = open;
	return (
		(environment.hasSearch && isSearchPath(path, environment.site)) ||
		extensionPaths.has(routeOf(path)) ||
		isFileForCrawlers(open, path)
	);
}

/** The link to a path that was written for the whole Astro site: a page of the user's, or one of ours with its base. */
export function outerHref(open: Paths, path: string): string | undefined {
	const { mount, outer, project } = open;
	if (mount.base === '/') return undefined;
	const inner = mount.pathAt(path);
	const isOurs = (it: string): boolean => mount.has(it) || isAddedPath(open, it);
	const isOuter =
		inner === undefined
			? !isAddedPath(open, path) &&
				!project.ownPaths.has(path) &&
				// A route such as `[...slug].astro` fits every path.
				(outer.ownPaths.has(path) || (!mount.has(path) && !FEED.test(path) && outer.ownPaths.mayHave(path)))
			: !mount.has(path) && (isOurs(inner) || (!FEED.test(path) && outer.ownPaths.mayHave(path)));
	return isOuter ? outer.urls.href(path) : undefined;
}

/** The link to what one of WordPress's URLs names, which may be a page of the user's. */
export function locationHref(open: Paths, { kind, path, rest }: Exclude<Location, { kind: 'file' }>): string {
	const outer = kind === 'unknown' && path !== '/' ? outerHref(open, path) : undefined;
	return (outer ?? open.project.urls.href(path)) + rest;
}

/** The engine's path for a URL's path, if that is under the base. */
export function pathOfUrl({ mount, project }: Paths, pathname: string): string | undefined {
	return mount.pathAt(placeOfUrl(pathname, project.urls.base));
}
