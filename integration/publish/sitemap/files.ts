/** The files for crawlers: the sitemap, robots.txt, and what WordPress's sitemap addresses now serve. */
import { encodePath } from '../../../src/site/paths.ts';
import { readRobots } from '../../../src/site/wordpress-sitemap.ts';
import { isInShard } from '../../options/shard.ts';
import type { OpenSite } from '../project.ts';
import type { Publication } from '../publication.ts';
import { makesRobots, makesSitemap, ROBOTS_PATH, SITEMAP_PATH, sitemapHref } from './makers.ts';
import { oldSitemapPaths } from './old-addresses.ts';
import { ownPages } from './own-pages.ts';
import { hidesAll, robotsText } from './robots.ts';
import { sitePages } from './site-pages.ts';
import { sitemapIndex, urlsets } from './xml.ts';

async function sitemapFiles(publication: Publication, folder: string | undefined): Promise<[string, string][]> {
	const { open } = publication;
	const { urls } = open.project;
	const urlOf = (path: string): string => urls.canonical(urls.href(path));
	const own = (await ownPages(publication, folder)).map((url) => ({ url }));
	const pages = new Map([...own, ...(await sitePages(open, urlOf))].map((it) => [it.url, it]));
	const parts = urlsets([...pages.values()]);
	const lists = parts.map((xml, at): [string, string] => [
		parts.length > 1 ? `/sitemap-${at + 1}.xml` : SITEMAP_PATH,
		xml,
	]);
	// A crawler follows no HTML redirect to a sitemap, but it reads an index. No index may list another.
	const index = sitemapIndex(lists.map(([path]) => urlOf(path)));
	const indexes = [...(parts.length > 1 ? [SITEMAP_PATH] : []), ...(await oldSitemapPaths(open))];
	// Jetpack's parts have the names of ours, which come later and so win.
	return [...indexes.map((path): [string, string] => [path, index]), ...lists];
}

async function robotsFile(open: OpenSite): Promise<string> {
	const { source, project, engine, report } = open;
	const { urls } = project;
	const { home } = engine.site.settings;
	const from = new URL(`${home}/`).pathname;
	const theirs = source.publicSite && (await readRobots(source.publicSite, home));
	const isHidden = theirs !== undefined && hidesAll(theirs, from);
	if (isHidden) {
		report.add({
			code: 'hidden-source',
			subject: ROBOTS_PATH,
			message:
				"WordPress's robots.txt keeps all crawlers out. That is taken to be about WordPress alone, so the new site's lets them in.",
			hint: 'To keep them out of the new site too, put a robots.txt in public/.',
			level: 'note',
		});
	}
	const href = sitemapHref(open);
	const sitemap = href && urls.origin && urls.origin + href;
	const to = urls.base + encodePath(open.mount.base).slice(1);
	return robotsText(theirs && !isHidden ? theirs.groups : [], { from, to, sitemap });
}

/** By name in the output `folder`, which has Astro's pages by now. `astro dev` has no folder. */
export async function crawlerFiles(publication: Publication, folder?: string): Promise<Map<string, string>> {
	const { open } = publication;
	const { options, urls } = open.project;
	await publication.rendered.extensionFiles();
	if (options.pages !== false && options.pages.sitemap && !urls.origin) {
		open.report.add({
			code: 'no-site',
			subject: SITEMAP_PATH,
			message: "`pages.sitemap` is on, but a sitemap needs whole URLs and Astro's `site` is not set, so none is made.",
			hint: "Set `site` in astro.config to the new site's address.",
		});
	}
	const isOurs = (path: string): boolean => isInShard(path, options.shard);
	const files = makesSitemap(open) && isOurs(SITEMAP_PATH) ? await sitemapFiles(publication, folder) : [];
	const placed = new Map(files.map(([path, text]) => [open.mount.place(path).slice(1), text]));
	if (makesRobots(open) && isOurs(ROBOTS_PATH)) placed.set(ROBOTS_PATH.slice(1), await robotsFile(open));
	return placed;
}
