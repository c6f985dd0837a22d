import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { temporaryFolder, testEngine } from '../../support/engine.ts';
import { startWordPress, type WordPress } from '../../wordpress/index.ts';
import { type Proxy as BadHost, type Fault, type Passing, type Reply, startProxy } from '../../wordpress/proxy.ts';
import { cachedText, failure, load, type Trial } from './support.ts';

type Who = 'editor' | 'visitor';
type Match = (request: Passing) => unknown;

let wordpress: WordPress;
let proxy: BadHost;
let ids: Record<string, number>;
const good = {} as Record<Who, Awaited<ReturnType<typeof load>>>;

const accountOf = (who: Who) => (who === 'editor' ? wordpress.editor : undefined);
const sync = (who: Who, trial?: Trial) => load(proxy.origin, { account: accountOf(who), ...trial });
const fail = (who: Who, trial?: Trial) => failure(proxy.origin, { account: accountOf(who), ...trial });

/** A copy of the cache of a healthy sync. */
function warm(who: Who) {
	const cacheDir = temporaryFolder();
	cpSync(good[who].cacheDir, cacheDir, { recursive: true });
	return { cacheDir };
}

const page = (status: number, html: string): Reply => ({ status, body: `<!doctype html><html>${html}</html>` });
const FORBIDDEN = page(403, '<h1>403 Forbidden</h1>');
const CHALLENGE = page(200, '<title>Checking your browser</title>');
const REFUSED = { status: 403, body: '{"code":"rest_forbidden","message":"No.","data":{"status":403}}' };
const EMPTY = { body: '[]' };
const REFUSALS: [string, Reply][] = [
	["a server's 403", FORBIDDEN],
	["WordPress's 403", REFUSED],
	['a challenge with a 200', CHALLENGE],
	['an unknown page with a 200', page(200, '<script src="/aes.js"></script>')],
];

const always =
	(match: Match, reply: Reply): Fault =>
	(request) =>
		match(request) ? reply : undefined;

function once(match: Match, reply: Reply): Fault {
	let count = 0;
	return always((request) => match(request) && count++ === 0, reply);
}

/** With the fault, the site is two days on, so that a sync reads everything again. */
const later =
	(fault?: Fault): Fault =>
	async (request) => {
		const reply = (await fault?.(request)) ?? (await request.forward());
		return { ...reply, headers: { ...reply.headers, date: new Date(Date.now() + 2 * 86_400_000).toUTCString() } };
	};

const isLoggedOut: Match = ({ headers }) => !headers.authorization;
const isCheck: Match = (request) => isLoggedOut(request) && request.url.search.includes('content.rendered');
const isCommentsPage2: Match = ({ route, url }) =>
	route === 'wp/v2/comments' && url.searchParams.get('offset') === '99';
const isLoopPage3: Match = ({ url }) => url.searchParams.get('query-3-page') === '3';
const isSheet: Match = ({ url }) => url.pathname.endsWith('/twentytwentyfour/style.css');
const isPage: Match = ({ route, url }) => route === undefined && !/\.\w+$/.test(url.pathname);
const isRoute =
	(name: string): Match =>
	({ route }) =>
		route === name;

beforeAll(async () => {
	const script = (name: string) => readFileSync(join(import.meta.dirname, name), 'utf8');
	wordpress = await startWordPress();
	wordpress.writeFile('wp-content/mu-plugins/members.php', script('../../recover/members-plugin.php'));
	wordpress.writeFile(
		'wp-content/mu-plugins/vault.php',
		`<?php add_action('init', fn () => register_post_type('vault', ['public' => true, 'show_in_rest' => true, 'supports' => ['title']]));
		add_action('wp_enqueue_scripts', fn () => wp_enqueue_style('twentytwentyfour-style', get_stylesheet_uri()));`,
	);
	wordpress.writeFile(
		'wp-content/themes/twentytwentyfour/style.css',
		'/*\nTheme Name: Test\nVersion: 1\n*/.own{top:1px}',
	);
	ids = await wordpress.run(script('guarded-site.php'));
	proxy = await startProxy(wordpress.url, { remembers: true });
	for (const who of ['editor', 'visitor'] as const) good[who] = await sync(who);
});
beforeEach(() => proxy.use());
afterAll(async () => {
	proxy.close();
	await wordpress.close();
});

