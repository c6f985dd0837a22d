import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createOwnPaths, type OwnRoute } from '../../integration/project/own-paths.ts';
import { urlsets } from '../../integration/publish/sitemap/xml.ts';
import { temporaryFolder } from '../support/engine.ts';
import { build, HOME, index, liveSite, NEW, post, texts, twoLanguages, urlset } from './support.ts';

const one = { entries: [post(1, 'tide')] };
const pathsIn = (xml?: string) =>
	texts(xml, 'loc')
		.map((it) => it!.replace(NEW, ''))
		.sort();
const owning = (...paths: string[]) => ({
	ownPaths: { has: (path: string) => paths.includes(path), mayHave: () => false },
});

describe('the sitemap', () => {
	test('lists entries and the first page of archives, with dates, and nothing that is not for search engines', async () => {
		const { forCrawlers } = await build(
			{
				entries: [
					post(1, 'tide', { terms: [1], modified: '2024-06-01T12:00:00' }),
					post(2, 'thanks', { meta: { '_yoast_wpseo_meta-robots-noindex': '1' } }),
					post(3, 'guest', { meta: { _yoast_wpseo_canonical: 'https://other.example/first/' } }),
					post(4, 'draft', { status: 'draft' }),
					post(5, 'gone'),
					post(6, 'a&b', { link: `${HOME}/caf%C3%A9&co/` }),
				],
				terms: [{ id: 1, taxonomy: 'category', slug: 'sea', name: 'Sea' }],
			},
			{ settings: { postsPerPage: 1 }, redirects: { rules: [{ from: '/gone/', status: 410 }] } },
			{ urls: { base: '/blog' } },
		);
		const xml = (await forCrawlers())['sitemap.xml'];
		expect(pathsIn(xml)).toEqual(['/blog/', '/blog/caf%C3%A9&amp;co/', '/blog/category/sea/', '/blog/tide/']);
		expect(xml).toContain('/blog/tide/</loc><lastmod>2024-06-01T12:00:00+00:00</lastmod>');
		expect(xml).toContain('/sea/</loc><lastmod>2024-06-01T12:00:00+00:00</lastmod>');
	});

	test('names each translation of a page, its own too', async () => {
		const xml = (await (await build(twoLanguages())).forCrawlers())['sitemap.xml']!;
		const alternatesOf = (path: string) =>
			xml
				.split('\n')
				.find((it) => it.includes(`<loc>${NEW}${path}<`))!
				.match(/hreflang="\w+" href="[^"]*/g);
		const both = [`hreflang="en" href="${NEW}/tide/`, `hreflang="fr" href="${NEW}/fr/maree/`];
		expect(['/tide/', '/fr/maree/', '/fr/fete/'].map(alternatesOf)).toEqual([both, both, null]);
	});

	test("has the user's own pages, as far as their heads allow", async () => {
		const route = (pattern: string, more: Partial<OwnRoute> = {}): OwnRoute => ({
			...{ pattern, pathname: pattern, patternRegex: new RegExp(`^${pattern}$`) },
			...{ origin: 'project', type: 'page', isPrerendered: true, ...more },
		});
		const routes = [
			...['/about', '/hidden', '/copy', '/404'].map((it) => route(it)),
			route('/data.json', { type: 'endpoint' }),
			route('/shop/[item]', { pathname: undefined, patternRegex: /^\/shop\/[^/]+\/?$/ }),
		];
		const folder = temporaryFolder();
		for (const [name, head] of Object.entries({
			about: '<meta name="robots" content="max-image-preview:none"><link rel="canonical" href="/about/">',
			hidden: '<meta name="robots" content="noindex, follow">',
			copy: `<link rel="canonical" href="${NEW}/about/">`,
			'shop/rope': '',
			'shop/old': '<meta http-equiv="refresh" content="0;url=/shop/rope/">',
		})) {
			const file = join(folder, name, 'index.html');
			mkdirSync(dirname(file), { recursive: true });
			writeFileSync(file, `<head>${head}</head><body>`);
		}
		const { forCrawlers } = await build(one, {}, { ownPaths: createOwnPaths(() => routes, temporaryFolder()) });
		expect(pathsIn((await forCrawlers(folder))['sitemap.xml'])).toEqual(['/', '/about/', '/shop/rope/', '/tide/']);
	});

	test('is split at 50,000 URLs, and at 50 MB', () => {
		const pages = (length: number, rest = '') => Array.from({ length }, (_, at) => ({ url: `${NEW}/${at}/${rest}` }));
		const counts = (files: string[]) => files.map((it) => it.split('<url>').length - 1);
		expect(counts(urlsets(pages(50_000)))).toEqual([50_000]);
		expect(counts(urlsets(pages(50_001)))).toEqual([50_000, 1]);
		expect(counts(urlsets(pages(53, 'a'.repeat(1_000_000))))).toEqual([52, 1]);
	});

	test("is what WordPress's addresses lead to, with a host's rules and without", async () => {
		const { site } = liveSite({
			'/robots.txt': `Sitemap: ${HOME}/sitemap_index.xml`,
			'/sitemap_index.xml': index('/post-sitemap.xml'),
			'/post-sitemap.xml': urlset('/tide/'),
		});
		const { forCrawlers, redirects } = await build(site);
		const files = await forCrawlers();
		for (const name of ['wp-sitemap.xml', 'sitemap_index.xml', 'post-sitemap.xml']) {
			expect(files[name]).toContain(`<sitemap><loc>${NEW}/sitemap.xml</loc></sitemap>`);
			expect(redirects.plain).toContainEqual(expect.objectContaining({ from: `/${name}`, to: '/sitemap.xml' }));
		}
	});

	test("outlasts a rule of WordPress's that leads from its address", async () => {
		const rules = [{ from: '/sitemap.xml', to: '/sitemap_index.xml' }];
		const { names, redirects } = await build(one, { redirects: { rules } });
		expect(names.filter((it) => it.startsWith('sitemap'))).toEqual([]);
		expect(redirects.plain.map(({ from }) => from)).not.toContain('/sitemap.xml');
	});

	test('is whole in one part of a split build', async () => {
		const parts = await Promise.all(
			['1/2', '2/2'].map(async (shard) => (await build(twoLanguages(), { shard })).forCrawlers()),
		);
		expect(Object.assign({}, ...parts)).toEqual(await (await build(twoLanguages())).forCrawlers());
	});

	test('is no dead link', async () => {
		const { findings } = await build({
			entries: [post(1, 'tide', { content: `<a href="${HOME}/sitemap_index.xml">Map</a>` })],
		});
		expect(findings('dead-link')).toEqual([]);
	});
});

