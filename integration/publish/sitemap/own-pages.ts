/** Finds the user's own pages for the sitemap and for search. Only what Astro wrote tells of a dynamic route's pages, and of `noindex`. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { tagsIn } from '../../../src/html/tag.ts';
import type { Publication } from '../publication.ts';
import { routeAt, routeOf, type Urls } from '../urls.ts';

const ERROR_PAGE = /(?:^|\/)(?:404|500)$/;

/** It gives nothing for a page that is not to be indexed. */
function readHead(html: string, route: string, urls: Urls): { canonical?: string } | undefined {
	let own: string | undefined;
	for (const tag of tagsIn(html)) {
		if (tag.name === 'body') break;
		const [name, header, rel] = ['name', 'http-equiv', 'rel'].map((it) => tag.get(it)?.toLowerCase());
		if (header === 'refresh' && /url=/i.test(tag.get('content') ?? '')) return undefined;
		if (
			name === 'robots' &&
			/\b(?:noindex|none)\s*(?:,|$)/i.test(tag.get('content')?.replace(/[\w-]+:\s*\w+/g, '') ?? '')
		)
			return undefined;
		const canonical = rel === 'canonical' && URL.parse(tag.get('href') ?? '', urls.origin + urls.href(`/${route}/`));
		if (canonical && (canonical.origin !== urls.origin || routeAt(canonical.pathname, urls.base) !== route))
			return undefined;
		if (canonical && !canonical.search) own = canonical.origin + canonical.pathname;
	}
	return { canonical: own };
}

export interface OwnPage {
	/** From the root of the Astro site. */
	path: string;
	href: string;
	/** The URL that its head gives, which may spell its address in another way. */
	canonical?: string;
	/** A server's page has none. */
	file?: string;
}

/** Those that may be indexed. `folder` holds the pages that Astro wrote, and none of our other files yet. */
export async function indexedPages(publication: Publication, folder: string | undefined): Promise<OwnPage[]> {
	const { ownPaths, urls } = publication.open.outer;
	const { paths = [], patterns = [] } = ownPaths.pages?.() ?? {};
	const { pages } = await publication.plan();
	const written = folder && patterns.length > 0 ? globSync('**/*.html', { cwd: folder, ignore: '_*/**' }) : [];
	const dynamic = written
		.map((file) => routeOf(`/${file}`.replace(/\/index\.html$/, '/')))
		// A file in public/ is the user's too, but may be a search engine's proof of ownership.
		.filter((route) => !pages.has(route) && !ownPaths.has(`/${route}`))
		.filter((route) => patterns.some((it) => it.test(`/${route}`) || it.test(`/${route}/`)));
	const routes = [...new Set([...paths.map(routeOf), ...dynamic])].filter((it) => !ERROR_PAGE.test(it));
	return routes.sort().flatMap((route) => {
		const path = `/${route}/`;
		// A dynamic route's `/old.html` is a folder of that name.
		const names = [`${route}/index.html`, `${route}.html/index.html`, `${route}.html`];
		const name = folder && names.find((it) => existsSync(join(folder, it)));
		const file = folder && name && join(folder, name);
		const head = file ? readHead(readFileSync(file, 'utf8'), route, urls) : {};
		if (!head) return [];
		// With `build.format: 'preserve'` a page may be a folder's index, and a server's page has no file.
		const isFlat = name?.startsWith(`${route}.html`);
		const href = route && folder && !isFlat ? urls.onDemand(path) : urls.href(isFlat ? `/${route}.html` : path);
		return { path, href, file, ...head };
	});
}

/** The URLs for the sitemap, which may list only what lies below its own folder. */
export async function ownPages(publication: Publication, folder: string | undefined): Promise<string[]> {
	const pages = await indexedPages(publication, folder);
	const { mount, outer } = publication.open;
	return pages
		.filter(({ path }) => mount.pathAt(path) !== undefined)
		.map(({ href, canonical }) => canonical ?? outer.urls.canonical(href));
}
