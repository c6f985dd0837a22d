import { afterAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { Access } from '../../../content-adapters/live/connection/access.ts';
import { parseLiveOptions } from '../../../content-adapters/live/connection/options.ts';
import { createSession } from '../../../content-adapters/live/connection/session.ts';
import { createPublicSite } from '../../../content-adapters/live/public-pages/public-site.ts';
import { LATEST, type PublicAnswer } from '../../../src/site/public-site.ts';
import { temporaryFolder } from '../../support/engine.ts';
import { listen } from '../../support/listen.ts';
import { adapterContext } from './support.ts';

let host: { status: number; widget: () => string; css: string; log: string[]; logins: unknown[] };
let folder: string;
beforeEach(() => {
	host = { status: 200, widget: () => 'Tides', css: 'a{}', log: [], logins: [] };
	folder = temporaryFolder();
});

const server = await listen(({ url = '', headers }, response) => {
	const answer = (status: number, body = '', more = {}) => {
		host.log.push(`${status} ${url}`);
		response.writeHead(status, { 'content-type': 'text/html', ...more }).end(body);
	};
	host.logins.push(...[headers.authorization ?? []].flat());
	if (host.status !== 200) return answer(host.status);
	const etag = `"${host.css.length}"`;
	if (url === '/a.css')
		return answer(headers['if-none-match'] === etag ? 304 : 200, host.css, { etag, 'content-type': 'text/css' });
	if (url === '/a.svg') return answer(200, '<?xml version="1.0"?><svg/>');
	const avatar = '<img class="avatar" src="https://secure.gravatar.com/avatar/abcdef0123456789abcdef0123456789">';
	answer(
		url.includes('?p=') ? 404 : 200,
		`<body class="hentry">${url}${avatar}<p>${host.widget()}</p><hr><!-- ${Math.random()} -->`,
	);
});
afterAll(server.close);

function open({ modifiedGmt = '2024-01-01T00:00:00', isOffline = false } = {}) {
	const settings = parseLiveOptions('rest', { url: server.origin, retryDelay: 0, retries: 1 });
	const context = adapterContext({ account: { user: 'editor', password: 'secret' } });
	const entries = [{ id: 1, type: 'post', link: `${server.origin}/first/`, content: '', modifiedGmt }];
	const snapshot = { site: { settings: { home: server.origin }, entries }, isSignedIn: true, stamps: {}, state: {} };
	host.log = [];
	return createPublicSite(
		snapshot,
		folder,
		isOffline ? undefined : createSession(settings, context, new Access(settings)),
	)!;
}

const textOf = (answer: PublicAnswer) => (typeof answer === 'string' ? answer : answer.body().toString());

/** The requests that a build of a page and a stylesheet makes. */
async function build(options?: Parameters<typeof open>[0]) {
	const site = open(options);
	const [page, css] = [await site.page(`${server.origin}/other/`), await site.file(`${server.origin}/a.css`)];
	return { page, css, log: host.log.toSorted() };
}
const PROBES = ['200 /', '200 /first/'];

test('asks as a visitor, for nothing until it is wanted, and for each thing once', async () => {
	const site = open();
	expect(host.log).toEqual([]);
	const pages = await Promise.all(['/first/', '/other/', '/other/#top'].map((path) => site.page(server.origin + path)));
	expect(host.log.toSorted()).toEqual([...PROBES, '200 /other/']);
	expect(host.logins).toEqual([]);
	expect(textOf(pages[1]!)).toContain('gravatar.com/avatar/"');
	expect(textOf(await site.notFoundPage())).toContain('Tides');
	expect(await site.page(`${server.origin}/?p=2`)).toBe('absent');
	expect(textOf(await site.file(`${server.origin}/a.svg`))).toContain('<svg/>');
	expect(await site.file('https://fonts.example/a.css')).toBe('offline');
});

test('an unchanged site costs its probes and the revalidation of its code', async () => {
	await build();
	expect((await build()).log).toEqual([...PROBES, '304 /a.css']);
	host.css = 'a{color:red}';
	expect(textOf((await build()).css)).toBe(host.css);
});

test('a page is read again when a record or a probe changes, and after a day', async () => {
	await build();
	const edited = { modifiedGmt: '2024-02-02T00:00:00' };
	expect((await build(edited)).log).toContain('200 /other/');
	host.widget = () => 'Weather';
	expect(textOf((await build(edited)).page)).toContain('Weather');
	expect((await build(edited)).log).not.toContain('200 /other/');
	const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 25 * 3_600_000);
	onTestFinished(() => clock.mockRestore());
	expect((await build(edited)).log).toContain('200 /other/');
});

test('what differs in every request is no change', async () => {
	host.widget = () => `Quotation ${Math.random()}`;
	await build();
	expect((await build()).log).not.toContain('200 /other/');
});

test.each([500, 403, 429])('the last good copy stands in while the host answers %i', async (status) => {
	const first = await build();
	host.status = status;
	const { page } = await build({ modifiedGmt: '2024-02-02T00:00:00' });
	expect(page).toMatchObject({ isStale: true });
	expect(textOf(page)).toBe(textOf(first.page));
	expect(await open().page(`${server.origin}/new/`)).toBe('failed');
});

test('a host that keeps failing is left alone', async () => {
	host.status = 500;
	const site = open();
	for (let number = 0; number < 100; number++) await site.page(`${server.origin}/${number}/`);
	expect(host.log.length).toBeLessThan(40);
});

test('with no network it gives what it has', async () => {
	const first = await build();
	const { page, log } = await build({ isOffline: true });
	expect([textOf(page), log]).toEqual([textOf(first.page), []]);
	expect(await open({ isOffline: true }).page(`${server.origin}/new/`)).toBe('offline');
});

test('a copy with a version lasts as long as that, whatever else changes, and the latest is always asked for', async () => {
	const asks = async (version: string, options?: Parameters<typeof open>[0]) => {
		await open(options).page(`${server.origin}/crew/`, version);
		return host.log.includes('200 /crew/');
	};
	const edited = { modifiedGmt: '2024-02-02T00:00:00' };
	expect([await asks('a'), await asks('a', edited), await asks('b', edited)]).toEqual([true, false, true]);
	for (const _ of [1, 2]) {
		await open().file(`${server.origin}/a.svg`, LATEST);
		expect(host.log).toEqual(['200 /a.svg']);
	}
	expect(textOf(await open({ isOffline: true }).file(`${server.origin}/a.svg`, LATEST))).toContain('<svg/>');
});
