import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { IntegrationResolvedRoute } from 'astro';
import type { OwnPaths } from '../publish/project.ts';
import { routeOf } from '../publish/urls.ts';

/** It is injected under `pages.base`, as the next is. */
export const PAGE_ROUTE = '/[...wordpressPath]';
/** A server's route for every address that is left. Astro 5 tries only the first by name, so it sorts before the other. */
export const MISSING_ROUTE = '/[...wordpressMissing]';

const HAS_EXTENSION = /\.\w+$/;

export type OwnRoute = Pick<IntegrationResolvedRoute, 'pattern' | 'patternRegex' | 'pathname' | 'origin'> &
	Partial<Pick<IntegrationResolvedRoute, 'type' | 'isPrerendered'>>;

/** Astro 5 gives every pattern in lower case. */
const OUR_ROUTES = [PAGE_ROUTE, MISSING_ROUTE].flatMap((it) => [it, it.toLowerCase()]);

function isTheirs({ pattern, origin }: OwnRoute): boolean {
	return !OUR_ROUTES.some((it) => pattern.endsWith(it)) && origin !== 'internal';
}

/** `route` is a path with no slash at either end. */
export function fits({ patternRegex }: OwnRoute, route: string): boolean {
	return patternRegex.test(`/${route}`) || patternRegex.test(`/${route}/`);
}

/** Whether a page of the project's that is rendered on request has a route. */
export function servedOnDemand(routes: readonly OwnRoute[]): (route: string) => boolean {
	const pages = routes.filter((it) => isTheirs(it) && it.type === 'page' && !it.isPrerendered);
	return (route) => pages.some((it) => fits(it, route));
}

/** What the project serves without us. `routes` gives Astro's current ones. */
export function createOwnPaths(routes: () => readonly OwnRoute[], publicDir: string): OwnPaths {
	const theirs = (): OwnRoute[] => routes().filter(isTheirs);
	const kindOf = (file: string): 'file' | 'folder' | undefined => {
		try {
			const stats = statSync(join(publicDir, file), { throwIfNoEntry: false });
			return stats && (stats.isFile() ? 'file' : 'folder');
		} catch {
			// A name that the file system cannot have, such as a very long one.
			return undefined;
		}
	};
	const tops = new Map<string, boolean>();
	const isPublic = (route: string): boolean => {
		// One look at the first folder spares three for each of thousands of pages.
		const [top = ''] = route.split('/');
		if (!tops.has(top)) tops.set(top, Boolean(kindOf(top) ?? kindOf(`${top}.html`)));
		return (
			Boolean(tops.get(top)) && [route, `${route}.html`, `${route}/index.html`].some((it) => kindOf(it) === 'file')
		);
	};
	const has = (path: string): boolean => {
		const route = routeOf(path);
		return theirs().some(({ pathname }) => pathname !== undefined && routeOf(pathname) === route) || isPublic(route);
	};
	const mayHave = (path: string, onlyOnDemand = false): boolean => {
		const route = routeOf(path);
		// A route such as `[...path].astro` fits every path, but serves no upload.
		const fitting = theirs()
			.filter(({ isPrerendered }) => !(onlyOnDemand && isPrerendered))
			.filter(({ pattern }) => !HAS_EXTENSION.test(route) || HAS_EXTENSION.test(pattern));
		return has(path) || fitting.some((it) => fits(it, route));
	};
	const mayUseFolder = (name: string, onlyOnDemand = false): boolean =>
		kindOf(name) === 'folder' ||
		theirs().some(({ pattern, isPrerendered }) => {
			const [, first = '', ...deeper] = pattern.split('/');
			if (!first.includes('[')) return first === name && deeper.length > 0;
			return (deeper.length > 0 || first.includes('...')) && !(onlyOnDemand && isPrerendered);
		});
	const pages: OwnPaths['pages'] = () => {
		const all = theirs().filter(({ type }) => type === 'page');
		const dynamic = all.filter(({ pathname, isPrerendered }) => pathname === undefined && isPrerendered);
		// Another integration's fixed page that a server renders is mostly its administration.
		const fixed = all.filter(({ origin, isPrerendered }) => origin === 'project' || isPrerendered);
		return { paths: fixed.flatMap(({ pathname }) => pathname ?? []), patterns: dynamic.map((it) => it.patternRegex) };
	};
	return { has, mayHave, mayUseFolder, pages };
}
