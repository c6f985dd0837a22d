import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { french as frenchLabels } from '../../demo-site/labels.ts';
import { type HtmlElement, parseMarkupElement } from '../../src/html/html-element.ts';
import { astroIn, REPOSITORY, readFiles } from '../support/astro.ts';
import { axeViolations } from '../support/axe.ts';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';

const demo = astroIn(REPOSITORY);
let files: Record<string, string>;
let log: string;
/** By path. Feeds, redirects and the search's fragments are no pages. */
const pages = new Map<string, HtmlElement>();
beforeAll(async () => {
	const build = await demo.astro(['build']);
	log = build.log;
	expect(build.ok, log).toBe(true);
	files = readFiles(join(REPOSITORY, 'demo-site/dist/client'));
	for (const [name, html] of Object.entries(files)) {
		const isPage = name.endsWith('.html') && /^<!doctype/i.test(html) && !html.includes('http-equiv="refresh"');
		if (isPage) pages.set(`/${name.replace(/index\.html$/, '')}`, parseMarkupElement(html, true));
	}
});

const SITE = 'https://magazine.example';
const valuesOf = (path: string, selector: string, attribute = 'href') =>
	pages
		.get(path)!
		.selectAll(selector)
		.map((it) => it.attribute(attribute)!);

test('the build has nothing to report', () => {
	expect(log).toContain('0 warnings and 0 notes');
	expect(log).not.toMatch(/\[WARN\]|Without an extension|\d (blank|left out|invalid|missing)/);
});

test('links lead from the home page to every page but the 404, and to no file that is missing', () => {
	const reached = new Set(['/']);
	for (const path of reached) {
		if (!pages.has(path)) continue;
		for (const href of valuesOf(path, 'a[href]')) {
			const url = new URL(href, SITE + path);
			if (url.origin === SITE) reached.add(url.pathname);
		}
	}
	expect([...pages.keys()].filter((path) => !reached.has(path))).toEqual(['/404.html']);
	expect([...reached].filter((path) => !files[path.replace(/\/$/, '/index.html').slice(1)])).toEqual([]);
	const kinds = [
		'/page/2/',
		'/tag/moon/',
		'/author/field-desk/',
		'/2014/',
		'/2018/07/',
		'/fr/2025/08/09/',
		'/fr/search/',
	];
	expect([...reached]).toEqual(expect.arrayContaining(kinds));
});

test('a story links to the older and the newer one of its language', () => {
	const neighbours = (path: string) => ['prev', 'next'].flatMap((rel) => valuesOf(path, `main a[rel=${rel}]`));
	expect(neighbours('/2025/10/a-month-with-the-moon/')).toEqual(['/2025/09/star-trails/', '/2025/10/two-films/']);
	expect(neighbours('/fr/2025/10/un-mois-avec-la-lune/')).toEqual([
		'/fr/2025/09/file-d-etoiles/',
		'/fr/2025/11/pourquoi-l-aurore-est-verte/',
	]);
});

test.each(['/', '/fr/', '/tag/moon/', '/stories/'])("each card's picture on %s links to its story", (path) => {
	const stories = valuesOf(path, '.wp-block-post .wp-block-post-title a');
	expect(stories.length).toBeGreaterThan(2);
	expect(valuesOf(path, '.wp-block-post figure a:has(img)')).toEqual(stories);
});

test('a story and its translation name each other in the switcher, the head and the sitemap', () => {
	const [english, french] = ['/2025/08/first-night/', '/fr/2025/08/premiere-nuit/'];
	expect([english, french].map((path) => valuesOf(path, 'header .lang-item a'))).toEqual([[french], [english]]);
	for (const path of [english, french]) {
		expect(valuesOf(path, 'link[hreflang]')).toEqual([SITE + english, SITE + french]);
		expect(files['sitemap.xml']).toContain(`<loc>${SITE}${path}</loc>`);
	}
});

test('no French page has a word of the theme, a label or the menu in English', () => {
	const po = readFileSync(join(REPOSITORY, 'demo-site/theme/languages/fr_FR.po'), 'utf8');
	const ofTheme = Array.from(po.matchAll(/^msgid "(.+)"/gm), ([, text]) => text!);
	const english = new Set([...ofTheme, ...Object.keys(frenchLabels), 'Tonight', 'Start', 'Day after', 'In this story']);
	for (const [path, page] of [...pages].filter(([path]) => path.startsWith('/fr/'))) {
		const texts = page.selectAll('body *').flatMap((it) => [it.text.trim(), it.attribute('aria-label') ?? '']);
		expect(
			texts.filter((text) => english.has(text)),
			path,
		).toEqual([]);
		expect(valuesOf(path, 'html', 'lang')).toEqual(['fr-FR']);
	}
});