describe('a healthy sync', () => {
	test('has all that the other tests could lose', () => {
		const { editor, visitor } = good;
		expect([editor.warnings, visitor.warnings]).toEqual([[], []]);
		expect(editor.site.comments).toHaveLength(252);
		expect(editor.site.menus[0]!.items).toHaveLength(2);
		expect(editor.site.theme.ownCss).toContain('.own{top:1px}');
		expect(editor.entry('teased')!.content).toContain('Join to read on');
		expect(visitor.entry('list')!.rendering!.lists!['query-3']).toHaveLength(4);
		expect(JSON.stringify(visitor.site.theme.stylesheets)).toContain('.own{top:1px}');
	});

	describe.each(['editor', 'visitor'] as const)('as the %s', (who) => {
		test('leaves out an entry with a password, of a type that has neither content nor an excerpt', () => {
			expect(good[who].site.entries.filter(({ type }) => type === 'vault').map(({ slug }) => slug)).toEqual(['key']);
		});

		test('stores no term that only a draft has', () => {
			expect(cachedText(good[who].cacheDir)).not.toMatch(/merger/i);
		});

		test("stores no one's address", () => {
			expect(cachedText(good[who].cacheDir)).not.toMatch(/secret|avatar\/[\da-f]{32}/i);
		});
	});

	test('keeps an empty term that a menu leads to', () => {
		expect(good.editor.site.terms.map(({ name }) => name)).toContain('Soon');
	});

	test('gives an author whose name is an address the same name and archive in finished HTML as elsewhere', async () => {
		const { html } = await (await testEngine(good.visitor.source, { images: false })).renderEntry(ids.signed!);
		expect(html).not.toMatch(/secret/i);
		expect(html).toContain(`by Author ${ids.writer}`);
		expect(html).toContain(`href="/author/author-${ids.writer}/"`);
		expect(html).toContain('Anonymous');
		expect(html).not.toContain('gravatar.com');
		expect(html).toContain('Write to desk@mail.example');
	});

	test('has the pictures in finished HTML once Gravatar is chosen', async () => {
		const { entry } = await sync('visitor', { ...warm('visitor'), avatars: 'gravatar' });
		expect(entry('signed')!.content).toMatch(/gravatar\.com\/avatar\/[\da-f]{32}/);
	});

	test("takes a password from the entry's classes where WordPress has them", async () => {
		proxy.use(async ({ url, forward }) => {
			if (url.searchParams.has('search') && url.pathname.endsWith('/vault')) return FORBIDDEN;
			if (!url.search.includes('class_list')) return undefined;
			const reply = await forward();
			const classes = ({ id }: any) => (id === good.visitor.entry('key')!.id ? ['hentry'] : ['post-password-required']);
			return {
				...reply,
				body: JSON.stringify(JSON.parse(reply.body).map((it: any) => ({ ...it, class_list: classes(it) }))),
			};
		});
		expect((await sync('visitor')).site).toEqual(good.visitor.site);
	});

	test('leaves out, with a warning, the entries whose passwords nothing tells', async () => {
		proxy.use(always(({ route, url }) => route === 'wp/v2/vault' && url.searchParams.has('search'), FORBIDDEN));
		const { site, warnings } = await sync('visitor');
		expect(site.entries.filter(({ type }) => type === 'vault')).toEqual([]);
		expect(warnings).toEqual([expect.stringContaining('whether 2 of the type "vault" have a password')]);
	});
});

