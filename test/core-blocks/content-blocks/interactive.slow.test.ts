import { join } from 'node:path';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { axeViolations } from '../../support/axe.ts';
import { hasNoBrowser, launchBrowser } from '../../support/browser.ts';
import { listen } from '../../support/listen.ts';
import { accordion, gallery, menu, playlist, render, search, tabs } from './interactive-markup.ts';

describe.skipIf(hasNoBrowser)('in a browser', () => {
	let browser: Browser;
	let server: Awaited<ReturnType<typeof listen>>;
	let shown: Awaited<ReturnType<typeof render>>;
	let current: Page | undefined;

	beforeAll(async () => {
		browser = await launchBrowser();
		server = await listen(async ({ url = '' }, response) => {
			const send = (type: string, body: string | Buffer) => response.writeHead(200, { 'content-type': type }).end(body);
			const [, color] = /(\w+)\.png$/.exec(url) ?? [];
			const [, asset] = /^\/_gutenberg\/(.*)/.exec(url) ?? [];
			if (asset) return send(asset.endsWith('.js') ? 'text/javascript' : 'text/css', await shown.test.readAsset(asset));
			if (color) {
				const create = { width: 900, height: 600, channels: 3, background: color } as const;
				return send('image/png', await sharp({ create }).png().toBuffer());
			}
			const body = `<main><h1>Title</h1><div class="${shown.classes}">${shown.html}</div></main>`;
			send('text/html; charset=utf-8', `<!doctype html><html lang="en"><title>Test</title>${shown.head}${body}`);
		});
	});
	afterAll(async () => {
		await browser?.close();
		server?.close();
	});

	async function open(markup: string, { hash = '', ...options }: BrowserContextOptions & { hash?: string } = {}) {
		await current?.close();
		shown = await render(markup);
		const page = await browser.newPage({ reducedMotion: 'reduce', viewport: { width: 800, height: 400 }, ...options });
		current = page;
		await page.goto(`${server.origin}/${hash}`);
		return {
			page,
			press: async (...keys: string[]) => {
				for (const key of keys) await page.keyboard.press(key);
			},
			focused: () => page.locator(':focus').evaluate((it) => it.ariaLabel ?? it.textContent),
			sees: (text: string) =>
				page.getByText(text, { exact: true }).evaluate((it) => it.checkVisibility({ visibilityProperty: true })),
			async check(name: string) {
				if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
				expect(await axeViolations(page)).toEqual([]);
			},
		};
	}
	const phone = { viewport: { width: 390, height: 400 } };

	it('opens the overlay by keyboard, keeps the focus in it, and closes it on Escape', async () => {
		const { page, press, focused, sees, check } = await open(menu(), phone);
		expect(await sees('One')).toBe(false);
		await press('Tab', 'Enter');
		expect([await sees('Two'), await focused()]).toEqual([true, 'Close menu']);
		expect(await page.getByRole('dialog', { name: 'Menu' }).count()).toBe(1);
		expect(await page.getByText('After').evaluate((it) => Boolean(it.closest('[inert]')))).toBe(true);
		await check('overlay');
		await press('Escape');
		expect([await sees('One'), await focused()]).toEqual([false, 'Open menu']);
		await press('Tab');
		expect(await focused()).toBe('After');
	});

	it('closes the overlay when a link in it is followed', async () => {
		const { page, press, sees } = await open(menu(), phone);
		await press('Tab', 'Enter', 'Tab', 'Enter');
		expect([await sees('One'), page.url()]).toEqual([false, `${server.origin}/#One`]);
	});

	it.each([
		['hover', ['Tab', 'Tab', 'Tab']],
		['click', ['Tab', 'Tab']],
	])(
		'opens a %s submenu by keyboard, and closes it on Escape or on leaving it',
		async (submenuVisibility, toToggle) => {
			const { press, focused, sees, check } = await open(menu({ submenuVisibility }));
			await press(...toToggle);
			expect(await sees('Two')).toBe(false);
			await press('Enter', 'Tab');
			expect(await focused()).toBe('Two');
			await check(`submenu-${submenuVisibility}`);
			await press('Escape');
			expect([await sees('Two'), await focused()]).toEqual([false, 'More submenu']);
			await press('Space', 'Tab', 'Tab');
			expect([await sees('Two'), await focused()]).toEqual([false, 'After']);
		},
	);

	it.each([false, true])('opens an accordion by keyboard, with autoclose %s', async (autoclose) => {
		const { press, sees, check } = await open(accordion({ autoclose }));
		expect([await sees('Text A'), await sees('Text B')]).toEqual([true, false]);
		await press('Tab', 'Tab', 'Enter');
		expect([await sees('Text A'), await sees('Text B')]).toEqual([!autoclose, true]);
		await check('accordion');
		await press('Space');
		expect(await sees('Text B')).toBe(false);
	});

	it('moves through tabs with the arrow keys, Home and End', async () => {
		const { page, press, check } = await open(tabs());
		const seen = [];
		for (const key of ['Tab', 'ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'Home']) {
			await press(key);
			seen.push(await page.getByRole('tabpanel').innerText());
		}
		expect(seen).toEqual([...'ABCACA'].map((name) => `Text ${name}`));
		await page.getByRole('tab', { name: 'B' }).click();
		expect(await page.getByRole('tabpanel', { name: 'B' }).count()).toBe(1);
		await check('tabs');
	});

	it.each([
		['accordion', accordion(), '[aria-expanded=true]:has-text("B")'],
		['tabs', tabs(), '[aria-selected=true]:has-text("B")'],
	])('opens the panel of the %s that a link leads into', async (_, markup, control) => {
		const { page, sees } = await open(markup, { hash: '#in-B' });
		await page.locator(control).waitFor({ timeout: 10_000 });
		expect(await sees('Text B')).toBe(true);
	});

	it('enlarges an image, steps through its gallery, and gives the focus back', async () => {
		const { page, press, focused, check } = await open(gallery);
		const enlarged = () => page.locator('dialog img').getAttribute('alt');
		await press('Tab');
		await check('lightbox-closed');
		await press('Enter');
		expect(await enlarged()).toBe('red');
		await press('ArrowLeft');
		expect(await enlarged()).toBe('blue');
		await check('lightbox');
		await page.getByRole('button', { name: 'Next' }).click();
		expect(await enlarged()).toBe('red');
		await press('Escape');
		expect(await focused()).toBe('Enlarge: red');
	});

	it("plays a playlist's chosen track in its player, and goes on to the next", async () => {
		const { page, check } = await open(playlist);
		const playing = () => page.locator('audio').evaluate((it: HTMLAudioElement) => it.src.split('/').pop());
		await check('playlist');
		await page.locator('audio').dispatchEvent('ended');
		expect(await playing()).toBe('2.wav');
		await page.getByRole('link', { name: 'Track 1' }).press('Enter');
		expect([await playing(), page.url()]).toEqual(['1.wav', `${server.origin}/`]);
	});

	it("unfolds the field behind a search's lone button, which then submits it", async () => {
		const { page, check } = await open(search);
		await page.getByRole('button').click();
		await page.keyboard.type('owl');
		await check('search');
		await page.getByRole('button').click();
		await page.waitForURL(`${server.origin}/search/?s=owl`, { timeout: 10_000 });
	});

	it('shows menus and all panels without scripts', async () => {
		const { page } = await open(menu() + tabs(), { ...phone, javaScriptEnabled: false });
		for (const text of ['One', 'Text C']) expect(await page.getByText(text).isVisible()).toBe(true);
	});
});