describe('who makes them', () => {
	const route = { extensions: [{ name: 'maps', routes: () => [{ path: '/sitemap.xml', body: 'Mine' }] }] };
	test.each([
		['by default', {}, {}, true, '/sitemap.xml'],
		["beside Astro's integration", {}, { integrations: ['@astrojs/sitemap'] }, false, '/sitemap-index.xml'],
		[
			'when asked, beside that too',
			{ pages: { sitemap: true } },
			{ integrations: ['@astrojs/sitemap'] },
			true,
			'/sitemap.xml',
		],
		["beside the user's own", {}, owning('/sitemap.xml'), false, '/sitemap.xml'],
		["beside an extension's", route, {}, false, '/sitemap.xml'],
		['when it is off', { pages: { sitemap: false } }, {}, false, undefined],
	])('robots.txt names the sitemap %s', async (_, options, project, isOurs, path) => {
		const files = await (await build(one, options, project)).forCrawlers();
		expect('sitemap.xml' in files).toBe(isOurs);
		expect(/^Sitemap: (.*)/m.exec(files['robots.txt']!)?.[1]).toBe(path && NEW + path);
	});

	test.each([
		[{ pages: { robots: false } }, {}],
		[{}, owning('/robots.txt')],
		[{}, { integrations: ['astro-robots-txt'] }],
	])('robots.txt is left to others with %j and %j', async (options, project) => {
		expect(Object.keys(await (await build(one, options, project)).forCrawlers())).toEqual(
			expect.not.arrayContaining(['robots.txt']),
		);
	});

	test("there are none without Astro's `site` or with `pages: false`, and asking for one warns", async () => {
		const urls = { site: undefined };
		expect(await (await build(one, {}, { urls })).forCrawlers()).toEqual({});
		expect(await (await build(one, { pages: false })).forCrawlers()).toEqual({});
		const asked = await build(one, { pages: { sitemap: true } }, { urls });
		expect(await asked.forCrawlers()).toEqual({});
		expect(asked.findings('no-site')).toHaveLength(1);
	});
});

describe("a live site's robots.txt", () => {
	test('keeps the rules that are not about WordPress, under the base, however it was saved', async () => {
		const text = `User-agent: *\r\nDisallow: /wp-admin/\r\nAllow: /wp-admin/admin-ajax.php\r\nDisallow: /drafts/ # old\r\n
			user-agent: GPTBot\nUser-agent: CCBot\ndisallow: /\nHost: cms.example\nUser-agent: *\nDisallow: *.pdf$\nCrawl-delay: 5
			Disallow: /wp-content/uploads/private/\nSitemap: ${HOME}/wp-sitemap.xml`;
		const { site } = liveSite({ '/robots.txt': Buffer.from(`\ufeff${text}`, 'utf16le') });
		expect((await (await build(site, {}, { urls: { base: '/b' } })).forCrawlers())['robots.txt']).toBe(
			'User-agent: *\nDisallow: /b/drafts/\nDisallow: *.pdf$\nCrawl-delay: 5\nDisallow: /b/wp-content/uploads/private/\n\n' +
				`User-agent: GPTBot\nUser-agent: CCBot\nDisallow: /b/\n\nSitemap: ${NEW}/b/sitemap.xml\n`,
		);
	});

	test('is not taken over where it hides all of WordPress, and a note says so', async () => {
		const { site } = liveSite({ '/robots.txt': 'User-agent: *\nDisallow: /\nUser-agent: Googlebot\nDisallow: /' });
		const { forCrawlers, findings } = await build(site);
		expect((await forCrawlers())['robots.txt']).toBe(`User-agent: *\nDisallow:\n\nSitemap: ${NEW}/sitemap.xml\n`);
		expect(findings('hidden-source')).toMatchObject([{ subject: '/robots.txt', level: 'note' }]);
	});
});
