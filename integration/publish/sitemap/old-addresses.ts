import type { OpenSite } from '../project.ts';
import type { Move } from '../redirects/gather.ts';
import { liveSitemap } from './live-sitemap.ts';
import {
	isTheirs,
	makesRobots,
	makesSitemap,
	OLD_SITEMAP_PATHS,
	ROBOTS_PATH,
	SITEMAP_PATH,
	sitemapPath,
} from './makers.ts';

/** Jetpack names its parts as we do, and a host must not redirect ours. */
const isPartPath = (path: string): boolean => /^\/sitemap-\d+\.xml$/.test(path);

/** Those of WordPress's sitemap and of its parts, which search engines go on asking for, where the new site has nothing else. */
export async function oldSitemapPaths(open: OpenSite): Promise<string[]> {
	const current = sitemapPath(open);
	const { pages } = open.project.options;
	if (!current || pages === false || !pages.redirects) return [];
	// Only a part with no name may be an index of further parts.
	const { files } = await liveSitemap(open, ({ name, modified }) => name === undefined && modified);
	const home = `${open.engine.site.settings.home}/`;
	const live = files.flatMap(
		(url) => (url.startsWith(home) && /^(?:\/[\w-][\w.-]*)+\.xml$/.exec(url.slice(home.length - 1))) || [],
	);
	return [...new Set([...OLD_SITEMAP_PATHS, ...live])].filter((path) => path !== current && !isTheirs(open, path));
}

/** The paths that get a file for crawlers, and the redirects that a host with rules gives in the place of some. */
export async function crawlerAddresses(open: OpenSite): Promise<{ paths: string[]; moves: Move[] }> {
	const old = await oldSitemapPaths(open);
	const to = sitemapPath(open) ?? SITEMAP_PATH;
	return {
		paths: [...(makesSitemap(open) ? [SITEMAP_PATH, ...old] : []), ...(makesRobots(open) ? [ROBOTS_PATH] : [])],
		moves: old.filter((path) => !isPartPath(path)).map((from) => ({ from, to, isForHosts: true })),
	};
}
