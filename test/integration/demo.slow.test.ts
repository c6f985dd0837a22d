import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { astroIn, REPOSITORY, readFiles } from '../support/astro.ts';
import { axeViolations } from '../support/axe.ts';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';

const demo = astroIn(REPOSITORY);
let files: Record<string, string>;
beforeAll(async () => {
	const { ok, log } = await demo.astro(['build']);
	expect(log).toContain('0 warnings');
	expect(ok).toBe(true);
	files = readFiles(join(REPOSITORY, 'demo-site/dist/client'));
});

test('nothing unpublished is in the demo', () => {
	expect(Object.keys(files).filter((name) => files[name]!.includes('UNPUBLISHED'))).toEqual([]);
});

test('rehype plugins give headings ids and highlight code', () => {
	expect(files['2025/09/star-trails/index.html']).toMatch(/<h2 [^>]*id="[\w-]+"/);
	expect(files['2025/09/star-trails/index.html']).toMatch(/<pre class="shiki[^"]*wp-block-code.*<span style="color:#/s);
});

test("a post from 2018 shows its island with the migrated attribute's value", () => {
	expect(files['2018/07/longest-eclipse/index.html']).toContain('103:00');
});

describe.skipIf(hasNoBrowser)('previewed in a browser', () => {
	let browser: Browser;
	let origin: string;
	beforeAll(async () => {
		[browser, { origin }] = await Promise.all([launchBrowser(), demo.serve('preview')]);
	});
	afterAll(() => browser.close());

	test('no page contacts a third party, lacks a file, shifts as its media load, overflows a phone or breaks a rule of axe', {
		timeout: 900_000,
	}, async () => {
		const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
		const faults: string[] = [];
		page.on(
			'request',
			(request) =>
				/^(data:|blob:)/.test(request.url()) ||
				request.url().startsWith(origin) ||
				faults.push(`requested ${request.url()}`),
		);
		page.on('response', (response) => response.status() < 400 || faults.push(`${response.status()} ${response.url()}`));
		page.on('pageerror', (error) => faults.push(error.message));
		// Images are held back until the page is laid out, so that one without a size would move something.
		let release = () => {};
		let released = Promise.resolve();
		await page.route(/\.(webp|avif|jpg|png|svg)$/, (route) => released.then(() => route.continue()));
		const tops = () =>
			page.evaluate(() =>
				[...document.querySelectorAll('main :is(p, figure, h2), footer')].map((it) =>
					Math.round(it.getBoundingClientRect().top + scrollY),
				),
			);

		const isPage = (name: string) => name.endsWith('.html') && !/^<\?xml|http-equiv="refresh"/.test(files[name]!);
		const isLikeAnother = (name: string) => /^(tag\/|\d{4}\/(\d\d\/){0,2}index)/.test(name);
		for (const name of Object.keys(files).filter((it) => isPage(it) && !isLikeAnother(it) && it !== '404.html')) {
			released = new Promise((resolve) => {
				release = resolve;
			});
			await page.goto(`${origin}/${name.replace('index.html', '')}`, { waitUntil: 'domcontentloaded' });
			await page.waitForFunction(() =>
				[...document.querySelectorAll('link[rel=stylesheet]')].every((it: any) => it.sheet),
			);
			const before = await tops();
			release();
			await page.evaluate(() =>
				Promise.all(
					[...document.images].map((image) =>
						Object.assign(image, { loading: 'eager' })
							.decode()
							.catch(() => {}),
					),
				),
			);
			const moved = (await tops()).filter((top, index) => Math.abs(top - before[index]!) > 1);
			const width = await page.evaluate(() => document.documentElement.scrollWidth);
			expect({ name, faults, moved, width, axe: await axeViolations(page) }).toEqual({
				name,
				faults: [],
				moved: [],
				width: 390,
				axe: [],
			});
		}
		await page.close();
	});

	test('an island hydrates', async () => {
		const page = await browser.newPage();
		await page.goto(`${origin}/2018/07/longest-eclipse/`);
		const start = page.getByRole('button', { name: 'Start' });
		await start.scrollIntoViewIfNeeded();
		await page.waitForFunction(() => !document.querySelector('astro-island[ssr]'));
		await start.click();
		await expect.poll(() => page.locator('astro-island').innerText(), { timeout: 30_000 }).toMatch(/102:\d\d/);
		await page.close();
	});

	test('the search block leads to results', async () => {
		const page = await browser.newPage();
		await page.goto(`${origin}/stories/`);
		await page.locator('main input[type=search]').fill('eclipse');
		await page.keyboard.press('Enter');
		await page.locator('.gb-list mark').first().waitFor();
		expect(await page.locator('.gb-list a').first().getAttribute('href')).toBe('/2018/07/longest-eclipse/');
		await page.close();
	});
});
