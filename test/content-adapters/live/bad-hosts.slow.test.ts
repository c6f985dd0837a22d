import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { checkSource } from '../../../content-adapters/check-source.ts';
import { testEngine } from '../../support/engine.ts';
import { listen } from '../../support/listen.ts';
import type { WordPress } from '../../wordpress/index.ts';
import { type Proxy as BadHost, type Fault, type Reply, startProxy } from '../../wordpress/proxy.ts';
import { startDemoSite } from './demo-site.ts';
import { cachedText, failure, load, seeded, type Trial } from './support.ts';

let wordpress: WordPress;
let proxy: BadHost;
let good: Awaited<ReturnType<typeof load>>;

const sync = (trial?: Trial, path = '') => load(proxy.origin + path, { account: wordpress.editor, ...trial });
const fail = (trial?: Trial) => failure(proxy.origin, { account: wordpress.editor, ...trial });
const onApi =
	(reply: Reply): Fault =>
	({ route }) =>
		route === undefined ? undefined : reply;
const onRoute =
	(name: string, reply: Reply): Fault =>
	({ route }) =>
		route === name ? reply : undefined;
const page = (status: number, html: string): Reply => ({ status, body: `<!doctype html><html>${html}</html>` });
const refusal = (status: number, code: string): Reply => ({
	status,
	body: JSON.stringify({ code, message: 'No.', data: { status } }),
});
const sizeOf = (url: URL) => Number(url.searchParams.get('per_page'));

/** Fails the first request for each URL. */
function onFirstTry(fault: Fault): Fault {
	const seen = new Set<string>();
	return (request) => {
		if (seen.has(request.url.href)) return undefined;
		seen.add(request.url.href);
		return fault(request);
	};
}

function changingBodies(change: (body: string) => string): Fault {
	return async ({ route, forward }) => {
		const reply = await forward();
		return route === undefined ? reply : { ...reply, body: change(reply.body) };
	};
}

beforeAll(async () => {
	const site = await startDemoSite({ remembers: true });
	({ wordpress, proxy } = site);
	good = await sync();
	return site.close;
});
beforeEach(() => proxy.use());

