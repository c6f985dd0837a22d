// The expected lines were held against Apache, nginx, and the parsers of Netlify, Cloudflare and Vercel.
import { describe, expect, test } from 'vitest';
import { withVercelRoutes } from '../../integration/publish/redirects/formats/vercel.ts';
import { createUrls } from '../../integration/publish/urls.ts';
import { build, linesWith, siteOf } from './support.ts';

const FILES = {
	netlify: '_redirects',
	cloudflare: '_redirects',
	vercel: 'vercel.json',
	apache: '.htaccess',
	nginx: 'redirects.nginx.conf',
};
type Name = keyof typeof FILES;
const NAMES = Object.keys(FILES) as Name[];

async function written(
	format: Name,
	rules: object[],
	{ own = undefined as string | undefined, base = '/', redirects = [] as any[] } = {},
) {
	const urls = createUrls({ base, trailingSlash: 'ignore', format: 'directory' });
	const { files, said } = await build(
		{ pages: { feed: false, dates: false }, redirects: { rules, formats: [format] } },
		{
			files: own === undefined ? {} : { [`dist/${FILES[format]}`]: own },
			project: { urls },
			site: siteOf({ redirects }),
		},
	);
	const text = files[FILES[format]] ?? '';
	const lines = format === 'vercel' ? JSON.parse(text).redirects : linesWith(text, /^(?!#|$)/);
	return { text, lines, leftOut: said('redirect-not-written'), notes: said('redirect-differs') };
}

const RULES = [
	{ from: '/café/', to: '/one/#top', status: 308 },
	{ from: '/shop?item=7', to: '/two/' },
	{ from: '/gone/', status: 410 },
	{ from: /^\/archive\/\d+\/(.*)$/, to: '/$1', status: 302 },
];

test('netlify', async () => {
	const { lines, leftOut, notes } = await written('netlify', RULES, { base: '/b/' });
	expect(lines).toEqual([
		'/b/shop item=7 /b/two/ 301!',
		'/b/caf%C3%A9/ /b/one/#top 308!',
		'/b/caf%c3%a9/ /b/one/#top 308!',
		'/b/gone/ /b/404.html 410!',
		'/b/archive/:p1/* /b/:splat 302',
	]);
	expect([leftOut, notes]).toEqual([[], [expect.stringContaining('matches any part of a path')]]);
});

test('cloudflare', async () => {
	const { lines, leftOut } = await written('cloudflare', RULES);
	expect(lines).toEqual([
		...['/caf%C3%A9/', '/caf%c3%a9/', '/caf%C3%A9', '/caf%c3%a9'].map((from) => `${from} /one/#top 308`),
		'/archive/:p1/* /:splat 302',
	]);
	expect(leftOut).toEqual([
		expect.stringContaining('(/gone/): the host has no status 410'),
		expect.stringContaining('(/shop?item=7)'),
	]);
});

test('vercel', async () => {
	const { lines, leftOut } = await written('vercel', RULES);
	expect(lines).toEqual([
		{ source: '/shop(/?)', has: [{ type: 'query', key: 'item', value: '7' }], destination: '/two/', statusCode: 301 },
		{ source: '/caf((?:%[Cc]3%[Aa]9))(/?)', destination: '/one/#top', statusCode: 308 },
		{ source: '/archive/(\\d+)/(.*)', destination: '/$2', statusCode: 302 },
	]);
	expect(leftOut).toEqual([expect.stringContaining('(/gone/)')]);
});

test("vercel's adapter gets plain routes before the files, and patterns before its 404", () => {
	const routes = [{ src: '^/own$' }, { handle: 'filesystem' }, { src: '^/api$' }, { src: '^/.*$', status: 404 }];
	const config = JSON.parse(
		withVercelRoutes(JSON.stringify({ version: 3, routes }), { early: ['early'], late: ['late'] }),
	);
	expect(config).toEqual({ version: 3, routes: [routes[0], 'early', routes[1], routes[2], 'late', routes[3]] });
});

test('apache', async () => {
	const { text, leftOut } = await written('apache', RULES, { base: '/b/' });
	expect(linesWith(text, /R=|_STRING|ENV:|Error/)).toEqual([
		'ErrorDocument 410 /b/404.html',
		'RewriteCond %{QUERY_STRING} "^(?=(?:.*&)?item=7(?:&|$))"',
		'RewriteRule "^shop/?$" "/b/two/" [R=301,L,NE,QSD]',
		'RewriteRule "^caf\\xC3\\xA9/?$" "/b/one/#top" [R=308,L,NE,QSD]',
		'RewriteRule "^gone/?$" - [R=410,L]',
		'RewriteCond %{ENV:WORDPRESS_PATH} "^/b\\/archive\\/\\d+\\/(.*)$"',
		'RewriteRule ^ "/b/%1" [R=302,L,NE]',
	]);
	expect(leftOut).toEqual([]);
});

test('nginx', async () => {
	const { text, leftOut } = await written('nginx', RULES);
	expect(linesWith(text, 'return')).toEqual([
		'location = "/redirects.nginx.conf" { return 404; }',
		String.raw`if ($wordpress_address ~ "^/shop/?\\?(?=(?:.*&)?item=7(?:&|$))") { return 301 "/two/"; }`,
		'location = "/café/" { return 308 "/one/$is_args$args#top"; }',
		'location = "/café" { return 308 "/one/$is_args$args#top"; }',
		'location = "/gone/" { return 410; }',
		'location = "/gone" { return 410; }',
		String.raw`if ($wordpress_missing ~ "^\\/archive\\/\\d+\\/(.*)$") { return 302 "/$1"; }`,
	]);
	expect(leftOut).toEqual([]);
});

describe('a pattern as placeholders', () => {
	const lines = async (from: string, to: string, format: Name = 'netlify') =>
		written(format, [], { redirects: [{ from, to, isPattern: true, status: 301 }] });

	test.each([
		['^/(blog|news)/(.*)', '/$1-old/$2', ['/blog/* /blog-old/:splat 301', '/news/* /news-old/:splat 301']],
		['^/tag/([^/]+)/?$', '/topic/$1/', ['/tag/:p1/ /topic/:p1/ 301', '/tag/:p1 /topic/:p1/ 301']],
		['/old/(.*)', '/new/$1', ['/old/* /new/:splat 301']],
		['^/docs', '/help', ['/docs/* /help/:splat 301', '/docs* /help:splat 301']],
	])('%s', async (from, to, expected) => {
		expect(await lines(from, to)).toMatchObject({ lines: expected, leftOut: [] });
	});

	test.each([
		['^/(.*)/amp/$', '/$1/', 'netlify', 'needs more than placeholders'],
		['^/page-(\\d+)$', '/p/$1', 'netlify', 'needs more than placeholders'],
		['^/a\\.php\\?id=(\\d+)', '/p/$1', 'netlify', 'has a query'],
		['^/(\\d+)/(.*)', '/blog/$1/$2', 'netlify', 'and loop'],
		['^/(\\d+)/$', '/one/two/', 'cloudflare', 'hide pages'],
	] as const)('%s is reported', async (from, to, format, reason) => {
		expect(await lines(from, to, format)).toMatchObject({ lines: [], leftOut: [expect.stringContaining(reason)] });
	});
});

describe("the user's own file", () => {
	const rules = [
		{ from: '/a/', to: '/one/' },
		{ from: '/theirs/', to: '/one/' },
		{ from: '/old/*', to: '/new/:splat' },
	];
	const own = '\uFEFF# Mine\r\n/theirs/ /x 302\r\n/api/* /y/:splat 302\r\n/* /index.html 200\r\n';

	test('comes first on Netlify, but for its line for every address', async () => {
		const { text, lines } = await written('netlify', rules, { own });
		expect(text).toMatch(/^# Mine\n/);
		expect(lines).toEqual([
			'/theirs/ /x 302',
			'/api/* /y/:splat 302',
			'/a/ /one/ 301!',
			'/old/* /new/:splat 301',
			'/* /index.html 200',
		]);
	});

	test('has our plain lines before its placeholders on Cloudflare', async () => {
		const { lines } = await written('cloudflare', rules, { own });
		expect(lines.map((it: string) => it.split(' ')[0])).toEqual([
			'/theirs/',
			'/a/',
			'/a',
			'/theirs',
			'/api/*',
			'/old/*',
			'/*',
		]);
	});

	test.each([
		['apache', 'Options -Indexes\n'],
		['nginx', 'location = /theirs/ { return 302 /x; }\n'],
	] as const)('stays at the top for %s', async (format, text) => {
		const result = await written(format, rules, { own: text });
		expect([result.text.startsWith(text), linesWith(result.text, 'location = "/theirs/"')]).toEqual([true, []]);
	});

	test('keeps its settings on Vercel, and must be JSON', async () => {
		const mine = { cleanUrls: true, redirects: [{ source: '/m', destination: '/x' }] };
		const { text } = await written('vercel', rules.slice(0, 1), { own: JSON.stringify(mine) });
		expect(JSON.parse(text)).toEqual({
			...mine,
			redirects: [...mine.redirects, expect.objectContaining({ source: '/a(/?)' })],
		});
		await expect(written('vercel', rules, { own: '{,}' })).rejects.toThrow('vercel.json is not valid JSON');
	});
});

test("what is over a host's limit is reported", async () => {
	const rules = Array.from({ length: 1002 }, (_, index) => ({ from: `/r${index}/?`, to: '/one/' }));
	const { files, said } = await build({ pages: false, redirects: { rules, formats: ['cloudflare'] } });
	expect(linesWith(files._redirects, '301')).toHaveLength(2000);
	expect(said('redirect-not-written')).toEqual([
		expect.stringContaining('(/r1000/, /r1001/): the host allows only 2,000'),
	]);
});

test('Netlify and Cloudflare can share their file', async () => {
	const { files } = await build({
		redirects: { rules: [RULES[3], { from: '/a.php', to: '/one/' }], formats: ['cloudflare', 'netlify'] },
	});
	expect(linesWith(files._redirects, /^\/a/)).toEqual([
		'/a.php /one/ 301!',
		'/a.php /one/ 301',
		'/archive/:p1/* /:splat 302',
	]);
});

test.each(NAMES)("a rule's text stays text in %s", async (format) => {
	const text = `x" ; } $host %{HTTP_HOST} \${PATH} ' # \\`;
	const redirects = [
		{ from: `/${text}`, to: `https://other.example/${text}`, status: 301 },
		{ from: '/line\nEVIL /x 301', to: '/one/', status: 301 },
		{ from: '/b', query: `a=${encodeURIComponent(`${text}\nEVIL`)}`, to: 'https://other.example/\nEVIL', status: 301 },
		{ from: `^/c" ;\\$[ "{](.*)`, isPattern: true, to: `/one/$1${text}\nEVIL`, status: 301 },
	];
	const result = await written(format, [], { redirects });
	expect(result.text).not.toMatch(/^\s*EVIL/m);
	// nginx takes no variables in a location's address, which is quoted.
	const rest = result.text.replace(/^location = "(?:\\.|[^\\"])*"/gm, '').replace(/"value": .*/g, '');
	if (format === 'nginx') expect(rest).not.toContain('$host');
	expect(rest).not.toMatch(/x" |c" |%\{HTTP_HOST|\$\{PATH/);
	expect(result.leftOut.join()).toContain('control character');
});

test('with no format, the rules that no page can stand for are reported', async () => {
	const { said } = await build({ redirects: { rules: RULES } });
	expect(said('redirect-not-written')).toEqual([expect.stringContaining('2 redirects (/shop?item=7, ^')]);
});
