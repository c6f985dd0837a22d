import { describe, expect, test } from 'vitest';
import { testEngine } from '../../support/engine.ts';
import { publicPage, type RestMock, startRestMock } from './rest-mock.ts';
import { load } from './support.ts';

const bodiesIn = ({ log }: RestMock) =>
	log
		.filter((url) => url.searchParams.get('_fields')?.includes('content.rendered'))
		.map((url) => url.searchParams.get('include')!.split(',').length);

describe("a plugin's output in an entry", () => {
	async function synced(count: number, html: (url: URL, id: number) => string) {
		const mock = await startRestMock();
		mock.rows.posts = Array.from({ length: count }, (_, at) => ({
			id: at + 1,
			slug: `p${at + 1}`,
			html: (url: URL) => html(url, at + 1),
		}));
		const { cacheDir } = await load(mock.origin);
		const again = () => {
			mock.log.length = 0;
			return load(mock.origin, { cacheDir });
		};
		return { mock, again };
	}

	test('follows an edit of a form in the next sync, in all entries that have it', async () => {
		let [label, nonce] = ['Name', 0];
		const form = (url: URL) =>
			`<form action="${url.pathname + url.search}"><input type="hidden" value="${nonce++}"><label>${label} <input name="a"></label></form>`;
		const { mock, again } = await synced(70, form);
		expect((await again()).infos.join()).not.toContain('may be as old');
		expect(bodiesIn(mock)).toEqual([50]);
		label = 'Boat';
		expect((await again()).site.entries.filter(({ content }) => content.includes('Boat'))).toHaveLength(70);
	});

	test('that differs in each request is no edit', async () => {
		let count = 0;
		const { mock, again } = await synced(1, () => `<form><label>Trap ${count++}</label><input name="a"></form>`);
		await again();
		expect(bodiesIn(mock)).toEqual([1, 1]);
	});

	test('that WordPress wraps in a paragraph only in some requests is no edit', async () => {
		let html = '<div class="acme">Box</div>';
		const { mock, again } = await synced(1, () => html);
		html = `<p>${html}</p>`;
		await again();
		expect(bodiesIn(mock)).toEqual([1]);
	});

	test('is asked for in one request, and the entries past that are named with the way to refresh', async () => {
		let price = 1;
		const { again } = await synced(
			52,
			(_url, id) => `<table class="tablepress"><tr><td>${id} costs ${price}</td></tr></table>`,
		);
		price = 2;
		const { site, infos } = await again();
		expect(site.entries.filter(({ content }) => content.includes('costs 2'))).toHaveLength(50);
		expect(infos.join()).toMatch(
			/in \S+\/p51\/, \S+\/p52\/ may be as old as .* update the entry in WordPress, or delete \S+\.jsonl/,
		);
	});

	test("costs nothing where there is only WordPress's own", async () => {
		const html =
			'<div class="wp-block-gallery-1 is-layout-flex"></div><div class="wp-caption"></div><form role="search"></form>';
		const { mock, again } = await synced(2, () => html);
		expect((await again()).infos.join()).not.toContain('may be as old');
		expect(bodiesIn(mock)).toEqual([]);
	});
});

