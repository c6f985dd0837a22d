/** Decides whether the sitemap and robots.txt are ours to make. */
import type { OpenSite } from '../project.ts';
import { routeOf, SITEMAP_INTEGRATION } from '../urls.ts';

export const SITEMAP_PATH = '/sitemap.xml';
export const ROBOTS_PATH = '/robots.txt';
/** Core's, and that of Yoast SEO and Rank Math. */
export const OLD_SITEMAP_PATHS = ['/wp-sitemap.xml', '/sitemap_index.xml'];
/** Where Astro's own integration writes its index. */
const ASTRO_SITEMAP_PATH = '/sitemap-index.xml';

/** The extensions' routes must be known by now. */
export type Makers = Pick<OpenSite, 'project' | 'outer' | 'mount' | 'extensionPaths'>;

export function isTheirs({ project, extensionPaths }: Makers, path: string): boolean {
	return project.ownPaths.has(path) || extensionPaths.has(routeOf(path));
}

const hasIntegration = ({ project }: Makers, pattern: RegExp): boolean =>
	project.integrations?.some((name) => pattern.test(name)) ?? false;

/** The path of a sitemap that something else makes. */
function theirSitemap(makers: Makers): string | undefined {
	const found = [SITEMAP_PATH, ASTRO_SITEMAP_PATH, ...OLD_SITEMAP_PATHS].find((it) => isTheirs(makers, it));
	return found ?? (hasIntegration(makers, SITEMAP_INTEGRATION) ? ASTRO_SITEMAP_PATH : undefined);
}

export function makesSitemap(makers: Makers): boolean {
	const { options, urls } = makers.project;
	if (!options.pages || !urls.origin || isTheirs(makers, SITEMAP_PATH)) return false;
	return options.pages.sitemap ?? !theirSitemap(makers);
}

export function makesRobots(makers: Makers): boolean {
	const { options, urls } = makers.project;
	if (!options.pages || isTheirs(makers, ROBOTS_PATH) || makers.outer.ownPaths.has(ROBOTS_PATH)) return false;
	// Crawlers read it only at the root, which under `pages.base` is the user's.
	const isUsual = urls.origin !== undefined && makers.mount.base === '/';
	return options.pages.robots ?? (isUsual && !hasIntegration(makers, /robots/i));
}

/** That of the site's sitemap, whoever makes it. */
export function sitemapPath(makers: Makers): string | undefined {
	return makesSitemap(makers) ? SITEMAP_PATH : theirSitemap(makers);
}

/** The link to it. Another integration's is at the root, whatever `pages.base` is. */
export function sitemapHref(makers: Makers): string | undefined {
	const path = sitemapPath(makers);
	return path && (makesSitemap(makers) || isTheirs(makers, path) ? makers.project : makers.outer).urls.href(path);
}

/** A link to one of these is not dead. */
export function isFileForCrawlers(makers: Makers, path: string): boolean {
	const { pages } = makers.project.options;
	if (path === ROBOTS_PATH) return makers.mount.base === '/' && makesRobots(makers);
	const isOld = OLD_SITEMAP_PATHS.includes(path) && pages !== false && pages.redirects;
	return (path === SITEMAP_PATH || isOld) && makesSitemap(makers);
}
