import { describe, expect, test } from 'vitest';
import { parseOptions } from '../../integration/options/schema.ts';
import { createUrls } from '../../integration/publish/urls.ts';
import { createSite } from '../../src/site/create-site.ts';
import { build, HOME, hrefsIn, linesWith, linking, post, siteOf, targetOf } from './support.ts';

const withRules = (...rules: object[]) => ({ redirects: { rules, formats: ['netlify'] } });

describe('an entry that a rule takes', () => {
	test.each([
		{ from: '/two/', status: 410 },
		{ from: '/two', status: 404 },
		{ from: '/two/', to: '/one/' },
		{ from: '/tw*', to: 'https://other.example/:splat', status: 302 },
		{ from: /^\/t(wo)\/$/, to: '/one/?from=$1' },
	])('is nowhere, with %j', async (rule) => {
		const items = [
			{ id: 1, entry: 2 },
			{ id: 2, url: `${HOME}/two/`, label: 'Typed' },
			{ id: 3, entry: 1 },
		];
		const site = siteOf({ menus: [{ id: 1, slug: 'main', name: 'Main', items }] });
		const urls = createUrls({ site: 'https://new.example', base: '/', trailingSlash: 'ignore', format: 'directory' });
		const { pages, files, entries, site: built } = await build(withRules(rule), { site, project: { urls } });
		expect(Object.keys(pages)).not.toContain('two');
		expect(entries).toEqual(['three', 'one']);
		expect(JSON.stringify([pages, files])).not.toContain('Title of two');
		expect(files['sitemap.xml']?.match(/\/(?:one|two)\//g)).toEqual(['/one/']);
		expect(built.menus()[0]?.items.map(({ entry }) => entry)).toEqual([1]);
	});

	test("has its links and old slugs lead to the rule's target", async () => {
		const content = linking(`${HOME}/two/#part`, '/?p=2', '/second/', '/two/?utm=1', '/three/', '/old/a/');
		const entries = [
			post(1, 'one', { content }),
			post(2, 'two', { oldSlugs: ['second'] }),
			post(3, 'three'),
			post(4, 'a'),
		];
		const options = withRules(
			{ from: '/two/', to: '/a/' },
			{ from: '/three/', to: 'https://other.example/x' },
			{ from: '/old/*', to: '/:splat' },
		);
		const { pages, files, said } = await build(options, { site: siteOf({ entries }) });
		expect(hrefsIn(pages.one)).toEqual(['/a/#part', '/a/', '/a/', '/a/?utm=1', 'https://other.example/x', '/a/']);
		expect([targetOf(files['two/index.html']), targetOf(files['second/index.html'])]).toEqual(['/a/', '/a/']);
		expect(said('dead-link')).toEqual([]);
	});

	test('leaves the paths of the pages below it, and takes the archives that had only it', async () => {
		const entries = [
			{ id: 1, type: 'page', slug: 'up', content: '' },
			{ id: 2, type: 'page', slug: 'down', parent: 1, content: '' },
			post(3, 'three', { terms: [5], author: 7 }),
		];
		const terms = [{ id: 5, taxonomy: 'post_tag', slug: 'fog', name: 'Fog' }];
		const site = siteOf({ entries, terms, authors: [{ id: 7, slug: 'ann', name: 'Ann' }] });
		const { pages } = await build(withRules({ from: '/up/', status: 410 }, { from: '/three/', status: 410 }), { site });
		expect(Object.keys(pages).sort()).toEqual(['', 'up/down']);
	});

	test('is taken out of the lists that WordPress rendered', async () => {
		const item = (slug: string) =>
			`<li><a class="wp-block-latest-posts__post-title" href="${HOME}/${slug}/">${slug}</a></li>`;
		const page = (slug: string, more = '') =>
			`<li class="${more && 'has-child'}"><a class="wp-block-pages-list__item__link" href="/${slug}/">${slug}</a>${more}</li>`;
		const content = `<ul class="wp-block-latest-posts">${item('two')}${item('three')}</ul>
			<ul><li class="wp-block-post post-2 hentry">Its excerpt</li><li class="wp-block-post post-3 hentry">Another</li></ul>
			<ul class="wp-block-page-list">${page('two', `<ul>${page('one')}</ul>`)}</ul>`;
		const entries = [post(1, 'one', { content, isRendered: true }), post(2, 'two'), post(3, 'three')];
		const { pages } = await build(withRules({ from: '/two/', status: 410 }), { site: siteOf({ entries }) });
		const html = pages.one?.slice(0, pages.one.indexOf('{"'));
		expect(html?.match(/(?<=>)\w[\w ]+(?=<)/g)).toEqual(['three', 'Another', 'one']);
	});

	test("stays in a live theme's lists if WordPress redirects it, and has no page", () => {
		const redirects = [
			{ from: '/two/', to: '/one/', status: 301 },
			{ from: '/three/', status: 410 },
		];
		const source = { ...siteOf(), redirects, publicSite: {} as any };
		const site = createSite(source, parseOptions({ source: 'a.xml', layout: 'theme' }), () => {});
		const slugs = (posts: { slug: string }[]) => posts.map(({ slug }) => slug);
		expect(slugs(site.query({}).posts)).toEqual(['two', 'one']);
		expect(slugs(site.query({ withoutRedirected: true }).posts)).toEqual(['one']);
		expect(slugs(site.entryPages())).toEqual(['one']);
		expect(site.locate(`${HOME}/two/`)).toMatchObject({ kind: 'page', path: '/one/' });
	});
});

test('an archive that a rule takes has no page or feed', async () => {
	const terms = [{ id: 5, taxonomy: 'post_tag', slug: 'fog', name: 'Fog' }];
	const site = siteOf({ entries: [post(1, 'one', { terms: [5], content: linking('/tag/fog/') })], terms });
	const { pages, files } = await build(withRules({ from: '/tag/*', to: '/' }), { site });
	expect(Object.keys(pages).filter((it) => it.startsWith('tag'))).toEqual([]);
	expect(Object.keys(files).filter((it) => it.startsWith('tag'))).toEqual(['tag/fog/index.html']);
	expect([targetOf(files['tag/fog/index.html']), ...hrefsIn(pages.one)]).toEqual(['/', '/']);
});

describe('a page stays', () => {
	test.each([
		['with a rule for its address and a query', [{ from: '/two/?a=1', to: '/one/' }]],
		['with a rule that adds its slash', [{ from: '/two', to: '/two/' }]],
		[
			'in a loop',
			[
				{ from: '/two/', to: '/one/' },
				{ from: '/one/', to: '/two/' },
			],
		],
	])('%s', async (_, rules) => {
		const { entries, files } = await build(withRules(...rules));
		expect(entries).toEqual(['three', 'two', 'one']);
		expect(linesWith(files._redirects, /^\/(?:one|two)\/? \//)).toEqual([]);
	});

	test('where a rule leads to its old slug, and that is reported', async () => {
		const site = siteOf({ entries: [post(1, 'one', { oldSlugs: ['first'] })] });
		const { entries, said } = await build(withRules({ from: '/one/', to: '/first/' }), { site });
		expect([entries, said('redirect-left-out')]).toEqual([['one'], [expect.stringContaining('/one/')]]);
	});

	test.each([
		['to anywhere', 'https://front.example/$1', undefined],
		['to the new site', 'https://new.example/$1', 'https://new.example'],
	])('where a headless WordPress sends every visitor %s', async (_, to, origin) => {
		const site = siteOf({
			redirects: [{ from: origin ? '^/(t.*)' : '^/(?!wp-)(.*)', isPattern: true, to, status: 301 }],
		});
		const urls = createUrls({ site: origin, base: '/', trailingSlash: 'ignore', format: 'directory' });
		const { entries, files } = await build(withRules(), { site, project: { urls } });
		expect(entries).toHaveLength(3);
		expect(linesWith(files._redirects, 'splat')).toEqual([]);
	});

	test("that the option `pages` has moved to where one of WordPress's patterns matches", async () => {
		const site = siteOf({ redirects: [{ from: '^/blog/(.*)', isPattern: true, to: '/$1', status: 301 }] });
		const { pages, files } = await build({ pages: { types: { post: '/blog/%postname%/' } } }, { site });
		expect(Object.keys(pages)).toContain('blog/one');
		expect(targetOf(files['one/index.html'])).toBe('/blog/one/');
	});

	test("that is the user's own", async () => {
		const has = (path: string) => path === '/mine/';
		const { files, said } = await build(withRules({ from: '/mine/', to: '/one/' }), {
			project: { ownPaths: { has, mayHave: has } },
		});
		expect([linesWith(files._redirects, 'mine'), said('redirect-left-out').length]).toEqual([[], 1]);
	});
});

test('a chain ends at its last page, is temporary if a step is, and a loop is reported', async () => {
	const extensions = [{ name: 'acme', redirects: () => [{ from: '/c/', to: '/first/' }] }];
	const options = withRules(
		{ from: '/a/', to: '/b/' },
		{ from: '/b/', to: '/c/', status: 302 },
		{ from: '/d/', to: '/gone/' },
		{ from: '/gone/', status: 410 },
		{ from: '/x/', to: '/y/' },
		{ from: '/y/', to: '/x/' },
		{ from: '/z', to: '/z/' },
		{ from: '/grow*', to: '/grow/:splat' },
	);
	const site = siteOf({ entries: [post(1, 'one', { oldSlugs: ['first'] })] });
	const { files, said } = await build({ ...options, extensions }, { site });
	expect(linesWith(files._redirects, /^\/(?:\w\/? |grow)/)).toEqual([
		'/a/ /one/ 302!',
		'/b/ /one/ 302!',
		'/d/ /404.html 410!',
		'/c/ /one/ 301!',
	]);
	expect(said('redirect-loop').map((it) => it.split(' ')[3])).toEqual(['/x/', '/y/', '/z', '^/grow(.*)$']);
});

test('with `pages: false`, rules still withdraw entries and are written', async () => {
	const { entries, files } = await build({ pages: false, ...withRules({ from: '/two/', to: '/one/' }) });
	expect([entries, linesWith(files._redirects, '/two')]).toEqual([['three', 'one'], ['/two/ /one/ 301!']]);
});

test('a rule never makes a folder in the way of a file', async () => {
	const froms = ['/_redirects', '/index.php', '/rss.xml/old', '/a/../../out', '/a:b'];
	const { files } = await build(withRules(...froms.map((from) => ({ from, to: '/one/' }))));
	expect(Object.keys(files).filter((name) => targetOf(files[name]))).toEqual([]);
});

describe('languages that had no folders', () => {
	const site = (home: string, link: (slug: string) => string) =>
		siteOf({
			languages: [
				{ slug: 'en', tag: 'en', name: 'English', home: `${HOME}/` },
				{ slug: 'fr', tag: 'fr', name: 'Français', home },
			],
			entries: [post(1, 'one', { language: 'en' }), post(2, 'one', { language: 'fr', link: link('one') })],
		});

	test('get a rule for their subdomain', async () => {
		const { files } = await build(withRules(), {
			site: site('https://fr.blog.example/', (it) => `https://fr.blog.example/${it}/`),
		});
		expect(linesWith(files._redirects, 'https://fr.')).toEqual([
			'https://fr.blog.example/wp-content/* https://blog.example/wp-content/:splat 301!',
			'https://fr.blog.example/* https://blog.example/fr/:splat 301!',
		]);
	});

	test('get rules for `?lang=`', async () => {
		const { files } = await build(withRules(), { site: site(`${HOME}/?lang=fr`, (it) => `${HOME}/${it}/?lang=fr`) });
		expect(linesWith(files._redirects, /^\/(?:one\/)? lang=fr \//)).toEqual([
			'/ lang=fr /fr/ 301!',
			'/one/ lang=fr /one-fr/ 301!',
		]);
	});
});

test.each([
	[{ from: '/a/' }, /rules\[0\]\.to` is missing\. Expected where it leads/],
	[{ from: '/a/', to: '/b/', status: 410 }, /leads nowhere/],
	[{ from: 'a', to: '/b/' }, /Expected a path from the root/],
	[{ from: '/a/', to: 'javascript:alert(1)' }, /starts with https/],
	[{ from: '/a/', to: '/b/\n/* /c 301' }, /rules\[0\]\.to/],
	[{ from: '/a/', to: '/b/', status: 200 }, /Expected 301 or 302/],
])('the option refuses %j', (rule, message) => {
	expect(() => parseOptions({ source: 'a.xml', redirects: { rules: [rule] } })).toThrow(message);
});
