import { describe, expect, it } from 'vitest';
import { hasNoBrowser } from '../../support/browser.ts';
import { accordion, gallery, menu, playlist, search, tabs } from './interactive-markup.ts';
import { usePages } from './interactive-page.ts';

describe.skipIf(hasNoBrowser)('in a browser', () => {
	const open = usePages();
	const phone = { viewport: { width: 390, height: 400 } };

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
		const { page, origin, check } = await open(playlist);
		const playing = () => page.locator('audio').evaluate((it: HTMLAudioElement) => it.src.split('/').pop());
		await check('playlist');
		await page.locator('audio').dispatchEvent('ended');
		expect(await playing()).toBe('2.wav');
		await page.getByRole('link', { name: 'Track 1' }).press('Enter');
		expect([await playing(), page.url()]).toEqual(['1.wav', `${origin}/`]);
	});

	it("unfolds the field behind a search's lone button, which then submits it", async () => {
		const { page, origin, check } = await open(search);
		await page.getByRole('button').click();
		await page.keyboard.type('owl');
		await check('search');
		await page.getByRole('button').click();
		await page.waitForURL(`${origin}/search/?s=owl`, { timeout: 10_000 });
	});

	it('shows menus and all panels without scripts', async () => {
		const { page } = await open(menu() + tabs(), { ...phone, javaScriptEnabled: false });
		for (const text of ['One', 'Text C']) expect(await page.getByText(text).isVisible()).toBe(true);
	});
});
