import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { astroConfig, createProject } from '../support/astro.ts';
import { axeViolations } from '../support/axe.ts';
import { hasNoBrowser, launchBrowser, serveFolder } from '../support/browser.ts';
import { adapterSource } from './sample-site.ts';

const project = createProject({
	'astro.config.mjs': astroConfig(`source: ${adapterSource()}`, { astro: "site: 'https://new.example'" }),
});
let files: Record<string, string>;
let log: string;
beforeAll(async () => {
	({ files, log } = await project.build({ TZ: 'America/Los_Angeles' }));
});

describe('with only a source', () => {
	test('there is a page for each entry and archive, a feed and a 404', () => {
		expect(Object.keys(files).filter((name) => !name.startsWith('_'))).toEqual(
			expect.arrayContaining([
				'index.html',
				'page/2/index.html',
				'2024/first/index.html',
				'2024/parts/index.html',
				'2024/parts/2/index.html',
				'2024/海/index.html',
				'about/index.html',
				'old.html',
				'category/news/index.html',
				'category/news/page/2/index.html',
				'tag/gulls/index.html',
				'author/desk/index.html',
				'2024/index.html',
				'2024/03/index.html',
				'2024/03/01/index.html',
				'rss.xml',
				'category/news/feed/index.html',
				'sitemap.xml',
				'robots.txt',
				'404.html',
			]),
		);
	});

	test('a page has its title, description, canonical URL, language and Open Graph tags, as text', () => {
		const html = files['2024/first/index.html'];
		expect(html).toContain('<html lang="en-GB"');
		expect(html).toMatch(/<title>Fish &amp; chips &lt;script&gt; .+to go.+ – Tide &amp; Time<\/title>/);
		expect(html).toContain('<meta name="description" content="Text of first.">');
		expect(html).toContain('<link rel="canonical" href="https://new.example/2024/first/">');
		expect(html).toContain('<meta property="og:title" content="Fish &amp; chips &lt;script&gt;');
		expect(html).toContain('>News &amp; views</a>');
	});

	test("dates are the site's, whatever the machine's time zone", () => {
		expect(files['2024/first/index.html']).toMatch(
			/<time datetime="2024-03-01T00:30:00\+09:00">(March 1,|1 March) 2024</,
		);
	});

	test('no page has a script', () => {
		expect(
			Object.keys(files).filter((name) => name.endsWith('.html') && /<script|javascript:/.test(files[name]!)),
		).toEqual([]);
	});

	test('a page break splits the entry, with links between its parts', () => {
		expect(files['2024/parts/index.html']).not.toContain('Part two');
		expect(files['2024/parts/index.html']).toContain('href="/2024/parts/2/" rel="next"');
		expect(files['2024/parts/2/index.html']).toContain('Part two');
	});

	test('nothing unpublished is in any file', () => {
		expect(Object.values(files).join()).not.toMatch(/UNPUBLISHED|locked/);
	});

	test('comments are threaded and sanitised', () => {
		expect(files['2024/first/index.html']).toMatch(/id="comment-1".*<b>fish<\/b>.*<ol>.*id="comment-2"/s);
	});

	test('an old slug redirects, and the old feed address has the feed', () => {
		expect(files['2024/earliest/index.html']).toContain('content="0;url=/2024/first/"');
		expect(files['feed/index.html']).toMatch(/^<\?xml.*\n<rss .*Part two/s);
	});

	test("the feed has whole posts with absolute links, under WordPress's ids", () => {
		expect(files['rss.xml']).toContain('<guid isPermaLink="false">https://cms.example/?p=1</guid>');
		expect(files['rss.xml']).toContain('<pubDate>Thu, 29 Feb 2024 15:30:00 GMT</pubDate>');
		expect(files['rss.xml']).toContain('href=&quot;https://new.example/2024/first/#top&quot;');
		expect(files['rss.xml']).toContain('Part two');
	});

	test('an unknown block keeps its inner blocks, and one with nothing to show is named once with its page', () => {
		expect(files['2024/plugin/index.html']).toContain('Inside.');
		expect(log.match(/The block acme\/pricing has no component.*\n.*\/2024\/plugin\//g)).toHaveLength(1);
	});

	test('formats are written beside each page and linked from it, with JSON-LD that no text can close', async () => {
		const site = createProject({
			'astro.config.mjs': astroConfig(`source: ${adapterSource()}, formats: ['markdown', 'json', 'jsonld']`),
		});
		const { files: written } = await site.build();
		const html = written['2024/first/index.html']!;
		expect(html).toContain('<link rel="alternate" type="text/markdown" href="/2024/first/index.md">');
		expect(written['2024/parts/index.md']).toMatch(/Part one.*Part two/s);
		expect(JSON.parse(written['2024/first/index.json']!).version).toBe(1);
		expect(JSON.parse(/<script type="application\/ld\+json">([^<]*)<\/script>/.exec(html)![1]!).headline).toContain(
			'<script>',
		);
		expect(Object.values(written).join()).not.toContain('UNPUBLISHED');
	});

	test('a second build, in another time zone, is equal byte for byte', async () => {
		expect((await project.build({ TZ: 'Pacific/Kiritimati' })).files).toEqual(files);
	});

	test.skipIf(hasNoBrowser)('the built-in layout passes axe and fits a phone', async () => {
		const [browser, server] = await Promise.all([launchBrowser(), serveFolder(join(project.root, 'dist'))]);
		const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
		for (const path of ['/', '/2024/first/', '/2024/parts/2/', '/2024/%E6%B5%B7/', '/404.html']) {
			await page.goto(server.origin + path);
			expect(await axeViolations(page), path).toEqual([]);
			expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(390);
		}
		await browser.close();
		server.close();
	});
});
