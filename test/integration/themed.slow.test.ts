import { cpSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { astroConfig, createProject } from '../support/astro.ts';
import { axeViolations } from '../support/axe.ts';
import { hasNoBrowser, launchBrowser, serveFolder } from '../support/browser.ts';
import { adapterSource, COUNTER, counterBlock, paragraph, WITH_PREACT } from './sample-site.ts';
import { block, framed, harbourSite, LIGHTHOUSE } from './themed-site.ts';

const UPLOADS = 'https://cms.example/wp-content/uploads';
const site = harbourSite();
const picture = block(
	'image',
	{ id: 50 },
	`<figure class="wp-block-image"><img src="${UPLOADS}/sea.png" alt="Sea" class="wp-image-50"/></figure>`,
);
site.media = [
	{ id: 50, url: `${UPLOADS}/sea.png`, width: 1600, height: 900, mimeType: 'image/png' },
	{ id: 51, url: `${UPLOADS}/logo.png`, width: 200, height: 100, mimeType: 'image/png' },
];
site.settings!.logo = 51;
site.entries[4]!.content += picture;
site.entries[0]!.featuredMedia = 50;
for (let id = 100; id < 112; id++) {
	site.entries.push({
		id,
		slug: `log-${id}`,
		title: `Log ${id}`,
		date: '2020-01-01T10:00:00',
		content: paragraph('Herring <b>shoals</b>.'),
	});
}
site.entries.push(
	{ id: 60, type: 'page', slug: 'wide', title: 'Wide', content: picture },
	{ id: 61, type: 'boat', slug: 'tern', link: '/boat/tern/', title: 'Tern', content: paragraph('A ketch.') },
);
const png = (width: number, height: number) =>
	sharp({ create: { width, height, channels: 3, background: '#37a' } })
		.png()
		.toBuffer();

const project = createProject({
	'astro.config.mjs': astroConfig(
		`source: ${adapterSource(site)}, layout: 'theme', theme: './lighthouse', network: 'none', images: { uploads: './uploads' },
		templates: { boat: './src/Boat.astro' }, blocks: [${counterBlock()}]`,
		{ ...WITH_PREACT, astro: "base: '/port', experimental: { incrementalBuild: true }" },
	),
	'uploads/sea.png': await png(1600, 900),
	'uploads/logo.png': await png(200, 100),
	'src/Counter.jsx': COUNTER,
	'src/Boat.astro': '<h1>Boat: {Astro.props.entry.title}</h1><slot />',
	'src/pages/shop.astro': `---
import { ThemeLayout } from 'astro-gutenberg/components';
---
<ThemeLayout title="Shop <&>"><meta slot="head" name="shop" content="open" /><h1>Oilskins</h1></ThemeLayout>`,
	'src/pages/plain.astro': `---
import { TemplatePart } from 'astro-gutenberg/components';
---
<html lang="en"><head><title>Plain</title></head><body><p>Mine</p><TemplatePart slug="footer" /></body></html>`,
});
cpSync(LIGHTHOUSE, join(project.root, 'lighthouse'), { recursive: true });
project.write({
	'lighthouse/parts/header.html': block('site-logo') + block('navigation') + block('acme/counter', { start: 3 }),
	'lighthouse/templates/tag.html': framed(
		block(
			'query',
			{ query: { inherit: true } },
			`<div class="wp-block-query">${block('post-template', { layout: { type: 'grid', columnCount: 4 } }, block('post-featured-image'))}</div>`,
		),
	),
	'lighthouse/templates/page-wide.html': framed(block('post-content')),
});

let files: Record<string, string>;
beforeAll(async () => {
	({ files } = await project.build());
});

test("puts a page of your own, and a template of your own, between the theme's header and footer", () => {
	expect(files['shop/index.html']).toMatch(
		/<title>Shop &lt;&amp;&gt; – Tide &amp; Time<\/title>.*name="shop".*<\/head>.*<header .*aria-current="page".*<main [^>]*><h1>Oilskins<\/h1><\/main>.*<footer /s,
	);
	expect(files['boat/tern/index.html']).toMatch(/<header .*<main .*Boat: Tern.*A ketch\..*<\/main>.*<footer /s);
	expect(files['boat/tern/index.html']).not.toContain('wp-block-post-title');
	expect(files['plain/index.html']).toMatch(/Mine.*\/port\/_gutenberg\/global\..*<footer .*Kept alight/s);
});

test("ships none of the built-in layout's CSS, and every file that a page links to", () => {
	for (const [name, html] of Object.entries(files).filter(([name]) => /(?<!feed\/(atom\/)?index)\.html$/.test(name))) {
		expect(html, name).not.toMatch(/gb-bar|gb-heading|cms\.example/);
		for (const [, path] of html.matchAll(/(?:href|src)="\/port\/(_[^"]+)"/g))
			expect(files, name).toHaveProperty([path!]);
	}
});

test("loads the logo at once and the content's first image ahead of it, in the width that the template gives it", () => {
	const [logo, sea] = files['neap/index.html']!.match(/<img [^>]*>/g)!;
	expect(logo).not.toMatch(/loading|fetchpriority/);
	expect(sea).toMatch(/sizes="[^"]*, 640px".*fetchpriority="high"/);
	expect(files['tag/gulls/index.html']).toMatch(/sizes="\(max-width: 600px\) 100vw, [^"]*25vw/);
	expect(files['wide/index.html']).toContain('sizes="(max-width: 1600px) 100vw, 1600px"');
});

