import type { BrowserContextOptions } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { hasNoBrowser } from '../../support/browser.ts';
import { block, paragraph, renderPost } from '../../support/content.ts';
import { startWordPress, type WordPress } from '../../wordpress/index.ts';
import { lackOfPhp } from '../../wordpress/system-php.ts';
import { usePages } from './interactive-page.ts';

// What is expected is what WordPress 7.1 does in Chromium, but where a test says otherwise.

const link = (label: string) => block('navigation-link', { label, url: `#${label}` });
const submenu = (label: string, inner: string) => block('navigation-submenu', { label, url: `#${label}` }, inner);
const ITEMS =
	link('One') + submenu('More', link('Two') + submenu('Deep', link('Three'))) + submenu('Last', link('Four'));
const menu = (attributes = {}, items = ITEMS) => block('navigation', attributes, items);
const AFTER = paragraph('<a href="#after">After</a>');
const ON_CLICK = { openSubmenusOnClick: true };
const PAGES = [
	{ id: 2, type: 'page', slug: 'boats', title: 'Boats', content: '' },
	{ id: 3, type: 'page', slug: 'yawls', title: 'Yawls', content: '', parent: 2 },
];

const PHONE = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };
const TABLET = { ...PHONE, viewport: { width: 900, height: 700 } };

const SOURCES: [name: string, options?: { wordpress?: string }][] = [['blocks'], ["the bundled WordPress's HTML", {}]];
if (process.env.WORDPRESS_DIR) SOURCES.push(["WORDPRESS_DIR's HTML", { wordpress: process.env.WORDPRESS_DIR }]);