describe("a plugin's list of three pages", () => {
	type Link = (number: number, url: URL) => string;
	/** As `add_query_arg` and `get_pagenum_link` make them from the request, which may be the API's. */
	const withArgument =
		(name: string): Link =>
		(number, url) => {
			const query = new URLSearchParams(url.search);
			query.set(name, `${number}`);
			return `${url.pathname}?${`${query}`.replaceAll('&', '&#038;')}`;
		};
	const byPath: Link = (number, url) =>
		`${url.origin}${url.pathname.replace(/\/$/, '')}/page/${number}/${url.search.replace(/[?&]paged=\d/, '')}`;

	async function build(
		name: string,
		link: Link,
		knows: 'anywhere' | 'on pages' | 'nowhere',
		text = (number: number) => `${number}`,
	) {
		const mock = await startRestMock();
		const html = (url: URL) => {
			const isKnown = knows === 'anywhere' || (knows === 'on pages' && url.pathname === '/news/');
			const current = Number((isKnown && url.searchParams.get(name)) || 1);
			const near = [current - 1, current + 1].filter((it) => it > 0 && it < 4);
			return `<div class="acme">Item ${current} ${near.map((it) => `<a href='${link(it, url)}'>${text(it)}</a>`).join(' ')}</div>`;
		};
		mock.rows.pages = [{ id: 1, slug: 'news', html }];
		mock.answer = (url) => (url.pathname === '/news/' ? publicPage(html(url)) : undefined);
		return testEngine((await load(mock.origin)).source, { images: false });
	}
	const hrefsIn = ({ html }: { html: string }) => html.match(/(?<=href=")[^"]*/g) ?? [];

	test.each<[string, string, Link, 'anywhere' | 'on pages', string]>([
		['/page/2/', 'paged', byPath, 'on pages', 'page'],
		['?paged=2', 'paged', (number) => `?paged=${number}`, 'on pages', 'page'],
		[
			'its permalink and /page/2/',
			'paged',
			(number, { origin }) => `${origin}/news/page/${number}/`,
			'on pages',
			'page',
		],
		['?foo-page=2', 'foo-page', withArgument('foo-page'), 'anywhere', 'query-foo-page'],
		['a query variable', 'sf_paged', withArgument('sf_paged'), 'on pages', 'query-sf_paged'],
		['any name', 'n', (number, { origin }) => `${origin}/news/?n=${number}`, 'anywhere', 'query-n'],
	])('that is paged by %s has them all, with links between them', async (_name, name, link, knows, key) => {
		const site = await build(name, link, knows);
		const [first, second] = [await site.renderEntry(1), await site.renderEntry(1, { key, number: 2 })];
		const at = key === 'page' ? '' : `#${key}`;
		expect([first.lists, hrefsIn(first)]).toEqual([{ [key]: 3 }, [`/news/${key}/2/${at}`]]);
		expect([hrefsIn(second), second.diagnostics]).toEqual([[`/news/${at}`, `/news/${key}/3/${at}`], []]);
		expect(second.html).toContain('Item 2');
	});

	test('keeps the address of a later page for links from elsewhere', async () => {
		const { site } = await build('paged', byPath, 'on pages', () => 'More');
		const paths = ['/news/page/3/', '/news/?paged=2', '/news/page/4/'].map((link) => site.locate(link));
		expect(paths).toMatchObject([{ path: '/news/page/3/' }, { path: '/news/page/2/' }, { path: '/news/' }]);
	});

	test("in a saved entry has later pages, unless the user's own shortcode takes its place", async () => {
		const rendering = { html: '<div>One <a href="?paged=2">2</a></div>', lists: { page: ['<div>Two</div>'] } };
		const entries = [{ id: 1, slug: 'news', content: '[acme]', rendering }];
		const theirs = await testEngine({ entries });
		expect((await theirs.renderEntry(1, { key: 'page', number: 2 })).html).toContain('Two');
		const own = await testEngine({ entries }, { shortcodes: { acme: () => 'Mine' } });
		expect([(await theirs.renderEntry(1)).lists, (await own.renderEntry(1)).lists]).toEqual([{ page: 2 }, {}]);
	});

	test.each(['foo-page', 'start'])('whose later pages cannot be read by %s is reported', async (name) => {
		const page = await (await build(name, withArgument(name), 'nowhere', () => 'More')).renderEntry(1);
		expect(page.diagnostics).toMatchObject([
			{ code: 'dead-link', message: expect.stringContaining("A plugin's list in /news/") },
		]);
	});
});

describe('markup of the user that is rendered for an entry', () => {
	const markup = '<!-- wp:post-title /--><!-- wp:paragraph --><p>"Mine" [sic]</p><!-- /wp:paragraph -->';

	test.each([
		['that is finished HTML', { content: '<p>Theirs</p>', isRendered: true }],
		['that has a shortcode for WordPress', { content: '[acme]', rendering: { html: '<p>Theirs</p>' } }],
	])('%s is rendered as for any other', async (_name, fields) => {
		const render = async (entry: object) => {
			const site = await testEngine({ entries: [{ id: 1, slug: 'one', title: 'Tides', content: '', ...entry }] });
			return (await site.render(markup, 1)).html;
		};
		expect(await render({})).toMatch(/Tides<\/h2>.*“Mine”/s);
		expect(await render(fields)).toBe(await render({}));
	});
});
