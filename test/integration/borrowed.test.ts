import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Project } from '../../integration/publish/project.ts';
import { createUrls } from '../../integration/publish/urls.ts';
import type { PublicAnswer, PublicFailure } from '../../src/site/public-site.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { hashOf } from '../../src/values/hash.ts';
import { temporaryFolder } from '../support/engine.ts';
import { publish } from './borrowed-site.ts';

const HOME = 'https://cms.example';
const THEME = `${HOME}/wp-content/themes/t`;
const TEXT = '<p>The tide is out.</p>';

const item = (id: number, content = TEXT, more = '') =>
	`<article class="post-${id} type-post ${more}"><div class="entry-content">${content}</div></article>`;
const link = (path: string, text = 'Link') => `<a href="${HOME}${path}">${text}</a>`;

function page(classes: string, main: string, { head = '', foot = '' } = {}) {
	const menu = `<ul><li class="menu-item current-menu-item">${link('/')}</li><li class="menu-item">${link('/contact/')}</li></ul>`;
	return `<html lang="en"><head><title>Own | Harbour</title><link rel="stylesheet" href="${THEME}/style.css?ver=1">${head}</head>
		<body class="${classes}"><header>${menu}</header><main>${main}</main><footer>Foot</footer>${foot}</body></html>`;
}
const single = (around: Parameters<typeof page>[2], main = item(1)) => ({
	'/tide/': page('single postid-1', main, around),
});

/** A site of one post, whose public side is given by URL. */
function harbour(served: Record<string, string>, source: Partial<SourceSite> = {}) {
	const all: Record<string, string> = {
		'/': page('home blog', item(1)),
		...single({}),
		'404': page('error404', 'Nothing', { head: '<meta name="description" content="Lost">' }),
		[`${THEME}/style.css?ver=1`]: 'body{margin:0}',
		...served,
	};
	const asked: string[] = [];
	const get = async (url: string): Promise<PublicAnswer> => {
		asked.push(url.replace(HOME, ''));
		const text = all[url] ?? all[url.replace(HOME, '')] ?? (url.startsWith(HOME) ? 'absent' : 'offline');
		if (/^(?:absent|failed|offline)$/.test(text)) return text as PublicFailure;
		return { url: new URL(url, HOME).href, digest: hashOf(text), type: '', body: () => Buffer.from(text) };
	};
	const post = {
		id: 1,
		slug: 'tide',
		title: 'Tide',
		link: `${HOME}/tide/`,
		content: TEXT,
		isRendered: true,
		date: '2024-03-01T10:00:00',
	};
	const load = () => ({
		settings: { home: HOME, title: 'Harbour' },
		entries: [post],
		postTypes: [{ name: 'post', isPublic: true }],
		publicSite: { page: get, file: get, notFoundPage: () => get('404') },
		...source,
	});
	return { name: 'harbour', load, asked, post };
}