describe.skipIf(hasNoBrowser).each(SOURCES)('a menu made from %s', (_, options) => {
	const open = usePages();
	let wordpress: WordPress | undefined;

	beforeAll(async () => {
		wordpress = options && (await startWordPress({ ...options, php: lackOfPhp() ? 'wasm' : 'system' }));
		await wordpress?.run(
			`foreach ($input as $it) wp_insert_post(['import_id' => $it['id'], 'post_title' => $it['title'],
				'post_parent' => $it['parent'] ?? 0, 'post_type' => 'page', 'post_status' => 'publish']);`,
			PAGES,
		);
	});
	afterAll(() => wordpress?.close());

	async function show(markup: string, device: BrowserContextOptions = {}, entries: object[] = []) {
		const content: string = wordpress ? await wordpress.run('return do_blocks($input);', markup) : markup;
		const site = { entries: [...PAGES, ...entries] as typeof PAGES, post: { isRendered: Boolean(wordpress) } };
		const rendered = await renderPost(content, site);
		expect(rendered.html).not.toContain('data-wp-');
		const shown = await open(rendered, device);
		const { page } = shown;
		return {
			...shown,
			button: (name: string) => page.getByRole('button', { name, exact: true }),
			/** The items whose toggles are expanded. */
			expanded: () =>
				page.$$eval('[aria-expanded=true]', (all) => all.map((it) => it.ariaLabel?.replace(' submenu', '')).join(' ')),
			isLocked: () => page.evaluate(() => getComputedStyle(document.documentElement).overflow === 'hidden'),
		};
	}

	describe('its overlay', () => {
		it('opens by keyboard on the first link, and closes on Escape with the focus back', async () => {
			const { page, press, focused, sees, expanded, isLocked, check } = await show(menu() + AFTER, PHONE);
			expect(await sees('One')).toBe(false);
			await press('Tab', 'Enter');
			expect([await focused(), await sees('Three'), await isLocked()]).toEqual(['One', true, true]);
			expect(await expanded()).toBe('More Deep Last');
			const dialog = page.getByRole('dialog', { name: 'Menu' });
			expect(await dialog.getAttribute('class')).toBe('wp-block-navigation__responsive-dialog');
			expect(await page.getByText('After').evaluate((it) => Boolean(it.closest('[inert]')))).toBe(true);
			await check('overlay');
			await press('Escape');
			expect([await focused(), await sees('One'), await isLocked()]).toEqual(['Open menu', false, false]);
			expect([await expanded(), await dialog.count()]).toEqual(['', 0]);
			await press('Tab');
			expect(await focused()).toBe('After');
		});

		it('takes Tab round in both directions', async () => {
			const { press, focused } = await show(menu() + AFTER, PHONE);
			await press('Tab', 'Enter', 'Shift+Tab', 'Shift+Tab');
			expect(await focused()).toBe('Four');
			await press('Tab');
			expect(await focused()).toBe('Close menu');
		});

		it('opens and closes by touch, and a tap on its backdrop leaves it open with the focus inside', async () => {
			const { page, press, focused, sees, button } = await show(menu() + AFTER, PHONE);
			await button('Open menu').tap();
			await page.touchscreen.tap(300, 690);
			await press('Shift+Tab');
			expect(await focused()).toBe('Four');
			await button('Close menu').tap();
			expect([await sees('One'), await focused()]).toEqual([false, 'Open menu']);
		});

		it('is its own for each menu of a page, and can be always on', async () => {
			const { sees, button } = await show(menu() + menu({ overlayMenu: 'always', hasIcon: false }, link('Other')));
			await button('Menu').click();
			expect(await sees('Other')).toBe(true);
			await button('Close').click();
			expect([await sees('Other'), await sees('One')]).toEqual([false, true]);
		});

		it('closes when a link in it is followed, which WordPress leaves to the next page', async () => {
			const { page, origin, press, sees, isLocked } = await show(menu(), PHONE);
			await press('Tab', 'Enter', 'Enter');
			expect([await sees('One'), await isLocked(), page.url()]).toEqual([false, false, `${origin}/#One`]);
		});

		it('closes on the first Escape after a tap on a toggle, where WordPress needs a second', async () => {
			const { press, sees, button } = await show(menu(ON_CLICK), PHONE);
			await button('Open menu').tap();
			await button('More submenu').tap();
			expect(await sees('Two')).toBe(true);
			await press('Escape');
			expect(await sees('One')).toBe(false);
		});

		it.skipIf(options)('can be a template part, with its own button to close it', async () => {
			const content = block('navigation-overlay-close') + menu({}, link('Inside'));
			const part = { id: 10, type: 'wp_template_part', slug: 'over', content };
			const { press, focused, sees, button } = await show(menu({ overlay: 'over' }), PHONE, [part]);
			await button('Open menu').tap();
			expect([await focused(), await sees('Inside'), await sees('One')]).toEqual(['Close', true, false]);
			await press('Tab', 'Tab');
			expect(await focused()).toBe('Close');
			await press('Enter');
			expect([await focused(), await sees('Inside')]).toEqual(['Open menu', false]);
		});
	});

	describe.each([
		['hover', {}, ['Tab', 'Tab', 'Tab'], ['Tab', 'Tab', 'Tab']],
		['click', ON_CLICK, ['Tab', 'Tab'], ['Tab', 'Tab']],
	])('a submenu that opens on %s', (opening, attributes, toToggle, toInnerToggle) => {
		it('opens by keyboard, and closes on Escape, the innermost first', async () => {
			const { press, focused, sees, expanded, check } = await show(menu(attributes) + AFTER);
			await press(...toToggle);
			expect(await sees('Two')).toBe(false);
			await press('Enter', ...toInnerToggle, 'Space', 'Tab');
			expect([await focused(), await expanded()]).toEqual(['Three', 'More Deep']);
			await check(`submenu-${opening}`);
			await press('Escape');
			expect([await focused(), await expanded()]).toEqual(['Deep submenu', 'More']);
			await press('Escape');
			expect([await focused(), await sees('Two')]).toEqual(['More submenu', false]);
		});

		it('closes when the focus leaves it, also for nowhere', async () => {
			const { page, press, expanded } = await show(menu(attributes) + AFTER);
			await press(...toToggle, 'Enter', ...toInnerToggle, 'Tab');
			expect(await expanded()).toBe('');
			await page.getByRole('button', { name: 'Last submenu' }).press('Enter');
			await page.locator(':focus').blur();
			expect(await expanded()).toBe('');
		});

		it('opens on the first tap, and closes on the second, on a tap on another or on one outside', async () => {
			const { page, sees, expanded, button } = await show(menu(attributes), TABLET);
			const seen = [];
			for (const name of ['More', 'More', 'More', 'Deep', 'Last']) {
				await button(`${name} submenu`).tap();
				seen.push(await expanded());
			}
			expect([seen, await sees('Four')]).toEqual([['More', '', 'More', 'More Deep', 'Last'], true]);
			await page.touchscreen.tap(800, 600);
			expect([await expanded(), await sees('Four')]).toEqual(['', false]);
		});

		it('stays open after a click when the mouse leaves, until a click outside', async () => {
			const { page, sees, button } = await show(menu(attributes));
			await button('More submenu').click();
			await page.mouse.move(700, 390);
			expect(await sees('Two')).toBe(true);
			await page.mouse.click(700, 390);
			expect(await sees('Two')).toBe(false);
		});

		it('follows the mouse only if that opens it', async () => {
			const { page, sees, expanded, button } = await show(menu(attributes));
			await button('More submenu').hover();
			expect([await sees('Two'), await expanded()]).toEqual(opening === 'hover' ? [true, 'More'] : [false, '']);
			await page.mouse.move(700, 390);
			expect([await sees('Two'), await expanded()]).toEqual([false, '']);
		});

		it('works so in a list of pages', async () => {
			const { sees, button } = await show(menu(attributes, block('page-list')), TABLET);
			expect(await sees('Yawls')).toBe(false);
			await button('Boats submenu').tap();
			expect(await sees('Yawls')).toBe(true);
		});
	});

	it('opens a submenu that has no toggle while the focus is in it', async () => {
		const { press, focused } = await show(menu({ showSubmenuIcon: false }));
		await press('Tab', 'Tab', 'Tab');
		expect(await focused()).toBe('Two');
	});

	it.skipIf(options)('can have its submenus always open', async () => {
		const { sees } = await show(menu({ submenuVisibility: 'always', layout: { orientation: 'vertical' } }));
		expect(await sees('Three')).toBe(true);
	});
});
