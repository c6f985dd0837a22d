import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { defineBlock } from '../../src/block-api/index.ts';
import { createAssets } from '../../src/cache/assets.ts';
import type { ComponentSegment } from '../../src/render/segments.ts';
import { temporaryFolder, testEngine } from '../support/engine.ts';

const home = 'https://blog.example';
const file = `${home}/wp-content/uploads/2024/01/map.pdf`;
const source = {
	entries: [
		{ id: 1, slug: 'hello', link: `${home}/2024/hello/`, content: '', oldSlugs: ['hi'] },
		{ id: 2, type: 'page', slug: 'café', link: `${home}/caf%C3%A9/`, content: '' },
		{ id: 3, slug: 'plans', status: 'draft', content: '' },
	],
	media: [{ id: 9, url: file, link: `${home}/2024/hello/map/`, mimeType: 'application/pdf', parent: 1 }],
};

const setUp = (options = {}) =>
	testEngine(
		source,
		{ images: false, ...options },
		{
			href: (path) => `/docs${encodeURI(path)}`,
			isOwnPath: (path) => path === '/shop/' || path.startsWith('/menu.pdf'),
			assets: createAssets(join(temporaryFolder(), 'assets'), '/docs/'),
		},
	);

async function follow(link: string, options = {}) {
	const { render } = await setUp(options);
	const page = await render(`<!-- wp:html --><a href="${link}">a</a><!-- /wp:html -->`, 1);
	return { href: /href="([^"]*)"/.exec(page.html)?.[1]?.replaceAll('&amp;', '&'), diagnostics: page.diagnostics };
}

