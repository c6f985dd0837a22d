import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { start } from '../integration/edited-site.ts';
import { adapterSource } from '../integration/sample-site.ts';
import { astroConfig, createProject, get } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser, serveFolder } from '../support/browser.ts';

const BASE = '/journal/海/';
const ENCODED = encodeURI(BASE);
const site = start();
site.entries.push({
	id: 50,
	slug: 'linking',
	title: 'Linking',
	date: '2024-03-09T10:00:00',
	content: '<a href="/pricing/">Ours</a><!-- wp:search /-->',
});

const files = (astro: string, pages = '') => ({
	'astro.config.mjs': astroConfig(
		`source: ${adapterSource(site)}, network: 'none', formats: ['markdown'], pages: { base: 'journal/海', ${pages} }, redirects: { formats: ['netlify'], rules: [{ from: '/*', to: '${BASE}:splat' }] }`,
		{ astro: `site: 'https://new.example', ${astro}` },
	),
	'src/pages/index.astro': '<h1>Our home</h1>',
	'src/pages/pricing.astro': '<h1>Our prices</h1>',
	'src/pages/about.astro': '<h1>About us</h1>',
	[`src/pages${BASE}patterned.astro`]: '<h1>Our page under the base</h1>',
	'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { gutenbergLoader } from 'astro-gutenberg/loader';
export const collections = { posts: defineCollection({ loader: gutenbergLoader() }) };`,
	'src/pages/data.json.ts': `import { getEntry as getItem } from 'astro:content';
import { getEntry, getSite } from 'astro-gutenberg/content';
export async function GET() {
	const [item, entry, site] = [await getItem('posts', 'journal/海/linking'), await getEntry({ path: '${BASE}linking/' }), await getSite()];
	return Response.json([item.data.path, entry.path, entry.href, site.href, site.searchHref, site.feedHref]);
}`,
});

/** The links of all pages that lead to no file. `base` is Astro's. */
function deadLinks(output: Record<string, string>, base: string) {
	const links = Object.entries(output).flatMap(([name, text]) =>
		name.endsWith('.html') ? (text.match(/(?<=(?:href|src|action)="(?:https:\/\/new\.example)?)\/[^"?#]*/g) ?? []) : [],
	);
	const isFile = (name: string) => name in output || `${name.replace(/[^/]$/, '$&/')}index.html` in output;
	return [...new Set(links)].filter((it) => !it.startsWith(base) || !isFile(decodeURI(it.slice(base.length))));
}

describe('a site under `pages.base`', () => {
	test.each([
		["base: '/docs'", '/docs/', '/', []],
		["build: { format: 'file' }", '/', '.html', ['journal/海.html']],
	])(
		'with %s leaves the rest of the output to the user, and every link leads to a file',
		async (astro, base, end, more) => {
			const { files: output } = await createProject(files(astro)).build();
			const file = (route: string) => route + end.replace('/', '/index.html');
			const outside = Object.keys(output).filter((it) => !/^(?:journal\/海|_gutenberg|_astro)\//.test(it));
			expect(outside).toEqual(['_redirects', file('about'), 'data.json', 'index.html', ...more, file('pricing')]);
			expect(output[file('journal/海/patterned')]).toContain('Our page under the base');
			expect(output['journal/海/index.html']).toContain('gb-list');
			expect(output[file('journal/海/linking')]).toContain(`href="${base}pricing${end}"`);
			expect(deadLinks(output, base)).toEqual([]);
			const start = base + ENCODED.slice(1);
			expect(JSON.parse(output['data.json']!)).toEqual([
				...[`${BASE}linking/`, `${BASE}linking/`, `${start}linking${end}`, start.slice(0, -1) + end],
				...[`${start}search${end}`, `${start}rss.xml`],
			]);
			expect(output._redirects).toContain(`${base}linking/ ${start}linking${end} 301`);
			expect(output._redirects).not.toMatch(new RegExp(`^${base}(?:about|\\*| )`, 'm'));
		},
	);

	test.skipIf(hasNoBrowser)("is searched from a search block, beside the user's own route for a type", async () => {
		const project = createProject({
			...files('', 'types: { page: false }'),
			'src/pages/[...path].astro': `---
import { Content } from 'astro-gutenberg/components';
import { getEntries } from 'astro-gutenberg/content';
export async function getStaticPaths() {
	const entries = await getEntries({ type: 'page' });
	return entries.flatMap((entry) => entry.paths.map((path) => ({ params: { path }, props: { entry, path } })));
}
---
<Content {...Astro.props} />`,
		});
		const { files: output } = await project.build();
		expect(Object.keys(output)).toContain('journal/海/loop/query-1/2/index.html');
		expect(output['journal/海/sitemap.xml']).toContain(`${ENCODED}old.html</loc>`);
		expect(deadLinks(output, '/')).toEqual([]);
		const [browser, server] = await Promise.all([launchBrowser(), serveFolder(join(project.root, 'dist'))]);
		try {
			const page = await browser.newPage();
			await page.goto(`${server.origin}${ENCODED}linking/`);
			await page.getByRole('searchbox').fill('linking');
			await page.keyboard.press('Enter');
			await page.waitForURL(`**${ENCODED}search/?s=linking`);
			await page.locator('main').getByRole('link', { name: 'Linking', exact: true }).click();
			await page.waitForURL(`**${ENCODED}linking/`);
		} finally {
			await Promise.all([browser.close(), server.close()]);
		}
	});

	test('is served there by `astro dev`', async () => {
		const { origin, stop } = await createProject(files('')).serve('dev');
		const answer = async (path: string) => {
			const { status, url } = await get(origin + path);
			return `${status} ${decodeURI(url.slice(origin.length))}`;
		};
		const names = ['', 'linking/', 'linking/index.md', 'rss.xml', 'sitemap.xml', 'tag/gulls/feed/', 'page/2/'];
		for (const name of names) expect(await answer(ENCODED + name)).toBe(`200 ${BASE}${name}`);
		expect(await answer(`${ENCODED}feed/`)).toBe(`200 ${BASE}rss.xml`);
		expect(await answer('/linking/')).toBe(`200 ${BASE}linking/`);
		expect(await answer('/about/')).toBe('200 /about/');
		for (const path of ['/rss.xml', '/robots.txt', '/sitemap.xml', '/search/'])
			expect(await answer(path)).toBe(`404 ${path}`);
		stop();
	});
});