describe('the site is whole on a host that', () => {
	const isLargePostsPage = ({ route, url }: Parameters<Fault>[0]) => route === 'wp/v2/posts' && sizeOf(url) > 5;
	const hosts: Record<string, () => Fault> = {
		'answers 429 to every first try': () => onFirstTry(() => ({ status: 429 })),
		'answers 502 to every first try': () => onFirstTry(() => page(502, 'Bad gateway')),
		'resets every first try': () => onFirstTry(({ response }) => response.destroy() && null),
		'prints a byte-order mark': () => changingBodies((body) => `\uFEFF${body}`),
		'prints PHP notices': () =>
			changingBodies(
				(body) => `<br />\n<b>Notice</b>: Undefined index ["id"] in <b>x.php</b><br />\n${body}\n<!-- cached -->`,
			),
		'fails on large pages': () => (request) => (isLargePostsPage(request) ? page(500, 'critical error') : undefined),
		'runs out of memory with a 200': () => (request) =>
			isLargePostsPage(request) ? { body: '<b>Fatal error</b>: Allowed memory size exhausted' } : undefined,
		'cuts large pages short': () => async (request) => {
			const reply = await request.forward();
			return isLargePostsPage(request) ? { ...reply, body: reply.body.slice(0, -200) } : reply;
		},
		'caps pages in silence': () => (request) =>
			void (isLargePostsPage(request) && request.url.searchParams.set('per_page', '5')),
		'strips the paging headers':
			() =>
			async ({ forward }) => {
				const { headers, ...reply } = await forward();
				return { ...reply, headers: headers.link ? { link: headers.link } : {} };
			},
		'drops the Link header':
			() =>
			async ({ forward, route }) =>
				route === undefined ? { ...(await forward()), headers: {} } : undefined,
		'has no rewrite rules':
			() =>
			({ url }) =>
				url.pathname.startsWith('/wp-json') ? page(404, 'Not Found') : undefined,
	};
	test.each(Object.keys(hosts))('%s', async (name) => {
		proxy.use(hosts[name]!());
		expect((await sync()).site).toEqual(good.site);
	});

	test('never answers a large page of comments', async () => {
		const onLargePage = (reply: Reply | null) =>
			proxy.use(({ route, url }) => (route === 'wp/v2/comments' && sizeOf(url) > 50 ? reply : undefined));
		// The proxy learns every other answer first, so that only this one is slow.
		onLargePage(page(500, ''));
		await sync();
		onLargePage(null);
		expect((await sync({ timeout: 2000 })).site).toEqual(good.site);
	});

	test('gives pages that pass the limit on an answer', async () => {
		proxy.use(async ({ route, url, forward }) => {
			const reply = await forward();
			return route === 'wp/v2/posts' && sizeOf(url) > 5 ? { ...reply, body: reply.body.padEnd(500_000) } : reply;
		});
		expect((await sync({ maxBytes: 400_000 })).site).toEqual(good.site);
	});

	test('serves it from a folder, beside another site of a network', async () => {
		proxy.use(async ({ url, forward }) => {
			if (url.pathname === '/wp-json/') return { body: '{"name":"The main site","home":"http://main.example"}' };
			url.pathname = url.pathname.replace(/^\/second/, '');
			const reply = await forward();
			return {
				...reply,
				headers: { ...reply.headers, link: `<${proxy.origin}/second/wp-json/>; rel="https://api.w.org/"` },
			};
		});
		expect((await sync({}, '/second/about/')).site).toEqual(good.site);
	});

	test('sends its pages to a headless front end', async () => {
		const front = await listen((_request, response) => response.end('<!doctype html><html lang="en-US">'));
		proxy.use(({ route }) => (route === undefined ? { status: 302, headers: { location: front.origin } } : undefined));
		for (const network of ['source', 'all'] as const) {
			expect((await sync({ network })).site.entries).toEqual(good.site.entries);
		}
		front.close();
	});

	test('has a firewall rule on the settings', async () => {
		proxy.use(onRoute('wp/v2/settings', page(403, 'Forbidden')));
		expect((await sync()).site).toEqual(good.site);
	});

	test('redirects the URL that the user gave', async () => {
		proxy.use(({ url }) => (url.pathname === '/old' ? { status: 301, headers: { location: '/about/' } } : undefined));
		expect((await sync({}, '/old')).site).toEqual(good.site);
	});

	test("has WordPress.com's routes and takes a token", async () => {
		const { user, password } = wordpress.editor;
		proxy.use(({ url, headers }) => {
			if (url.pathname === '/rest/v1.1/sites/my.blog') {
				return {
					body: JSON.stringify({ name: 'Afterglow', URL: wordpress.url, lang: 'en', options: { gmt_offset: 2 } }),
				};
			}
			if (headers.authorization && headers.authorization !== 'Bearer t0ken') return refusal(401, 'invalid_token');
			headers.authorization &&= `Basic ${btoa(`${user}:${password}`)}`;
			url.pathname = url.pathname.replace('/wp/v2/sites/my.blog/', '/wp-json/wp/v2/');
			return undefined;
		});
		const url = `${proxy.origin}/wp/v2/sites/my.blog`;
		const { site } = await load(url, { token: 't0ken' });
		expect(site.entries).toEqual(good.site.entries);
		expect(site.settings).toMatchObject({ title: 'Afterglow', home: wordpress.url, timeZone: '+02:00' });
		expect(await failure(url, { token: 'expired' })).toContain('did not accept the token');
	});
});

describe('the load on a host', () => {
	test('is no more requests at a time than `concurrency`', async () => {
		let [open, most] = [0, 0];
		proxy.use(async () => {
			most = Math.max(most, ++open);
			await sleep(20);
			open--;
			return undefined;
		});
		await sync({ concurrency: 2 });
		expect(most).toBe(2);
	});

	test('pauses for as long as Retry-After asks', async () => {
		const times: number[] = [];
		proxy.use(({ route }) => {
			if (route !== 'wp/v2/tags') return undefined;
			return times.push(Date.now()) === 1 ? { status: 429, headers: { 'retry-after': '1' } } : undefined;
		});
		await sync();
		expect(times[1]! - times[0]!).toBeGreaterThanOrEqual(1000);
	});

	test('is reported during a long sync', async () => {
		proxy.use(({ route }) => (route === 'wp/v2/types' ? sleep(3100, undefined) : undefined));
		expect((await sync()).infos).toContainEqual(expect.stringMatching(/^Syncing .*: listing wp\/v2\/\w+, \d+ of \d+$/));
	});
});