describe('links', () => {
	it.each([
		[`${home}/2024/hello/`, '/docs/2024/hello/'],
		[`${home}/2024/hello`, '/docs/2024/hello/'],
		[`${home}/2024/hello/?a=1&b=2#top`, '/docs/2024/hello/?a=1&b=2#top'],
		['http://www.blog.example/2024/hello/', '/docs/2024/hello/'],
		['//blog.example/2024/hello/', '/docs/2024/hello/'],
		['/2024/hello/', '/docs/2024/hello/'],
		['../../café/', '/docs/caf%C3%A9/'],
		[home, '/docs/'],
		[`${home}/?p=1#top`, '/docs/2024/hello/#top'],
		[`${home}/?page_id=2&a=1`, '/docs/caf%C3%A9/?a=1'],
		[`${home}/2024/hi/`, '/docs/2024/hello/'],
		[`${home}/2024/hello/map/`, '/docs/2024/hello/map/'],
		[`${home}/?attachment_id=9`, '/docs/2024/hello/map/'],
		['/wp-content/uploads/2024/01/map.pdf#page=2', `${file}#page=2`],
		[`${home}/shop/`, '/docs/shop/'],
		[`${home}/menu.pdf#page=2`, '/docs/menu.pdf#page=2'],
		['/files/2009/price-list.pdf#page=2', `${home}/files/2009/price-list.pdf#page=2`],
	])('%s goes to %s', async (link, href) => {
		expect(await follow(link)).toEqual({ href, diagnostics: [] });
	});

	it.each(['#top', '', 'mailto:a@blog.example', 'https://other.example/?p=1', 'https://blog.example.other.example/'])(
		'"%s" stays',
		async (link) => expect(await follow(link)).toEqual({ href: link, diagnostics: [] }),
	);

	it('to an old slug find an entry whose slug is also its ending', async () => {
		const entries = [{ id: 1, slug: 'html', link: `${home}/2020/html.html`, oldSlugs: ['markup'], content: '' }];
		const { render } = await testEngine({ entries });
		expect((await render('<a href="/2020/markup.html">a</a>')).html).toContain('href="/2020/html.html"');
	});

	it('are moved with every other pass off', async () => {
		expect((await follow(`${home}/?p=1`, { sanitize: false, embeds: false })).href).toBe('/docs/2024/hello/');
	});

	it.each([{ images: true }, { pages: { redirects: false } }])(
		"to an attachment's page go straight to its file with %j",
		async (options) => expect((await follow(`${home}/2024/hello/map/`, options)).href).toBe(file),
	);

	it('that lead nowhere are moved and reported', async () => {
		expect(await follow(`${home}/gone/#top`)).toMatchObject({
			href: '/docs/gone/#top',
			diagnostics: [{ code: 'dead-link', subject: '/gone/' }],
		});
	});

	it('to a file of a site with no address stay on the new site', async () => {
		const { render } = await testEngine({ settings: { home: undefined } });
		const page = await render('<a href="/gone.pdf">a</a><img src="/wp-content/uploads/a.jpg">');
		expect(page.html).toMatch(/href="\/gone.pdf".*src="\/wp-content\/uploads\/a.jpg"/);
	});

	it("to a draft are reported, and do not show the draft's slug", async () => {
		const result = await follow(`${home}/?p=3`);
		expect(result.diagnostics).toMatchObject([{ code: 'dead-link', subject: '/?p=3' }]);
		expect(JSON.stringify(result)).not.toContain('plans');
	});

	it("to WordPress's search go to the search page", async () => {
		const { render } = await testEngine(source, {}, { isOwnPath: (path) => path === '/search/' });
		const page = await render(`<a href="${home}/?s=moon">a</a><form action="${home}/search/"></form>`);
		expect(page.html).toMatch(/href="\/search\/\?s=moon".*action="\/search\/"/s);
		expect(page.diagnostics).toEqual([]);
	});

	describe('to a feed that only WordPress has', () => {
		const blog = {
			entries: [
				{ id: 1, slug: 'hello', content: '', author: 1, terms: [1, 2] },
				{ id: 2, type: 'page', slug: 'start', content: '' },
				{ id: 3, type: 'page', slug: 'news', content: '' },
			],
			settings: { frontPage: 2, postsPage: 3 },
			authors: [{ id: 1, slug: 'ann', name: 'Ann' }],
			terms: [
				{ id: 1, taxonomy: 'category', slug: 'sky', name: 'Sky' },
				{ id: 2, taxonomy: 'post_tag', slug: 'moon', name: 'Moon' },
			],
		};
		async function followFeed(link: string, options = {}, environment = {}) {
			const page = await (await testEngine(blog, options, environment)).render(`<a href="${home}${link}">a</a>`);
			return [/href="([^"]*)"/.exec(page.html)?.[1], ...page.diagnostics.map(({ code, level }) => `${code} ${level}`)];
		}

		it.each([
			['/category/sky/feed/', '/category/sky/feed/'],
			['/category/sky/?feed=rss2', '/category/sky/feed/'],
			['/tag/moon/feed/atom/', '/tag/moon/feed/'],
			['/author/ann/rss2', '/author/ann/feed/'],
			['/news/feed/', '/rss.xml'],
		])('%s goes to %s', async (link, href) => {
			expect(await followFeed(link)).toEqual([href]);
		});

		it.each([
			['/comments/feed/', '/rss.xml'],
			['/hello/feed/', '/hello/'],
		])('%s goes to %s, with a note', async (link, href) => {
			expect(await followFeed(link)).toEqual([href, 'feed-link note']);
		});

		it('go to the archive on a site with no feed', async () => {
			expect(await followFeed('/tag/moon/feed/', { pages: { feed: false } })).toEqual(['/tag/moon/', 'feed-link note']);
		});

		it("stay with the user's own route", async () => {
			expect(await followFeed('/tag/moon/feed/', {}, { isOwnPath: () => true })).toEqual(['/tag/moon/feed/']);
		});

		it('are dead if what they follow is', async () => {
			expect((await followFeed('/tag/gone/feed/'))[1]).toContain('dead-link');
		});
	});

	it('never become a link to another host', async () => {
		const { render } = await testEngine(source);
		const page = await render(`<a href="${home}//other.example/">a</a>`);
		expect(page.html).toContain('href="/other.example/"');
	});

	it("to WordPress's own scripts stay on WordPress", async () => {
		expect(await follow('/wp-login.php')).toMatchObject({
			href: `${home}/wp-login.php`,
			diagnostics: [{ code: 'wordpress-link', level: 'note' }],
		});
	});

	it('are moved in forms, image maps and dropdowns', async () => {
		const markup = (to: string) =>
			`<form action="${to}"><select><option value="${to}">a</option><option value="/month">b</option></select></form><map><area href="${to}"></map>`;
		const page = await (await setUp()).render(`<!-- wp:html -->${markup(`${home}/?p=1`)}<!-- /wp:html -->`);
		expect(page.html).toBe(markup('/docs/2024/hello/'));
	});

	it("are moved in a component's URLs and rich text, and its plain text stays", async () => {
		const card = defineBlock({
			name: 'acme/card',
			component: './Card.astro',
			attributes: {
				body: { type: 'rich-text', source: 'rich-text', selector: 'p' },
				items: { type: 'array' },
				unit: { type: 'string' },
			},
		});
		const { render } = await setUp({ blocks: [card] });
		const { segments } = await render(
			`<!-- wp:acme/card {"unit":"/month","items":[{"url":"/?p=1"},{"to":"${home}/?p=1"}]} --><p><a href="${home}/?p=1">a</a></p><!-- /wp:acme/card -->`,
		);
		expect((segments[0] as ComponentSegment).props.attributes).toMatchObject({
			body: '<a href="/docs/2024/hello/">a</a>',
			items: [{ url: '/docs/2024/hello/' }, { to: '/docs/2024/hello/' }],
			unit: '/month',
		});
	});
});