describe.skipIf(hasNoBrowser)('in a browser', () => {
	let browser: Browser;
	let server: Awaited<ReturnType<typeof serveFolder>>;
	beforeAll(async () => {
		cpSync(join(project.root, 'dist'), join(project.root, 'served/port'), { recursive: true });
		[browser, server] = await Promise.all([launchBrowser(), serveFolder(join(project.root, 'served'))]);
	});
	afterAll(() => browser.close());
	async function open(path: string) {
		const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
		await page.goto(`${server.origin}/port${path}`);
		return page;
	}

	test('skips to the content by keyboard, hydrates an island in the header, and fits a phone', async () => {
		const page = await open('/neap/');
		await page.keyboard.press('Tab');
		expect((await page.locator(':focus').boundingBox())!.width).toBeGreaterThan(100);
		await page.keyboard.press('Enter');
		expect(await page.locator(':target').evaluate((it) => it.localName)).toBe('main');
		await page.locator('astro-island:not([ssr])').waitFor({ state: 'attached' });
		await page.getByText('Count 3').click();
		await page.getByText('Count 5').waitFor();
		for (const path of ['/neap/', '/shop/', '/boat/tern/']) {
			await page.goto(`${server.origin}/port${path}`);
			expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
			expect((await page.locator('h1').boundingBox())!.x).toBe(24);
		}
		expect(await axeViolations(page)).toEqual([]);
	});

	test("searches from the theme's form, and lists the results in the theme's loop", async () => {
		const page = await open('/404.html');
		await page.getByRole('searchbox').fill('herring');
		await page.keyboard.press('Enter');
		await page.locator('li.wp-block-post').nth(9).waitFor();
		expect(await page.title()).toBe('Search Results for “herring” – Tide & Time');
		expect(await page.locator('h1').textContent()).toBe('Search results for: “herring”');
		expect(await page.getByRole('searchbox').inputValue()).toBe('herring');
		expect(await page.locator('.wp-block-post-title a').first().getAttribute('href')).toMatch(
			/^\/port\/.*log-1\d\d\/$/,
		);
		expect(await page.getByText('Nothing in sight.').count()).toBe(0);
		await page.getByText('More results').click();
		await page.locator('li.wp-block-post').nth(11).waitFor();
		expect(await page.getByText('More results').count()).toBe(0);
	});

	test("shows the theme's words when nothing is found, and the reader's as text", async () => {
		const page = await open(`/search/?s=${encodeURIComponent('"zzqx" <i>$&')}`);
		await page.getByText('Nothing in sight.').waitFor();
		expect(await page.locator('h1').textContent()).toBe('Search results for: “"zzqx" <i>$&”');
		expect(await page.title()).toContain('<i>$&');
	});
});

test('writes an edited footer on every page of an incremental build, and renders no entry', async () => {
	project.write({ 'lighthouse/parts/footer.html': paragraph('Relit.') });
	const { files: after, log } = await project.build();
	expect(log).toContain('Of the entries, 0 had to be rendered');
	const expected = Object.keys(files).filter((name) => files[name]!.includes('Kept alight'));
	expect(Object.keys(after).filter((name) => after[name]!.includes('Relit.'))).toEqual(expected);
	expect((await project.build()).files).toEqual(after);
});