describe('the sync fails with the cause and the fix for', () => {
	const hosts: [string, Fault, RegExp][] = [
		['a disabled API', onApi(refusal(403, 'rest_disabled')), /REST API .* is disabled.*security plugin/],
		[
			'an API that is removed',
			({ url }) => page(url.href.includes('json') ? 404 : 200, '<img src="/wp-content/a.png">'),
			/REST API .* is disabled/,
		],
		[
			'a login page',
			() => page(200, '<form id="loginform"><input type="password"></form>'),
			/login page.*Let the API through/,
		],
		['a firewall', () => page(403, '<title>Just a moment...</title>'), /firewall page.*Just a moment.*Allow the build/],
		[
			'a firewall that starts midway',
			onRoute('wp/v2/media', page(403, 'Access denied')),
			/media answered with a firewall/,
		],
		[
			"the server's own password",
			() => ({ status: 401, headers: { 'www-authenticate': 'Basic' } }),
			/password of the web server/,
		],
		['a site that is not WordPress', () => page(200, 'Hello'), /No WordPress REST API was found/],
		['a route that always fails', onRoute('wp/v2/comments', page(500, '')), /comments failed on the server.*error log/],
		['a rate limit that does not end', onRoute('wp/v2/pages', { status: 429 }), /turning requests away.*concurrency/],
		[
			'a login that is revoked midway',
			onRoute('wp/v2/media', refusal(401, 'rest_forbidden')),
			/media was refused \(401/,
		],
		['a record without an id', onRoute('wp/v2/pages', { body: '[{"link":"/"}]' }), /a record has no id/],
		[
			'posts without their content',
			changingBodies((body) => body.replaceAll('"content":{"raw"', '"content":{"x"')),
			/without content\.raw/,
		],
	];
	test.each(hosts)('%s', async (_name, fault, message) => {
		proxy.use(fault);
		expect(await fail()).toMatch(message);
	});

	test('an answer past the limit', async () => {
		expect(await fail({ maxBytes: 1000 })).toContain('larger than the limit of 1000 bytes');
	});

	test('an error that quotes the login, without repeating it', async () => {
		const { user, password } = wordpress.editor;
		const message = `Bad ${password} in ${btoa(`${user}:${password}`)}.`;
		proxy.use(onRoute('wp/v2/pages', { status: 400, body: JSON.stringify({ code: 'odd', message }) }));
		expect(await fail()).toContain('Bad … in ….');
	});

	test('a redirect to another origin, which gets neither the login nor the headers', async () => {
		const other = await startProxy(wordpress.url);
		proxy.use(({ url }) => ({ status: 302, headers: { location: other.origin + url.pathname + url.search } }));
		const message = await fail({ network: 'all', headers: { 'x-pass': 'open-sesame' } });
		other.close();
		expect(message).toContain(`set the source to ${other.origin}`);
		expect(other.log.filter(({ headers }) => headers.authorization || headers['x-pass'])).toEqual([]);
	});

	test('a server that is gone', async () => {
		const gone = await listen(() => {});
		gone.close();
		expect(await failure(gone.origin)).toContain(`${gone.origin}/ could not be reached`);
	});
});

test('a closed users route costs no author, since the entries embed them', async () => {
	proxy.use(onRoute('wp/v2/users', page(403, 'Forbidden')));
	const { site, warnings } = await sync();
	expect(site).toEqual(good.site);
	expect(warnings).toEqual([]);
});

describe('the cache', () => {
	const fileIn = (cacheDir: string) => join(cacheDir, readdirSync(cacheDir)[0]!);

	test("builds the site with network: 'none', and no request", async () => {
		const { site } = await load(proxy.origin, { cacheDir: good.cacheDir, network: 'none' });
		expect(site).toEqual(good.site);
		expect(proxy.log).toEqual([]);
		expect(await fail({ network: 'none' })).toMatch(/cached copy .* is missing.*Build once/);
	});

	test('is untouched by a sync that fails', async () => {
		const before = cachedText(good.cacheDir);
		proxy.use(onRoute('wp/v2/users', page(500, '')));
		await fail({ cacheDir: good.cacheDir });
		expect(cachedText(good.cacheDir)).toBe(before);
	});

	test('is whole after a kill while it is being written', async () => {
		const { cacheDir } = await sync();
		const script = `
			import { readCache, writeCache } from ${JSON.stringify(new URL('../../../content-adapters/live/connection/cache.ts', import.meta.url))};
			const snapshot = await readCache(process.argv[1]);
			for (;;) { await writeCache(process.argv[1], snapshot); console.log('written'); }`;
		const file = fileIn(cacheDir);
		for (const delay of [0, 3, 7, 16]) {
			const child = spawn(process.execPath, ['--input-type=module', '-e', script, file]);
			await once(child.stdout, 'data');
			await sleep(delay);
			child.kill('SIGKILL');
			await once(child, 'exit');
			expect((await sync({ cacheDir, network: 'none' })).site).toEqual(good.site);
		}
	});

	const older = (text: string) => {
		const body = text.slice(0, -64).replace(/"version":\d+/, '"version":0');
		return body + createHash('sha256').update(body).digest('hex');
	};
	test.each([
		['empty', () => ''],
		['cut short', (text: string) => text.slice(0, text.length / 2)],
		['changed in one letter', (text: string) => text.replace('Afterglow', 'Afterglaw')],
		['of another version', older],
	])('is rebuilt when it is %s', async (_name, damage) => {
		const { cacheDir } = await sync();
		writeFileSync(fileIn(cacheDir), damage(readFileSync(fileIn(cacheDir), 'utf8')));
		expect(await fail({ cacheDir, network: 'none' })).toContain('damaged or from another version');
		expect((await sync({ cacheDir })).site).toEqual(good.site);
	});

	test("of a visitor's sync is not built on once there are credentials", async () => {
		const { cacheDir } = await sync({ account: undefined });
		expect((await sync({ cacheDir })).site).toEqual(good.site);
	});
});

test('answers with random changes give a valid site or a clear error', async () => {
	const junk = [null, false, 0, -1, 1e99, '', 'x', '__proto__', '2024-13-45T99:00:00', [], [null], {}, { raw: 7 }];
	const outcomes = { built: 0, refused: 0 };
	const keyOf = (route: string | undefined, url: URL) =>
		[route ?? url.pathname, url.searchParams.get('_fields'), url.searchParams.get('context')].join(' ');
	const answers = new Map<string, Required<Reply>>();
	proxy.use(async ({ route, url, forward }) => void answers.set(keyOf(route, url), await forward()));
	await sync();

	for (let seed = 1; seed <= Number(process.env.MUTATIONS ?? 60); seed++) {
		proxy.use(({ route, url }) => {
			const key = keyOf(route, url);
			const reply = answers.get(key) ?? (refusal(404, 'rest_no_route') as Required<Reply>);
			// Each answer has its own numbers, since requests arrive in any order.
			const random = seeded(createHash('md5').update(`${seed} ${key}`).digest().readUInt32BE());
			if (route === undefined || random(4) > 0) return reply;
			// A record without an id ends the sync, so ids are spared more often.
			const mutate = (name: string, value: unknown) =>
				random(name === 'id' ? 200 : 25) === 0 ? junk[random(junk.length)] : value;
			return { ...reply, body: JSON.stringify(JSON.parse(reply.body, mutate)) };
		});
		try {
			const { source } = await sync();
			const { site } = await testEngine(checkSource(source, 'rest'));
			expect(site.archives()).toBeInstanceOf(Array);
			outcomes.built++;
		} catch (error: any) {
			expect(`${error.name} ${error.stack}`, `seed ${seed}`).toMatch(/^GutenbergError (?!.*The adapter)/);
			outcomes.refused++;
		}
	}
	expect(Math.min(outcomes.built, outcomes.refused)).toBeGreaterThan(5);
});