describe('files', () => {
	test('are copied with what they refer to, under the base, and modules may import each other', async () => {
		const site = harbour({
			...single({
				head: `<script type="module" src="https://cdn.example/wp-content/themes/t/a.js" integrity="x"></script>`,
			}),
			[`${THEME}/style.css?ver=1`]: '@import "parts/b.css" print;a{background:url(gone.png)}',
			[`${THEME}/parts/b.css`]: '@font-face{src:url(../f.woff2?v=1#f)}',
			[`${THEME}/f.woff2?v=1`]: 'font',
			[`${THEME}/a.js`]: 'import "./b.js"; load("tabs.0123456789abcdef.js")',
			[`${THEME}/b.js`]: `import "./a.js"; fetch("${HOME}/wp-json/")`,
			[`${THEME}/tabs.0123456789abcdef.js`]: 'chunk',
		});
		const built = await publish(
			site,
			{},
			{ urls: createUrls({ base: '/blog', trailingSlash: 'ignore', format: 'directory' }) },
		);
		const { head } = await built.page('tide');
		const [folder, name] = ['/blog/_gutenberg/site/wp-content/themes/t', 'site/wp-content/themes/t'];
		const unhashed = async (file: string) => (await built.asset(`${name}/${file}`)).replace(/\.[\da-f]{12}\./g, '.');
		expect(await unhashed('style.')).toBe(
			`@import url('${folder}/parts/b.css') print;a{background:url('${folder}/gone.png')}`,
		);
		expect(await unhashed('parts/b.')).toBe(`@font-face{src:url('${folder}/f.woff2#f')}`);
		expect(await unhashed('b.')).toBe(`import "${folder}/a.js"; fetch("/blog/wp-json/")`);
		expect(await unhashed('tabs.0123456789abcdef.js')).toBe('chunk');
		expect(head).toContain(`<script type="module" src="${/"(.*?)"/.exec(await built.asset(`${name}/b.`))![1]}">`);
		expect(head.match(/stylesheet/g)).toHaveLength(1);
	});

	test("hold the global styles once, while the rules of a page's own blocks follow them inline", async () => {
		const shared = `${'.has-a-color{color: var(--wp--preset--color--a) !important;}'.repeat(200)}\n`;
		const styles = (own: string) => ({ head: `<style id="global-styles-inline-css">${shared}${own}</style>` });
		const built = await publish(
			harbour({ '/': page('home blog', item(1), styles('')), ...single(styles(':where(.wp-block-quote){top:0}')) }),
		);
		const [file] = /<link[^>]*global-styles\.[^>]*>/.exec((await built.page('')).head)!;
		expect((await built.page('tide')).head).toContain(`${file}<style>:where(.wp-block-quote){top:0}</style>`);
		expect(await built.asset('site/global-styles.')).toBe(shared);
	});

	test('a rebuild makes a frame again only if its page or one of its files has changed', async () => {
		const root = temporaryFolder();
		const build = async (font: string) => {
			const files = { [`${THEME}/style.css?ver=1`]: 'a{src:url(f.woff2)}', [`${THEME}/f.woff2`]: font };
			const built = await publish(harbour(files), { pages: { dates: false } }, { root });
			const { head } = await built.page('tide');
			await built.finish();
			return { head, reused: built.publication.rendered.cache.reused };
		};
		const [first, same, changed] = [await build('one'), await build('one'), await build('two')];
		expect(same.head).toBe(first.head);
		expect(changed.head).not.toBe(first.head);
		expect(same.reused - changed.reused).toBe(2);
	});

	test("a third party's stylesheet is copied where it can be, stays if it is trusted, and is otherwise left out", async () => {
		const url = 'https://fonts.example/css?family=Tide';
		const pages = single({
			head: `<link rel="preconnect" href="https://fonts.example"><link rel="stylesheet" href="${url}">`,
		});
		const copied = await publish(harbour({ ...pages, [url]: 'a{}' }));
		expect((await copied.page('tide')).head).toContain('/_gutenberg/site/fonts.example/css.');
		const trusted = await publish(harbour(pages), { sanitize: { trustedHosts: ['fonts.example'] } });
		expect((await trusted.page('tide')).head).toContain(url);
		const other = await publish(harbour(pages));
		expect((await other.page('tide')).head).not.toContain('fonts.example');
		expect(other.findings()).toContain('frame-third-party fonts.example');
	});
});

test('what needs WordPress or a third party is left out, and named once', async () => {
	const head = `<meta name="generator" content="WordPress"><link rel="shortlink" href="${HOME}/?p=1"><script>gtag('js')</script>
		<script id="chat-js-extra">var chat = {}</script><script id="chat-js" src="https://chat.example/a.js"></script>`;
	const foot = `<div id="wpadminbar"></div><form action="${HOME}/wp-login.php"></form><script>var menu = {"nonce":"12ab34cd56"}</script>
		<noscript><iframe src="https://www.googletagmanager.com/ns.html"></iframe></noscript>`;
	const built = await publish(harbour(single({ head, foot })));
	const tide = await built.page('tide');
	expect(tide.head).not.toMatch(/generator|shortlink|<script/);
	expect(tide.html.split('</footer>')[1]!.trim()).toBe('<script>var menu = {"nonce":""}</script>');
	const kinds = ['admin-bar', 'api-links', 'generator', 'login-form', 'nonces', 'trackers'].map(
		(it) => `frame-left-out ${it}`,
	);
	expect(built.findings()).toEqual(expect.arrayContaining([...kinds, 'frame-third-party chat.example']));
});