test("a story has Yoast's title and description, its canonical URL and a picture for link previews", () => {
	const path = '/2025/09/star-trails/';
	expect(pages.get(path)!.select('title')!.text).toBe('How to photograph star trails - Afterglow');
	expect(valuesOf(path, 'meta[name=description]', 'content')).toEqual([
		'Camera settings for star trails, and a short Python script that stacks the frames.',
	]);
	expect(valuesOf(path, 'link[rel=canonical]')).toEqual([SITE + path]);
	const [image] = valuesOf(path, 'meta[property="og:image"]', 'content');
	expect(files).toHaveProperty([image!.replace(`${SITE}/`, '')]);
});

test("a story's table of contents leads to its headings", () => {
	const ids = valuesOf('/2025/08/first-night/', '.wp-block-post-content h2', 'id');
	expect(ids).toHaveLength(4);
	expect(valuesOf('/2025/08/first-night/', '[aria-labelledby=contents-label] a')).toEqual(ids.map((id) => `#${id}`));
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
		page.on('response', (response) => {
			const isMeant = response.url() === `${origin}/404.html`;
			if (response.status() >= 400 && !isMeant) faults.push(`${response.status()} ${response.url()}`);
		});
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

		// Of the archives of tags, authors and dates, which differ only in their cards, one of each kind is enough.
		const isLikeAnother = (path: string) => /^(\/fr)?\/((tag|author)\/.*|\d{4}\/(\d\d\/){0,2})$/.test(path);
		const archives = ['/tag/moon/', '/author/field-desk/', '/2025/', '/fr/2025/08/', '/2025/08/09/'];
		for (const name of [...[...pages.keys()].filter((path) => !isLikeAnother(path)), ...archives]) {
			released = new Promise((resolve) => {
				release = resolve;
			});
			await page.goto(origin + name, { waitUntil: 'domcontentloaded' });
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

	test.each([
		['/', 'Search', 'eclipse', '/2018/07/longest-eclipse/'],
		['/fr/', 'Rechercher', 'Galilée', '/fr/2025/02/lunes-de-jupiter/'],
	])("the menu of %s leads to its language's search", async (home, label, term, story) => {
		const page = await browser.newPage();
		await page.goto(origin + home);
		expect(await axeViolations(page)).toEqual([]);
		await page.locator('header').getByRole('link', { name: label }).click();
		await page.locator('main input[type=search]').fill(term);
		await page.keyboard.press('Enter');
		await page.waitForURL((url) => url.searchParams.get('s') === term);
		expect(await page.locator('main .wp-block-post-title a').first().getAttribute('href')).toBe(story);
		expect(await axeViolations(page)).toEqual([]);
		await page.close();
	});

	/** The date and the phase that a page shows at a time in a zone, once its island runs. */
	async function moonOn(path: string, time: string, timezoneId: string) {
		const page = await browser.newPage({ timezoneId });
		const faults: string[] = [];
		page.on('console', (message) => faults.push(message.text()));
		page.on('pageerror', (error) => faults.push(error.message));
		await page.clock.setFixedTime(time);
		await page.goto(origin + path);
		await page.locator('.instrument--moon button:enabled').first().waitFor();
		const shown = [
			await page.locator('[type=date]').inputValue(),
			await page.locator('.instrument--moon strong').innerText(),
		];
		await page.close();
		expect(faults).toEqual([]);
		return shown;
	}

	// The Moon was new on 8 April 2024 at 18:21 UTC, for a total eclipse of the Sun, and full on 23 April at 23:49.
	test.each([
		['/tonight/', '2024-04-24T03:00Z', 'America/Los_Angeles', '2024-04-23', 'Full Moon'],
		['/tonight/', '2024-04-07T13:00Z', 'Pacific/Auckland', '2024-04-08', 'New Moon'],
		['/fr/ce-soir/', '2024-04-07T22:30Z', 'Europe/Paris', '2024-04-08', 'Nouvelle Lune'],
	])("%s opens on the reader's date at %s in %s", async (path, time, zone, date, phase) => {
		expect(await moonOn(path, time, zone)).toEqual([date, phase]);
	});

	test('a Moon with a date of its own keeps it', async () => {
		const shown = await moonOn('/2025/10/a-month-with-the-moon/', '2024-04-24T03:00Z', 'Europe/London');
		expect(shown).toEqual(['2025-10-29', 'First quarter']);
	});

	test("without JavaScript, Tonight has the Moon of the build's day, says so, and offers no dead button", async () => {
		const page = await browser.newPage({ javaScriptEnabled: false });
		await page.goto(`${origin}/tonight/`);
		const date = await page.locator('[type=date]').inputValue();
		expect(Math.abs(Date.parse(date) - Date.now())).toBeLessThan(2 * 86_400_000);
		expect(await page.locator('.instrument--moon').innerText()).toMatch(/\d+% lit.*Without JavaScript/s);
		expect(await page.locator('.instrument--moon button:enabled').count()).toBe(0);
		await page.close();
	});
});
