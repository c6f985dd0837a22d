import { createOwnPaths, type OwnRoute } from '../../integration/project/own-paths.ts';
import { createUrls, type UrlConfig } from '../../integration/publish/urls.ts';

export const NEW = 'https://new.example';

/** A page of the user's, by Astro's pattern. */
export function route(pattern: string, isPrerendered = true): OwnRoute {
	const source = pattern.replace(/\/\[\.\.\.\w+\]/g, '(?:/.*)?').replace(/\[\w+\]/g, '[^/]+');
	const pathname = pattern.includes('[') ? undefined : pattern;
	return {
		pattern,
		pathname,
		patternRegex: new RegExp(`^${source}/?$`),
		origin: 'project',
		type: 'page',
		isPrerendered,
	};
}

/** The Astro site around ours. */
export const around = (routes: OwnRoute[] = [], config: Partial<UrlConfig> = {}) => ({
	urls: createUrls({ site: NEW, base: '/', trailingSlash: 'ignore', format: 'directory', ...config }),
	ownPaths: createOwnPaths(() => routes, '/no/public'),
	integrations: config.integrations,
});