describe('what authors and readers wrote', () => {
	test.each([
		['in a list', item(1, `${TEXT}<img src="data:," onerror="bad()"><script>bad()</script>`)],
		['in a list that marks no entries', '<div><script>bad()</script></div>'],
		['past a stray closing tag', item(1, `${TEXT}</div></article><script>bad()</script>`)],
	])('runs no script %s', async (_, main) => {
		const { post } = harbour({});
		const entries = [{ ...post, content: `${TEXT}</div></article><script>bad()</script>` }];
		const site = harbour({ '/': page('home blog', main, { foot: '<script>good()</script>' }) }, { entries });
		expect((await (await publish(site)).page('')).html.match(/bad|good/g)).toEqual(['good']);
	});

	test('a comment runs none, whatever the options', async () => {
		const site = harbour(single({}, `${item(1)}<ol><li id="comment-3"><script>bad()</script>Calm</li></ol>`));
		expect((await (await publish(site, { sanitize: false })).page('tide')).html).toContain(
			'<li id="comment-3">Calm</li>',
		);
	});

	test('gets its components, on its page and in a list', async () => {
		const content = '<div class="wp-block-acme-gauge">4 m</div>';
		const { post } = harbour({});
		const site = harbour(
			{ '/': page('blog', item(1, content)), ...single({}, item(1, content)) },
			{ entries: [{ ...post, content }] },
		);
		const built = await publish(site, { blocks: [{ name: 'acme/gauge', component: './Gauge.astro' }] });
		for (const route of ['', 'tide']) expect((await built.page(route)).html.match(/<x-component/g)).toHaveLength(1);
	});

	test("keeps a builder's own rows where the API gives only its tags", async () => {
		const rows = `<div class="et_pb_section"><div class="et_pb_text">${TEXT}</div></div>`;
		const content = `<p>[et_pb_section][et_pb_text]</p>${TEXT}<p>[/et_pb_text][/et_pb_section]</p>`;
		const built = await publish(harbour(single({}, item(1, rows)), { entries: [{ ...harbour({}).post, content }] }));
		expect((await built.page('tide')).html).toContain(rows);
		expect(built.findings()).not.toContain('frame-content not-found');
	});

	test('stays as WordPress shows it where the content is not found', async () => {
		const fields = `<section>${Array.from({ length: 20 }, (_, index) => `field${index}`).join(' ')}</section>`;
		const built = await publish(harbour(single({}, fields)));
		expect((await built.page('tide')).html).toContain(fields);
		expect(built.findings()).toContain('frame-content not-found');
	});

	test('an entry of which only a teaser is published shows no more in a list or on its page', async () => {
		const whole = `<p>${Array.from({ length: 20 }, (_, index) => `SECRET${index}`).join(' ')}</p>`;
		const list = `${item(1, whole)}<li class="post-1 type-post">${whole}</li>`;
		const site = harbour({ '/': page('blog', list), ...single({}, item(1, whole)) });
		const source = site.load();
		const built = await publish({
			...site,
			load: () => ({ ...source, publicSite: { ...source.publicSite, withheld: [1] } }),
		});
		const [home, tide] = [await built.page(''), await built.page('tide')];
		expect(home.html).toContain(TEXT);
		expect(home.html + tide.html).not.toContain('SECRET');
	});

	test('an entry that is not published is in no list or menu, though its archive has a page', async () => {
		const unmarked = `<article><h2>${link('/locked/', 'SECRET')}</h2><p>SECRET</p></article>`;
		const site = harbour({
			'/': page('blog', `${item(1)}${item(2, 'SECRET')}${unmarked}<ul><li>${link('/locked/', 'SECRET')}</li></ul>`),
			'/locked/': page('single single-post postid-3', `<form class="post-password-form"></form>${link('/tag/rare/')}`),
			'/tag/rare/': page('archive tag', item(3, 'SECRET', 'post-password-required')),
		});
		const built = await publish(site);
		expect(built.routes).not.toContain('locked');
		for (const route of ['', 'tag/rare']) expect((await built.page(route)).html).not.toMatch(/SECRET|locked|BUILT-IN/);
	});
});

