import type { OwnRoute } from '../../integration/project/own-paths.ts';

/** A page of the user's, as Astro describes it. By default it is rendered on request. */
export function route(pattern: string, isPrerendered = false): OwnRoute {
	const source = pattern.replace(/\/\[\.\.\.\w+\]/, '(?:/.*)?').replace(/\[\w+\]/g, '[^/]+');
	const pathname = pattern.includes('[') ? undefined : pattern;
	return {
		pattern,
		pathname,
		isPrerendered,
		patternRegex: new RegExp(`^${source}/?$`),
		origin: 'project',
		type: 'page',
	};
}
