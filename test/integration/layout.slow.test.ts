import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { SourceSite } from '../../src/site/source.ts';
import { post } from '../discovery/support.ts';
import { astroConfig, createProject } from '../support/astro.ts';
import { axeViolations } from '../support/axe.ts';
import { hasNoBrowser, launchBrowser, serveFolder } from '../support/browser.ts';

const HOME = 'https://cms.example';
const item = (name: string, label: string, inner = '') =>
	`<!-- wp:navigation-${name} ${JSON.stringify({ label, url: `${HOME}/flood/` })} -->${inner}<!-- /wp:navigation-${name} -->`;
const many = Array.from({ length: 30 }, (_, at) => item('link', `Berth ${at + 1}`)).join('');
const menu =
	item('link', 'Tides') +
	item('submenu', 'Boats', item('submenu', 'Dinghies', item('link', 'Petrel'))) +
	item('submenu', 'Berths', many);

const site: SourceSite = {
	settings: { home: HOME, title: 'Harbour' },
	languages: [
		{ slug: 'en', tag: 'en-GB', name: 'English', home: `${HOME}/` },
		{ slug: 'ar', tag: 'ar', name: 'العربية', home: `${HOME}/ar/` },
	],
	terms: [{ id: 1, taxonomy: 'post_tag', slug: 'moon', name: 'Moon' }],
	entries: [
		...['ebb', 'flood', 'neap'].map((slug, at) => post(at + 1, slug, { language: 'en', terms: [1] })),
		post(4, 'jazr', { language: 'ar', link: `${HOME}/ar/jazr/` }),
		{ id: 9, type: 'wp_navigation', content: menu },
	],
};

describe.skipIf(hasNoBrowser)('the built-in layout', () => {
	let browser: Browser;
	let server: Awaited<ReturnType<typeof serveFolder>>;
	beforeAll(async () => {
		const source = `source: { name: 'test', load: () => (${JSON.stringify(site)}) }, network: 'none'`;
		// With this tag, the router of the user's page swaps ours in.
		const tag = { tag: 'meta', attributes: { name: 'astro-view-transitions-enabled', content: 'true' } };
		const extension = `{ name: 'router', head: () => [${JSON.stringify(tag)}] }`;
		const project = createProject({
			'astro.config.mjs': astroConfig(`${source}, pages: { base: '/blog/' }, extensions: [${extension}]`),
			'src/pages/index.astro': `---
import { ClientRouter } from 'astro:transitions';
---
<html><head><ClientRouter /></head><body><a href="/blog/flood/">Blog</a></body></html>`,
		});
		await project.build();
		[browser, server] = await Promise.all([launchBrowser(), serveFolder(join(project.root, 'dist'))]);
	});
	afterAll(() => Promise.all([browser?.close(), server?.close()]));

	async function open(path: string, width: number, javaScriptEnabled = true) {
		const page = await (await browser.newContext({ viewport: { width, height: 700 }, javaScriptEnabled })).newPage();
		await page.goto(server.origin + path);
		return page;
	}
	const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
	const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
	const shown = (page: Page) => Promise.all(['Tides', 'Petrel'].map((name) => link(page, name).isVisible()));
	const press = async (page: Page, ...keys: string[]) => {
		for (const key of keys) await page.keyboard.press(key);
		return page.evaluate(() => document.activeElement?.textContent);
	};

	async function usesPhoneMenu(page: Page) {
		await button(page, 'Menu').focus();
		expect(await shown(page)).toEqual([false, false]);
		expect(await press(page, 'Enter', 'Tab', 'Tab', 'Enter', 'Tab', 'Tab')).toBe('Petrel');
		expect(await shown(page)).toEqual([true, true]);
		expect(await press(page, 'Escape')).toBe('Boats');
		expect(await shown(page)).toEqual([true, false]);
		expect(await press(page, 'Escape')).toBe('Menu');
		expect(await shown(page)).toEqual([false, false]);
	}

	test('on a phone, Escape closes the submenu and then the menu, and the focus goes back, with no script', async () => {
		await usesPhoneMenu(await open('/blog/flood/', 390, false));
	});

	test('a finger closes them with the button, or beside them', async () => {
		const page = await open('/blog/flood/', 390, false);
		for (const name of ['Menu', 'Boats', 'Close']) await button(page, name).click();
		expect(await shown(page)).toEqual([true, false]);
		await button(page, 'Boats').click();
		for (const _ of ['the submenu', 'the menu']) await page.mouse.click(5, 690);
		expect(await shown(page)).toEqual([false, false]);
	});

	test("it does so after a router's navigation", async () => {
		const page = await open('/', 390);
		await page.evaluate(() => Object.assign(window, { isSameDocument: true }));
		await link(page, 'Blog').click();
		await usesPhoneMenu(page);
		expect(await page.evaluate('window.isSameDocument')).toBe(true);
	});

	test('on a wide screen the menu is shown, and one submenu at a time', async () => {
		const page = await open('/blog/flood/', 1280);
		expect([await button(page, 'Menu').isVisible(), await shown(page)]).toEqual([false, [true, false]]);
		await button(page, 'Berths').click();
		await button(page, 'Boats').click();
		expect([await link(page, 'Berth 1').isVisible(), await shown(page)]).toEqual([false, [true, true]]);
		expect(await press(page, 'Tab', 'Escape')).toBe('Boats');
		expect(await shown(page)).toEqual([true, false]);
	});

	test.each([
		['/blog/flood/', 390],
		['/blog/flood/', 1280],
		['/blog/ar/jazr/', 390],
		['/blog/ar/jazr/', 1280],
	])('%s at %i px keeps a long submenu on the screen, and breaks no rule of axe', async (path, width) => {
		const page = await open(path, width);
		expect(await axeViolations(page)).toEqual([]);
		if (width < 500) await button(page, 'Menu').click();
		await button(page, 'Berths').click();
		const box = (await page.locator('dialog:visible').boundingBox())!;
		expect(Math.min(box.x, box.y, width - box.x - box.width, 700 - box.y - box.height)).toBeGreaterThanOrEqual(0);
		expect(await axeViolations(page)).toEqual([]);
		await link(page, 'Berth 30').click();
		await page.waitForURL('**/blog/flood/');
	});

	test('a post leads to its tag, its date, and the posts before and after it', async () => {
		const page = await open('/blog/flood/', 390);
		const headings = [];
		for (const name of ['Moon', 'March 3, 2024', 'Previous Post ebb', 'Next Post neap']) {
			await link(page, name).click();
			headings.push(await page.locator('h1').textContent());
			await page.goBack();
		}
		expect(headings).toEqual([
			expect.stringContaining('Moon'),
			expect.stringContaining('March 3, 2024'),
			'ebb',
			'neap',
		]);
	});
});
