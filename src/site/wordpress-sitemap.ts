/** Reads a live site's own sitemap: core's, or that of whichever plugin has taken its place. */
import { gunzipSync } from 'node:zlib';
import { decodeText } from '../files/decode-text.ts';
import { Home } from './paths.ts';
import { LATEST, type PublicAnswer, type PublicSite } from './public-site.ts';
import { parseRobots, type Robots } from './robots-txt.ts';

/** One file of a sitemap. */
export interface SitemapPart {
	url: string;
	/** The post type or the taxonomy that its file is named for, or `author`. */
	name?: string;
	/** Only core's names tell. */
	listsTerms?: boolean;
	/** As the index has it. */
	modified?: string;
}

export interface SitemapAddress {
	url: string;
	modified?: string;
	part: SitemapPart;
}

export interface WordPressSitemap {
	/** The URLs of the index and of all its parts, read or not. */
	files: string[];
	addresses: SitemapAddress[];
	/** The files that did not come. */
	failed: string[];
	/** Some are the last that the site gave, since it gave none now. */
	isStale: boolean;
}

/** Says which copy of a part will do, as `PublicSite` takes it, or `false` for a part that is not wanted. */
export type PartChoice = (part: SitemapPart) => string | undefined | false;

/** Where a sitemap is if no robots.txt names it. The last is core's with plain permalinks. */
const USUAL_PLACES = ['/wp-sitemap.xml', '/sitemap_index.xml', '/sitemap.xml', '/?sitemap=index'];
/** Jetpack has an index of indexes. */
const MAX_DEPTH = 3;
/** What the protocol allows one file. */
export const MAX_SITEMAP_BYTES = 50 * 1024 * 1024;

function textOf(answer: PublicAnswer): string {
	if (typeof answer === 'string') return '';
	const body = answer.body();
	try {
		return decodeText(body[0] === 0x1f ? gunzipSync(body, { maxOutputLength: MAX_SITEMAP_BYTES }) : body);
	} catch {
		return '';
	}
}

function partAt(url: URL, modified?: string): SitemapPart {
	const file = url.pathname.split('/').at(-1) ?? '';
	const { searchParams: query } = url;
	const [, kind = query.get('sitemap'), subtype = query.get('sitemap-subtype')] =
		/^wp-sitemap-([a-z]+)(?:-(.+))?-\d+\.xml$/.exec(file) ?? [];
	const name = kind === 'users' ? 'author' : (subtype ?? /^(.+)-sitemap\d*\.xml/.exec(file)?.[1]);
	return { url: url.href, name, listsTerms: kind === 'taxonomies', modified };
}

/** The robots.txt of the host that a site is on. */
export async function readRobots(publicSite: PublicSite, home: string): Promise<Robots> {
	return parseRobots(textOf(await publicSite.file(new URL('/robots.txt', home).href, LATEST)));
}

/** What is on another host, or outside the site's folder, belongs to another site and is not read. */
export async function readSitemap(publicSite: PublicSite, url: string, choose: PartChoice): Promise<WordPressSitemap> {
	const { xmlRecords } = await import('../html/xml-records.ts');
	const home = new Home(url);
	const sitemap: WordPressSitemap = { files: [], addresses: [], failed: [], isStale: false };
	const seen = new Set<string>();
	const ownUrl = (link = ''): URL | undefined => {
		const found = link ? home.resolve(link) : undefined;
		return found && home.hasHost(found) && home.pathOf(found) !== undefined ? found : undefined;
	};

	async function read(part: SitemapPart, depth: number): Promise<SitemapAddress[]> {
		if (seen.has(part.url) || depth > MAX_DEPTH) return [];
		seen.add(part.url);
		if (depth > 0) sitemap.files.push(part.url);
		const version = depth > 0 ? choose(part) : LATEST;
		if (version === false) return [];
		const answer = await publicSite.file(part.url, version);
		if (answer === 'failed') sitemap.failed.push(part.url);
		if (typeof answer === 'string') return [];
		sitemap.isStale ||= answer.isStale === true;
		const records = xmlRecords(textOf(answer), ['url', 'sitemap']);
		if (depth === 0 && records.length > 0) sitemap.files.push(part.url, answer.url);
		const found = records.map(({ name, fields }) => {
			const [link, modified] = [fields.get('loc') ?? '', fields.get('lastmod') || undefined];
			if (name === 'url') return URL.canParse(link) ? [{ url: link, modified, part }] : [];
			const inner = ownUrl(link);
			return inner ? read(partAt(inner, modified), depth + 1) : [];
		});
		return (await Promise.all(found)).flat();
	}

	const named = (await readRobots(publicSite, home.url)).sitemaps.flatMap((link) => ownUrl(link) ?? []);
	const lists = await Promise.all(named.map((root) => read(partAt(root), 0)));
	for (const place of USUAL_PLACES) {
		// A host that refuses one would refuse them all, each after its retries.
		if (sitemap.files.length + sitemap.failed.length > 0) break;
		lists.push(await read({ url: home.url + place }, 0));
	}
	const addresses = new Map(
		lists
			.flat()
			.reverse()
			.map((it) => [it.url, it]),
	);
	return {
		...sitemap,
		files: [...new Set(sitemap.files)].sort(),
		failed: sitemap.failed.sort(),
		addresses: [...addresses.values()].reverse(),
	};
}