describe.each(REFUSALS)('%s', (_name, reply) => {
	test.each<[string, Who, Match]>([
		['the logged-out check', 'editor', isCheck],
		['page 2 of the comments', 'editor', isCommentsPage2],
		['the menus', 'editor', isRoute('wp/v2/menus')],
		['the block types', 'editor', isRoute('wp/v2/block-types')],
		['page 3 of a query loop', 'visitor', isLoopPage3],
		["an entry's page", 'visitor', (request) => isPage(request) && request.url.pathname !== '/'],
		['the home page', 'editor', isPage],
		['a stylesheet', 'visitor', isSheet],
	])('loses nothing if it comes once, for %s', async (_place, who, match) => {
		proxy.use(once(match, reply));
		const { site, warnings } = await sync(who);
		expect([proxy.log.some(({ body }) => body === reply.body), warnings]).toEqual([true, []]);
		expect(site).toEqual(good[who].site);
	});

	test.each<[string, Who, Match]>([
		['the logged-out check', 'editor', isCheck],
		['page 2 of the comments', 'editor', isCommentsPage2],
		['page 3 of a query loop', 'visitor', isLoopPage3],
	])('fails a first sync that had begun to read %s', async (_place, who, match) => {
		const cacheDir = temporaryFolder();
		proxy.use(always(match, reply));
		expect(await fail(who, { cacheDir })).toContain('It could be read before');
		expect(readdirSync(cacheDir)).toEqual([]);
	});

	test('to all that is logged out fails a later sync, and leaves its cache', async () => {
		const { cacheDir } = warm('editor');
		proxy.use(later(always(isLoggedOut, reply)));
		expect(await fail('editor', { cacheDir })).toMatch(/could be read before.*closed on purpose, delete /);
		expect(cachedText(cacheDir)).toBe(cachedText(good.editor.cacheDir));
	});

	test.each<[string, Who, Match, RegExp]>([
		['page 2 of the comments', 'editor', isCommentsPage2, /the comments of the last sync/],
		['the menus', 'editor', isRoute('wp/v2/menus'), /the menus of the last sync/],
		['the menu items', 'editor', isRoute('wp/v2/menu-items'), /the menus of the last sync/],
		['the authors', 'editor', isRoute('wp/v2/users'), /the authors of the last sync/],
		['the home page', 'editor', isPage, /styles are those of the last sync/],
		["the theme's stylesheet", 'editor', isSheet, /style\.css.* styles are those of the last sync/],
		['the public pages', 'visitor', isPage, /styles of the last sync/],
		['a stylesheet', 'visitor', isSheet, /style\.css.* styles of the last sync/],
	])('keeps the last sync, with a warning, for %s', async (_place, who, match, warning) => {
		const { cacheDir } = warm(who);
		proxy.use(later(always(match, reply)));
		const { site, warnings } = await sync(who, { cacheDir });
		expect(site).toEqual(good[who].site);
		expect(warnings.join('\n')).toMatch(warning);
		proxy.use(later());
		expect(await sync(who, { cacheDir })).toMatchObject({ site: good[who].site, warnings: [] });
	});
});

test.each<[string, Who, Match, Reply]>([
	['the menus', 'editor', isRoute('wp/v2/menus'), REFUSED],
	['the comments', 'editor', isRoute('wp/v2/comments'), REFUSED],
	["the theme's stylesheet", 'editor', isSheet, FORBIDDEN],
	['the public pages', 'visitor', isPage, FORBIDDEN],
	['a stylesheet', 'visitor', isSheet, CHALLENGE],
])('a first sync without %s warns, and the next has it all', async (_place, who, match, reply) => {
	proxy.use(always(match, reply));
	const { cacheDir, warnings } = await sync(who);
	expect(warnings).not.toEqual([]);
	proxy.use();
	expect((await sync(who, { cacheDir })).site).toEqual(good[who].site);
});

test.each([
	["the server's 404", page(404, 'Not Found')],
	["a security plugin's 403", page(403, '<div class="wp-die-message">Locked out</div>')],
])("an entry's page that gets %s keeps its styles, with a warning", async (_name, reply) => {
	proxy.use(later(always(({ url }) => url.pathname.endsWith('/signed/'), reply)));
	const { site, warnings } = await sync('visitor', warm('visitor'));
	expect([site, warnings]).toEqual([good.visitor.site, [expect.stringContaining('/signed/')]]);
});

test('a stylesheet that is gone for a while is kept, with a warning', async () => {
	proxy.use(later(always(isSheet, page(404, 'Not Found'))));
	const { site, warnings } = await sync('visitor', warm('visitor'));
	expect([site, warnings]).toEqual([good.visitor.site, [expect.stringContaining('style.css')]]);
});

