import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { watchedPage } from '../csp/support.ts';
import { createProject, readFiles } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser, serveFolder } from '../support/browser.ts';
import { computedStyles, differences, styleOf } from '../support/computed-styles.ts';
import { CONTENT } from './content.ts';

describe.skipIf(hasNoBrowser)('a blog in a site with Tailwind, ClientRouter, CSP and pages.base', () => {
	let built: { log: string; files: Record<string, string> };
	let host: Awaited<ReturnType<typeof serveFolder>>;
	let browser: Browser;
	let page: Page;
	let faults: string[] = [];

	beforeAll(async () => {
		const project = createProject({ ...readFiles(join(import.meta.dirname, 'site')), ...CONTENT });
		[built, browser] = await Promise.all([project.build(), launchBrowser()]);
		host = await serveFolder(join(project.root, 'dist'));
	});
	afterEach(async () => {
		await page?.close();
		expect(faults).toEqual([]);
	});
	afterAll(async () => {
		await browser?.close();
		host?.close();
	});

	async function open(path: string, width = 1280) {
		({ page, violations: faults } = await watchedPage(browser, {
			viewport: { width, height: 800 },
			reducedMotion: 'reduce',
		}));
		page.on('pageerror', ({ message }) => faults.push(message));
		page.on('response', (it) => it.status() >= 400 && !it.url().endsWith('.ico') && faults.push(it.url()));
		await page.addInitScript("visits = 0; document.addEventListener('astro:page-load', () => visits++)");
		await page.goto(host.origin + path);
	}

	/** Fails unless the router makes the navigation. */
	async function routed(act: () => Promise<unknown>) {
		const before = await page.evaluate<number>('visits');
		await act();
		const visits = () => page.evaluate("document.documentElement.dataset.astroTransition ? 'moving' : visits");
		await expect.poll(visits, { timeout: 60_000 }).toBe(before + 1);
	}
	const follow = (name: string) => routed(() => page.getByRole('link', { name, exact: true }).first().click());
	const frame = () => computedStyles(page, 'html, body, header, header *', /^--|^height$/);

	test('the root holds nothing of the blog but its hashed files', () => {
		const outside = Object.keys(built.files).filter((name) => !/^(?:blog|_astro|_gutenberg)\//.test(name));
		expect(outside).toEqual(['index.html']);
		expect(built.files['blog/repairs/index.html']).toContain('/blog/refit/');
		expect(built.files['blog/rss.xml']).toContain('<link>https://chandlery.example/blog/voyage/</link>');
		expect(built.files['blog/voyage/index.html']).not.toContain('unsafe-');
		expect(built.log).not.toContain('CSP blocks');
	});

	test.each([1280, 390])("at %i px, the site keeps its look and the content has WordPress's", async (width) => {
		await open('/', width);
		const own = await frame();
		await follow('The voyage');
		expect(differences(own, await frame())).toEqual([]);
		expect(await styleOf(page, 'header h2', 'font-size')).toEqual(['12px']);
		expect(await styleOf(page, '#setting-out', 'font-size', 'font-family')).toEqual(['31px', 'serif']);
		expect(await styleOf(page, '.wp-block-post-content', 'margin-top')).toEqual(['32px']);
		expect(await styleOf(page, '.wp-block-list', 'list-style-type')).toEqual(['disc']);
		expect(await styleOf(page, 'p a', 'color', 'text-decoration-line')).toEqual(['rgb(0, 102, 102)', 'underline']);
		expect(await styleOf(page, '.has-text-color', 'color')).toEqual(['rgb(170, 0, 0)']);
		expect((await page.locator('.wp-block-embed').boundingBox())!.height).toBeGreaterThan(150);
		expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);

		const content = () => computedStyles(page, '.wp-block-post-content *');
		const afterRouter = await content();
		await page.reload();
		expect(differences(await content(), afterRouter)).toEqual([]);
		await follow('Shop');
		expect(differences(own, await frame())).toEqual([]);
	});

	test('content has its styles as soon as the router shows it', async () => {
		await open('/');
		await page.evaluate(`fonts = [];
			const note = () => fonts.push(getComputedStyle(document.querySelector('.wp-block-post-content')).fontFamily);
			document.addEventListener('astro:after-swap', note)`);
		await follow('The voyage');
		await routed(() => page.click('[rel=prev]'));
		await routed(() => page.evaluate('history.back()'));
		const [font] = await styleOf(page, '.wp-block-post-content', 'font-family');
		expect(await page.evaluate('fonts')).toEqual([font, font, font]);
	});

	test('its scripts work on each visit', async () => {
		await open('/');
		for (const _visit of [1, 2]) {
			await follow('The voyage');
			await page.getByAltText('A sail').click();
			expect((await page.locator('dialog[open] img').boundingBox())!.width).toBeGreaterThan(700);
			await page.keyboard.press('Escape');
			expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Enlarge: A sail');
			await page.getByRole('tab', { name: 'B' }).click();
			expect(await page.getByText('Text B', { exact: true }).isVisible()).toBe(true);
			await page.click('[data-gutenberg-frame]');
			expect((await page.locator('iframe').boundingBox())!.height).toBeGreaterThan(150);
			await routed(() => page.selectOption('select', { label: 'News' }));
			expect(page.url()).toBe(`${host.origin}/blog/category/news/`);
		}
	});

	test('links in content, the table of contents and the neighbour stay under the base', async () => {
		await open('/blog/voyage/');
		const hrefs = await page
			.locator('nav a, p a, [rel=prev]')
			.evaluateAll((all) => all.map((it) => it.getAttribute('href')));
		expect(hrefs).toEqual(['#setting-out', '/blog/refit/', '/blog/refit/']);
	});

	test("search finds a post, then the site's own page", async () => {
		await open('/');
		await follow('Find');
		for (const [term, href] of [
			['Italy', '/blog/voyage/'],
			['oilskins', '/'],
		] as const) {
			await page.getByRole('searchbox').fill(term);
			await routed(() => page.keyboard.press('Enter'));
			await page.getByRole('status').getByText('Results: 1').waitFor();
			expect(await page.locator('.gb-list a').getAttribute('href')).toBe(href);
		}
	});
});
