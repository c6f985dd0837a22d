import { afterAll, describe, expect, test } from 'vitest';
import { parseLiveOptions } from '../../content-adapters/live/connection/options.ts';
import { createSession } from '../../content-adapters/live/connection/session.ts';
import { createPublicSite } from '../../content-adapters/live/public-pages/public-site.ts';
import { withEarlierLinks } from '../../content-adapters/live/sync/earlier-links.ts';
import { adapterContext } from '../content-adapters/live/support.ts';
import { temporaryFolder } from '../support/engine.ts';
import { listen } from '../support/listen.ts';
import { build, HOME, linesWith, linking, post, siteOf, targetOf } from './support.ts';

let lastId = 0;
/** In the shape that Redirection 5.4.2 sends and exports. */
const item = (url: string, to: string | null, more: object = {}, flags: object = {}) => ({
	...{ id: ++lastId, url, position: lastId, group_id: 1, enabled: true, regex: url.startsWith('^'), match_type: 'url' },
	...{ action_code: to ? 301 : 410, action_type: to ? 'url' : 'error', action_data: to && { url: to } },
	match_data: { source: { flag_query: 'exact', flag_case: true, flag_trailing: true, ...flags } },
	...more,
});
const GROUPS = [
	{ id: 1, enabled: true },
	{ id: 2, enabled: false },
];

function fromFile(name: string, contents: string | Uint8Array, site = siteOf()) {
	return build({ redirects: { rules: `./${name}`, formats: ['netlify'] } }, { files: { [name]: contents }, site });
}
const fromJson = (redirects: object[], site?: any) =>
	fromFile('rules.json', JSON.stringify({ groups: GROUPS, redirects }), site);

/** What the rules make of each address, as the status and where it ends. */
async function answers(redirects: object[], ...links: string[]) {
	const { site } = await fromJson(redirects);
	return links.map((link) => {
		const found: any = site.locate(HOME + link);
		return found.rule ? `${found.rule.status} ${found.rule.url ?? found.path + found.rest}` : '-';
	});
}