describe('pages', () => {
	test('those that only WordPress has are added, also where `pages` moves their archive', async () => {
		const site = harbour({
			'/': page('blog', item(1) + link('/page/2/')),
			'/page/2/': page(
				'blog paged',
				link('/page/3/') + link('/tide/comment-page-1/#comment-3') + link('/author/gone/'),
			),
			'/page/3/': page('blog paged', 'Last'),
			'/tide/comment-page-1/': page('single postid-1', item(1)),
			'/author/gone/': page('archive author', ''),
		});
		const built = await publish(site, {
			pages: { home: '/news/', authors: false, dates: false, types: { post: '/log/%postname%/' } },
		});
		expect(built.routes.toSorted()).toEqual([
			'log/tide',
			'log/tide/comment-page-1',
			'news',
			'news/page/2',
			'news/page/3',
		]);
		expect((await built.page('news/page/2')).html).toMatch(
			/"\/news\/page\/3\/".*"\/log\/tide\/comment-page-1\/#comment-3"/,
		);
		expect((await built.page('log/tide')).html).toContain(TEXT);
	});

	test("a type's archive is asked for by its query where permalinks are plain, and names no file of WordPress's", async () => {
		const head = `<style>p{margin:0}\n/*# sourceURL=${THEME}/p.css */\n</style>`;
		const { post } = harbour({});
		const site = harbour(
			{ '/?post_type=boat': page('archive', 'The fleet', { head }) },
			{
				entries: [
					{ ...post, link: `${HOME}/?p=1` },
					{ ...post, id: 2, type: 'boat', link: `${HOME}/?boat=tide` },
				],
				postTypes: [{ name: 'boat', isPublic: true, archiveLink: '/fleet/' }],
			},
		);
		const fleet = await (await publish(site)).page('fleet');
		expect(fleet.html).toContain('The fleet');
		expect(fleet.head).toContain('<style>p{margin:0}\n</style>');
	});

	test('/page/1/ stays where WordPress serves it, and no link leads there', async () => {
		const built = await publish(harbour({ '/': page('blog', link('/page/1/')), '/page/1/': page('blog', 'Again') }));
		expect((await built.page('')).html).toContain('<main><a href="/">');
		expect((await built.page('page/1')).html).toContain('Again');
	});

	test('the parts of a split build have them all between them', async () => {
		const site = harbour({ '/': page('blog', link('/page/2/')), '/page/2/': page('blog paged', '') });
		const parts = await Promise.all(['1/2', '2/2'].map((shard) => publish(site, { shard })));
		expect(parts.flatMap(({ routes }) => routes).sort()).toEqual((await publish(site)).routes.sort());
	});

	test('one that WordPress lacks gets the built-in template in a frame that says nothing of another page', async () => {
		const built = await publish(harbour({}));
		const { html, head, title, bodyAttributes } = await built.page('2024');
		expect(html).toMatch(/<\/header><main[^>]*>BUILT-IN<\/main><footer>/);
		expect([title, bodyAttributes.class]).toEqual(['2024 | Harbour', '']);
		expect(head).not.toContain('Lost');
		expect(head.match(/stylesheet/g)).toHaveLength(1);
	});

	test("a page of the user's own is the menu's current item, and a part comes with the theme's CSS", async () => {
		const { publication } = await publish(harbour({}), { layout: undefined });
		const { header, title } = await publication.around('/contact/', 'Contact');
		expect(title).toBe('Contact | Harbour');
		expect(header.join('').match(/<li[^>]*current[^>]*><a[^>]*>/g)).toEqual([
			'<li class="menu-item current-menu-item"><a href="/contact/" aria-current="page">',
		]);
		const { segments, head } = await publication.part('footer', '/tide/');
		expect([segments, head.map(({ tag }) => tag)]).toEqual([['<footer>Foot</footer>'], ['link']]);
		await expect(publication.part('banner', '/')).rejects.toThrow('no part "banner"');
	});

	test("a draft's frame is another entry's, and does not give its address away", async () => {
		const { post } = harbour({});
		const head = '<meta name="referrer" content="unsafe-url"><script src="https://plausible.io/js/script.js"></script>';
		const site = harbour(single({ head }), {
			entries: [post, { id: 2, slug: 'draft', title: 'Draft', content: 'New' }],
		});
		const built = await publish(site, { sanitize: { trustedHosts: ['plausible.io'] } });
		expect((await built.page('tide')).head).toMatch(/unsafe-url.*plausible/);
		const draft = await built.page('draft', true);
		expect([draft.title, draft.bodyAttributes.class, draft.main]).toEqual(['Draft | Harbour', 'single', undefined]);
		expect(draft.head).not.toMatch(/unsafe-url|plausible/);
	});

	test('`astro dev` asks for a page only when it is shown', async () => {
		const site = harbour({});
		const built = await publish(site, {}, { isDev: true } as Partial<Project>);
		expect(site.asked).not.toContain('/tide/');
		expect((await built.page('tide')).html).toContain(TEXT);
	});

	test.each([
		['offline', "network is 'none'"],
		['absent', 'shows a visitor no pages'],
		['failed', 'did not answer'],
	])('a site whose pages are all %s gets an error that says so', async (failure, message) => {
		await expect(publish(harbour({ '/': failure, '/tide/': failure, '404': failure }))).rejects.toThrow(message);
	});
});

test("build.assetsPrefix reaches a theme's files and what they refer to, but not a sprite, and renames a warm cache's copies", async () => {
	const foot = `<svg><use href="${THEME}/icons.svg#up"/></svg>`;
	const site = harbour({
		...single({ foot }),
		[`${THEME}/style.css?ver=1`]: '@font-face{src:url(tide.woff2)}',
		[`${THEME}/tide.woff2`]: 'wOF2',
		[`${THEME}/icons.svg`]: '<svg xmlns="http://www.w3.org/2000/svg"/>',
	});
	const root = temporaryFolder();
	const plain = await publish(site, {}, { root });
	await plain.page('tide');
	plain.publication.rendered.cache.save();
	const { page, publication } = await publish(site, {}, { root, assetsPrefix: '//cdn.example/files/' });
	const { head, html } = await page('tide');
	const sheet = /href="https:\/\/cdn\.example\/files\/_gutenberg\/(site\/[^"]+\.css)"/.exec(head)![1]!;
	const css = readFileSync((await publication.open.environment.assets.ensure(sheet))!, 'utf8');
	expect(css).toMatch(/https:\/\/cdn\.example\/files\/_gutenberg\/site\/.*tide\.\w+\.woff2/);
	expect(html).toMatch(/<use href="\/_gutenberg\/site\/[^"]+\.svg#up"/);
});
