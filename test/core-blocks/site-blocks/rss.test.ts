import { afterAll, afterEach, expect, it, vi } from 'vitest';
import { parseFeed } from '../../../src/core-blocks/rss/parse-feed.ts';
import type { Environment } from '../../../src/site/environment.ts';
import { temporaryFolder, testEngine } from '../../support/engine.ts';
import { listen } from '../../support/listen.ts';
import { block, texts } from './site.ts';

const RSS = `<?xml version="1.0" encoding="ISO-8859-1"?>
<rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/"><channel><title>Feed</title>
<item><title>Old</title><link>javascript:alert(1)</link><pubDate>Mon, 01 Jan 2024 10:00:00 GMT</pubDate></item>
<item><title>Café &amp;amp; [gallery]</title><link>https://news.example/a</link><dc:creator>Ann</dc:creator>
<pubDate>Wed, 31 Jan 2024 23:30:00 +0000</pubDate>
<description><![CDATA[<p>One <b>two</b> three</p><script>alert(1)</script>]]></description></item>
</channel></rss>`;

let requests = 0;
let isDown = false;
const server = await listen((request, response) => {
	requests++;
	if (isDown) response.writeHead(404).end();
	else if (request.url === '/') response.end('<html><link rel="alternate" type="application/rss+xml" href="/feed">');
	else response.end(request.url === '/text' ? 'Hello' : Buffer.from(RSS, 'latin1'));
});
afterAll(server.close);
afterEach(() => {
	[requests, isDown] = [0, false];
	vi.useRealTimers();
});

async function build(path: string, attributes = {}, environment: Partial<Environment> = {}, home = server.origin) {
	const settings = { home, timeZone: 'Europe/Berlin' };
	const { render } = await testEngine({ settings }, {}, { network: 'all', ...environment });
	return render(block('rss', { feedURL: server.origin + path, ...attributes }));
}

it("lists a feed's items as text, newest first", async () => {
	const { html } = await build('/feed', {
		displayDate: true,
		displayAuthor: true,
		displayExcerpt: true,
		excerptLength: 2,
	});
	expect(texts(html)).toEqual([
		'Café &amp; [gallery]',
		'February 1, 2024',
		'by Ann',
		'One two […]',
		'Old',
		'January 1, 2024',
	]);
	expect(html).toContain('<div class="wp-block-rss__item-title"><a href="https://news.example/a">');
	expect(html).toContain('datetime="2024-02-01T00:30:00+01:00"');
	expect(html).not.toContain('alert');
});

it('finds the feed that a page names', async () => {
	expect(texts((await build('/', { itemsToShow: 1 })).html)).toEqual(['Café &amp; [gallery]']);
});

it('asks again only after an hour, and falls back to the cache', async () => {
	const cacheDir = temporaryFolder();
	const first = await build('/feed', {}, { cacheDir });
	await build('/feed', {}, { cacheDir });
	expect(requests).toBe(1);
	vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 2 * 3_600_000 });
	isDown = true;
	for (const network of ['all', 'none'] as const) {
		const { html, diagnostics } = await build('/feed', {}, { cacheDir, network });
		expect(html).toBe(first.html);
		expect(diagnostics).toMatchObject([{ code: 'unreachable-feed', level: 'note' }]);
	}
	expect(requests).toBe(2);
});

it.each(['none', 'source', 'all'] as const)(
	"does not fetch from another site's private address with network %s",
	async (network) => {
		const compiled = await build('/feed?key=PRIVATE', {}, { network }, 'https://blog.example');
		expect(requests).toBe(0);
		expect(compiled.html).toContain(`<a href="${server.origin}/">`);
		expect(compiled.diagnostics).toMatchObject([{ code: 'unreachable-feed', level: 'warning' }]);
		expect(JSON.stringify(compiled)).not.toContain('PRIVATE');
	},
);

it('reports an answer that is no feed', async () => {
	expect((await build('/text')).diagnostics[0]?.message).toContain('neither RSS nor Atom');
});

it('reads Atom, with relative links and times that have no zone', () => {
	const atom = `<feed xmlns="http://www.w3.org/2005/Atom"><entry><source><title>Other</title></source><title>A</title>
		<link rel="self" href="/self"/><link href="/a"/><updated>2024-03-01T10:00:00</updated>
		<author><email>ann@news.example</email><name>Ann</name></author>
		<content type="xhtml"><div>Some <b>text</b></div></content></entry></feed>`;
	expect(parseFeed(atom, 'https://news.example/feed')).toEqual([
		{
			title: 'A',
			url: 'https://news.example/a',
			date: '2024-03-01T10:00:00.000Z',
			author: 'Ann',
			summary: 'Some text',
		},
	]);
});