describe('a site that is closed to visitors from the start', () => {
	test.each<[string, Reply]>([
		['a 403', FORBIDDEN],
		['a login', { status: 401, body: '{"code":"rest_login_required","message":"Log in."}' }],
	])('by %s builds with a warning each time, and is checked as soon as it opens', async (_name, reply) => {
		proxy.use(always(isLoggedOut, reply));
		const { cacheDir, warnings, entry } = await sync('editor');
		expect(entry('fourth')!.content).toMatch(/^(?!.*Marked).*Open to all/);
		const warning = expect.stringContaining("The check for members' text could not be made");
		expect(warnings).toContainEqual(warning);
		expect((await sync('editor', { cacheDir })).warnings).toContainEqual(warning);
		proxy.use();
		expect(await sync('editor', { cacheDir })).toMatchObject({ site: good.editor.site, warnings: [] });
		expect(cachedText(cacheDir)).not.toContain('SECRET');
	});

	test('is checked by its pages if only the API is closed, and fails if one of those is refused', async () => {
		const isApi: Match = (request) => isLoggedOut(request) && request.route !== undefined;
		proxy.use(always(isApi, FORBIDDEN));
		const { cacheDir, warnings } = await sync('editor');
		expect(warnings).toEqual([]);
		expect(cachedText(cacheDir)).not.toContain('SECRET');
		proxy.use(always((request) => isApi(request) || request.url.pathname.endsWith('/teased/'), FORBIDDEN));
		expect(await fail('editor')).toMatch(/teased\/ did not answer, so it is not known/);
	});

	test.each([CHALLENGE, page(403, 'Blocked by Wordfence')])('is not what a firewall that says so is', async (reply) => {
		proxy.use(always(isLoggedOut, reply));
		expect(await fail('editor')).toMatch(/firewall page.*visitorCheck: false/);
		expect((await sync('editor', { visitorCheck: false })).entry('open')).toBeDefined();
	});
});

describe('`200 []` without X-WP-Total', () => {
	const routes = ['posts', 'pages', 'comments', 'categories', 'users', 'menus', 'taxonomies', 'themes'];

	test.each(routes)('loses nothing if it comes once, for %s', async (name) => {
		proxy.use(once(isRoute(`wp/v2/${name}`), EMPTY));
		expect((await sync('editor')).site).toEqual(good.editor.site);
	});

	test('loses no entry if it comes in the place of the bodies', async () => {
		proxy.use(once(({ url }) => url.search.includes('content.raw'), EMPTY));
		expect((await sync('editor')).site).toEqual(good.editor.site);
	});

	test('fails the sync if it stays, and leaves the cache', async () => {
		const { cacheDir } = warm('editor');
		proxy.use(always(isRoute('wp/v2/posts'), EMPTY));
		for (const trial of [{}, { cacheDir }]) expect(await fail('editor', trial)).toContain('without the X-WP-Total');
		expect(cachedText(cacheDir)).toBe(cachedText(good.editor.cacheDir));
	});

	test('is noticed on a host that strips that header from every answer', async () => {
		const stripped =
			(fault?: Fault): Fault =>
			async (request) => {
				const { headers, ...reply } = (await fault?.(request)) ?? (await request.forward());
				return { ...reply, headers: headers?.link ? { link: headers.link } : {} };
			};
		proxy.use(stripped(once(isRoute('wp/v2/posts'), EMPTY)));
		const { site, cacheDir } = await sync('editor');
		expect(site).toEqual(good.editor.site);
		proxy.use(stripped(always(isRoute('wp/v2/posts'), EMPTY)));
		expect(await fail('editor', { cacheDir })).toContain('It could be read before');
	});
});

test('a cache of version 3 builds offline, and a sync reuses nothing that a refusal may have put in it', async () => {
	const { cacheDir } = warm('editor');
	const file = join(cacheDir, readdirSync(cacheDir)[0]!);
	const [, { readable, ...snapshot }, ...entries] = readFileSync(file, 'utf8')
		.split('\n')
		.slice(0, -1)
		.map((line) => JSON.parse(line));
	const withSecret = (all: any[]) => all.map((it) => (it.id === ids.open ? { ...it, content: 'SECRET' } : it));
	const body = [{ version: 3 }, snapshot, ...withSecret(entries)].map((it) => `${JSON.stringify(it)}\n`).join('');
	writeFileSync(file, body + createHash('sha256').update(body).digest('hex'));

	expect((await sync('editor', { cacheDir, network: 'none' })).site).toEqual({
		...good.editor.site,
		entries: withSecret(good.editor.site.entries),
	});
	proxy.use(always(isRoute('wp/v2/comments'), REFUSED));
	expect((await sync('editor', { cacheDir })).site).toEqual(good.editor.site);
});
