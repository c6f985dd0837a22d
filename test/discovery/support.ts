import { onTestFinished } from 'vitest';
import { siteFiles } from '../../integration/publish/files.ts';
import { openSite, type Project } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { crawlerFiles } from '../../integration/publish/sitemap/files.ts';
import { createUrls, type UrlConfig } from '../../integration/publish/urls.ts';
import { tagsToHtml } from '../../src/html/head.ts';
import type { PublicAnswer, PublicFailure } from '../../src/site/public-site.ts';
import type { SourceEntry, SourceSite } from '../../src/site/source.ts';
import { hashOf } from '../../src/values/hash.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

export const HOME = 'https://cms.example';
export const NEW = 'https://new.example';

export const post = (id: number, slug: string, more: Partial<SourceEntry> = {}): SourceEntry => ({
	id,
	slug,
	title: slug,
	link: `${HOME}/${slug}/`,
	date: `2024-03-${String((id % 28) + 1).padStart(2, '0')}T10:00:00`,
	content: `<p>Text of ${slug}.</p>`,
	...more,
});

export const urlset = (...paths: string[]) =>
	`<?xml version="1.0"?><urlset>${paths.map((it) => `<url><loc>${HOME}${it}</loc><lastmod>2024-05-02T08:00:00+02:00</lastmod></url>`).join('')}</urlset>`;
export const index = (...paths: string[]) =>
	`<?xml version="1.0"?><sitemapindex>${paths.map((it) => `<sitemap><loc>${HOME}${it}</loc></sitemap>`).join('')}</sitemapindex>`;
export const page = (classes: string, main: string, head = '') =>
	`<html><head><title>Own | Harbour</title>${head}</head><body class="${classes}"><header>Top</header><main>${main}</main><footer>Foot</footer></body></html>`;

/** A live site of one post. What it serves is given by path, and `-> /path/` is a redirect. */
export function liveSite(served: Record<string, string | Buffer>, source: Partial<SourceSite> = {}) {
	const asked: string[] = [];
	const get = async (url: string): Promise<PublicAnswer> => {
		asked.push(url.replace(HOME, ''));
		const body = served[url.replace(HOME, '')] ?? 'absent';
		if (/^(?:absent|failed|offline)$/.test(String(body))) return body as PublicFailure;
		if (String(body).startsWith('-> ')) return get(HOME + body.slice(3));
		return { url, digest: hashOf(body), type: '', body: () => Buffer.from(body) };
	};
	const site: SourceSite = {
		settings: { home: HOME, title: 'Harbour' },
		entries: [post(1, 'tide')],
		postTypes: ['post', 'page'].map((name) => ({ name, isPublic: true })),
		publicSite: { page: get, file: get, notFoundPage: () => get('404') },
		...source,
	};
	return { site, asked };
}

type Changes = Partial<Omit<Project, 'urls'>> & { urls?: Partial<UrlConfig> };

/** A build without Astro. */
export async function build(source: SourceSite, options: object = {}, { urls, ...changes }: Changes = {}) {
	const project: Project = {
		...testProject(temporaryFolder(), { entries: [] }, { network: 'none', ...options }),
		adapter: () => ({ name: 'test', load: () => ({ settings: { home: HOME, title: 'Harbour' }, ...source }) }),
		urls: createUrls({ site: NEW, base: '/', trailingSlash: 'ignore', format: 'directory', ...urls }),
		...changes,
	};
	const publication = new Publication(await openSite(project));
	onTestFinished(() => publication.rendered.cache.close());
	const { files, redirects } = await siteFiles(publication);
	return {
		publication,
		redirects,
		site: publication.open.engine.site,
		names: [...files.keys()],
		file: async (name: string) => String((await files.get(name)?.()) ?? ''),
		head: async (route: string) => tagsToHtml((await publication.page(route)).document.head),
		forCrawlers: async (folder?: string) => Object.fromEntries(await crawlerFiles(publication, folder)),
		findings: (code: string) => publication.open.report.findings().filter((it) => it.code === code),
	};
}

/** The text of each element of a name. */
export const texts = (xml = '', name: string) =>
	Array.from(xml.matchAll(new RegExp(`<${name}(?: [^>]*)?>([^<]*)<`, 'g')), ([, text]) => text);

/** English at the root and French in a folder, with one post in both and one in French alone. */
export const twoLanguages = (): SourceSite => ({
	languages: [
		{ slug: 'en', tag: 'en-GB', name: 'English', home: `${HOME}/` },
		{ slug: 'fr', tag: 'fr-FR', name: 'Français', home: `${HOME}/fr/`, settings: { title: 'Port' } },
	],
	entries: [
		post(1, 'tide', { language: 'en', translationGroup: 'a' }),
		post(2, 'maree', { language: 'fr', translationGroup: 'a', link: `${HOME}/fr/maree/` }),
		post(3, 'fete', { language: 'fr', link: `${HOME}/fr/fete/` }),
	],
});
