import { decodeXML } from 'entities';
import type { Site } from '../../../../src/site/model.ts';
import type { PublicSite } from '../../../../src/site/public-site.ts';

async function locationsIn(url: string, publicSite: PublicSite): Promise<string[]> {
	const answer = await publicSite.file(url);
	const xml = typeof answer === 'string' ? '' : answer.body().toString();
	return Array.from(xml.matchAll(/<loc>\s*(?:<!\[CDATA\[)?([^<\]\s]+)/g), ([, link = '']) => decodeXML(link));
}

/** The archives of terms and authors in core's sitemap, or in the plugin's that it redirects to. */
export async function archivesInSitemap(site: Site, publicSite: PublicSite): Promise<string[]> {
	const names = ['author', ...site.taxonomies().map(({ name }) => name)];
	const listsArchives = (link: string): boolean =>
		site.locate(link) !== undefined &&
		(/\/wp-sitemap-(?:taxonomies|users)-/.test(link) || names.some((name) => link.includes(`/${name}-sitemap`)));
	const sitemaps = (await locationsIn(site.url('/wp-sitemap.xml'), publicSite)).filter(listsArchives);
	return (await Promise.all(sitemaps.map((link) => locationsIn(link, publicSite)))).flat();
}