describe("Redirection's rules", () => {
	test('mind case and the last slash only if they say so', async () => {
		const strict = item('/strict/', '/one/', {}, { flag_case: false, flag_trailing: false });
		expect(await answers([item('/loose/', '/one/'), strict], '/LOOSE', '/strict/', '/strict', '/Strict/')).toEqual([
			'301 /one/',
			'301 /one/',
			'-',
			'-',
		]);
	});

	test('match a query in any order, and refuse, drop or pass other parameters', async () => {
		const rules = ['exact', 'ignore', 'pass'].map((mode) =>
			item(`/${mode}?a=1&b=2`, '/one/', {}, { flag_query: mode }),
		);
		expect(
			await answers(
				rules,
				'/exact?b=2&a=1',
				'/exact?a=1&b=2&c=3',
				'/ignore?a=1&b=2&c=3',
				'/pass?a=1&b=2&c=3',
				'/pass?a=1',
			),
		).toEqual(['301 /one/', '-', '301 /one/', '301 /one/?a=1&b=2&c=3', '-']);
	});

	test('are tried by position, without those that are off', async () => {
		const rules = [
			item('/a/', '/one/', { position: 900 }),
			item('^/a/$', '/two/', { position: 800 }),
			item('/off/', '/one/', { enabled: false }),
			item('/group/', '/one/', { group_id: 2 }),
		];
		expect(await answers(rules, '/a/', '/off/', '/group/')).toEqual(['301 /two/', '-', '-']);
	});

	test("replace what a pattern matched, as PHP's do", async () => {
		const rules = [
			item('^/docs', '/help'),
			item('^/(?P<year>[[:digit:]]+)-(.*)\\z', '/\\2'),
			item('\\.htm$', '/', { regex: true }),
		];
		expect(await answers(rules, '/docs/a/', '/2019-one/', '/two.htm')).toEqual([
			'301 /help/a/',
			'301 /one/',
			'301 /two/',
		]);
	});

	test('can spare an address, or be only for a missing one', async () => {
		const { entries, files } = await fromJson([
			item('/two/', null, { action_type: 'nothing' }),
			item('^/t.*', null),
			item('^/.*', '/', { match_type: 'page', action_data: { page: '404', url_from: '/one/' } }),
		]);
		expect(entries).toEqual(['two', 'one']);
		expect(linesWith(files._redirects, /^\/\* /)).toEqual(['/* /one/ 301']);
	});

	test("have WordPress's folder, which the new site has not", async () => {
		const home = `${HOME}/blog`;
		const site = siteOf({
			settings: { home },
			entries: [1, 2].map((id) => post(id, `p${id}`, { link: `${home}/p${id}/` })),
		});
		const { files } = await fromJson(
			[item('/blog/p2/', '/blog/p1/'), item('/blog/out/', '/shop/'), item('^/blog/a/(.*)', '/blog/b/$1')],
			site,
		);
		expect(linesWith(files._redirects, /^\/(?:p2|out|a)\//)).toEqual([
			'/p2/ /p1/ 301!',
			`/out/ ${HOME}/shop/ 301!`,
			'/a/* /b/:splat 301',
		]);
	});

	test('are reported if they need a server, and a page for members is still withdrawn', async () => {
		const { said, entries, files } = await fromJson([
			item('/one/', '/x/', { match_type: 'referrer', action_data: { url_from: '/x/', url_notfrom: '' } }),
			item('/two/', '/x/', { match_type: 'login', action_data: { logged_in: '', logged_out: '/one/' } }),
			item('/a/', '/one/', { action_type: 'pass' }),
			item('/b/', '/u/[userid]'),
			item('^/c/\\p{L}+', '/one/'),
			item('/d/', 'javascript:alert(1)'),
		]);
		expect(said('redirect-not-static').map((it) => it.split(' ')[3])).toEqual([
			'/a/',
			'/b/',
			'/d/',
			'/one/',
			'/two/',
			'^/c/\\p{L}+',
		]);
		expect([entries, linesWith(files._redirects, /^\/(?:\w|one)\//)]).toEqual([['three', 'one'], []]);
	});
});

describe('an exported file', () => {
	const CSV = `source,target,regex,code,type,hits,title,status
"/café/","/one/",0,302,"url",0,"A ""b"", c","active"
"/two/","",0,410,"error",3,"","active"
"/off/","/one/",0,301,"url",0,"","disabled"
"^/a/(.*)","/b/$1",1,301,"url",0,"","active"
`;
	test.each([
		['as it is', CSV],
		['with a BOM and CRLF', `\uFEFF${CSV.replaceAll('\n', '\r\n')}`],
		['in UTF-16 with tabs', Buffer.from(`\uFEFF${CSV.replace(/,(?! )/g, '\t')}`, 'utf16le')],
		['with a title, semicolons and empty rows', `Our rules\n;;\n${CSV.replace(/,(?! )/g, ';')};;\n`],
		['with no header', '/café/,/one/,0,302\n/two/,,,410\n^/a/(.*),/b/$1'],
	])('is read %s', async (_, contents) => {
		const { files } = await fromFile('rules.csv', contents);
		expect(linesWith(files._redirects, /^\/(?:caf%C|two|off|a\/)/)).toEqual([
			'/caf%C3%A9/ /one/ 302!',
			'/two/ /404.html 410!',
			'/a/* /b/:splat 301',
		]);
	});

	test.each([
		['rules.csv', '/a/,/b/\n\n/c/,/d/,0,soon', /line 3, the code is "soon"/],
		['rules.csv', ' ', /is empty/],
		['rules.json', '{"a":1}', /no export of Redirection/],
		['rules.json', '{"redirects":[', /cannot be read as JSON/],
	])('is refused as %s with %j', async (name, contents, message) => {
		await expect(fromFile(name, contents)).rejects.toThrow(message);
	});
});

test("an administrator's sync reads every page of rules, and keeps no token or title", async () => {
	const items = [
		...Array.from({ length: 200 }, (_, index) => item(`/n${index}/`, '/one/', { title: 'PRIVATE' })),
		item('/two/', null),
	];
	const kept: unknown[] = [];
	async function get(route: string, query: any, { keep }: any) {
		const all = route.endsWith('group') ? GROUPS : items;
		const data = route.endsWith('setting')
			? { settings: { token: 'PRIVATE', permalinks: ['/%year%/%postname%.html'] } }
			: { total: all.length, items: all.slice(query.page * query.per_page).slice(0, query.per_page) };
		kept.push(keep(data));
		return { data: kept.at(-1), pages: 1 };
	}
	const { entries, files } = await build(
		{},
		{ live: { pluginApi: { namespaces: ['redirection/v1'], isSignedIn: true, get } } },
	);
	expect(entries).toEqual(['three', 'one']);
	expect([targetOf(files['n199/index.html']), targetOf(files['2024/three.html'])]).toEqual(['/one/', '/three/']);
	expect(JSON.stringify(kept)).not.toContain('PRIVATE');
});

describe('without the rules', async () => {
	let answer: (path: string) => [number, Record<string, string>?] | undefined;
	let log: string[] = [];
	const server = await listen(({ url = '', method }, response) => {
		log.push(`${method} ${url}`);
		response.writeHead(...(answer(url) ?? [200])).end();
	});
	afterAll(server.close);
	const home = server.origin;
	const slugs = ['one', 'two', 'three', 'four', 'five', 'six'];
	const entries = slugs.map((slug, index) => post(index + 1, slug, { link: `${home}/${slug}/` }));

	function live(
		namespace: string,
		{ folder = temporaryFolder(), isOffline = false, all = entries, isPremium = true } = {},
	) {
		const site = siteOf({ settings: { home }, entries: all });
		const session = createSession(parseLiveOptions('rest', { url: home, retryDelay: 0 }), adapterContext());
		const { statuses } = createPublicSite(
			{ site, isSignedIn: false, stamps: {}, state: {} },
			folder,
			isOffline ? undefined : session,
		)!;
		const absent = async () => 'absent' as const;
		const publicSite = { statuses, page: absent, file: absent, notFoundPage: absent };
		const index = { routes: isPremium ? { '/yoast/v1/redirects': {} } : {} };
		const get = async (route: string, _: unknown, { keep }: any = {}) =>
			route === 'yoast/v1' ? { data: keep(index), pages: 1 } : ('refused' as const);
		log = [];
		return build({}, { site, live: { publicSite, pluginApi: { namespaces: [namespace], isSignedIn: false, get } } });
	}
	const ANSWERS: Record<string, ReturnType<typeof answer>> = {
		'/two/': [410],
		'/three/': [302, { location: '/one/' }],
		'/four/': [302, { location: '/wp-login.php?redirect_to=x' }],
		'/five/': [404],
		'/six/': [301, { location: '/six' }],
		'/2024/03/': [301, { location: '/', 'x-redirect-by': 'Rank Math' }],
	};

	test.each(['redirection/v1', 'rankmath/v1', 'yoast/v1'])(
		'WordPress is asked for each page, with %s',
		async (namespace) => {
			answer = (path) => ANSWERS[path];
			const folder = temporaryFolder();
			const { entries, files, said } = await live(namespace, { folder });
			expect(entries).toEqual(['six', 'five', 'four', 'one']);
			expect([targetOf(files['three/index.html']), targetOf(files['2024/03/index.html'])]).toEqual(['/one/', '/']);
			expect([said('redirects-unread').length, log.filter((it) => !it.startsWith('HEAD'))]).toEqual([1, []]);

			expect([(await live(namespace, { folder, isOffline: true })).entries, log]).toEqual([entries, []]);
			answer = () => [429];
			expect((await live(namespace, { folder })).entries).toEqual(entries);
			answer = () => undefined;
			expect((await live(namespace, { folder })).entries).toHaveLength(6);
		},
	);

	test('a site with no such plugin is asked nothing', async () => {
		await live('yoast/v1', { isPremium: false });
		expect(log).toEqual([]);
	});

	test('no page is withdrawn if all lead elsewhere, and none that gave no answer is passed in silence', async () => {
		answer = (path) => [301, { location: `https://front.example${path}` }];
		expect((await live('redirection/v1')).entries).toHaveLength(6);
		answer = (path) => (path === '/two/' ? [500] : undefined);
		expect((await live('redirection/v1')).said('redirects-unasked')).toEqual([
			expect.stringContaining('(first: /two/)'),
		]);
	});

	test('a dead link gets the redirect that WordPress has for it', async () => {
		answer = (path) => [301, { location: path === '/first/' ? '/one/' : '/' }];
		const all = [{ ...entries[0]!, content: linking('/first/', '/nothing/') }];
		const { files, said } = await live('wp/v2', { all });
		expect([targetOf(files['first/index.html']), said('dead-link')]).toEqual([
			'/one/',
			[expect.stringContaining('/nothing/')],
		]);
	});
});

test("an entry's links from earlier syncs lead to it, while it is published", async () => {
	const syncs = ['first', 'second', 'one'].map((slug) => siteOf({ entries: [post(1, slug)] }));
	const site = syncs.reduce((last, next) => withEarlierLinks(next, last));
	const { files } = await build({}, { site });
	expect([targetOf(files['first/index.html']), targetOf(files['second/index.html'])]).toEqual(['/one/', '/one/']);
	expect(withEarlierLinks(siteOf({ entries: [] }), site).earlierLinks).toBeUndefined();
});
