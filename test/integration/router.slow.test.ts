import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { decodeHTML } from 'entities';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import sharp from 'sharp';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { astroConfig, createProject, get } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser, serveFolder } from '../support/browser.ts';
import { listen } from '../support/listen.ts';
import { ownPage, pagedLoop, ROUTER_LAYOUT, routerSite, TALL } from './router-site.ts';
import { adapterSource, COUNTER, counterBlock, WITH_PREACT } from './sample-site.ts';
import { block, framed, LIGHTHOUSE } from './themed-site.ts';

let browser: Browser;
let host: Awaited<ReturnType<typeof listen>>;
let page: Page;
let errors: string[] = [];

const png = (background: string) =>
	sharp({ create: { width: 900, height: 600, channels: 3, background } })
		.png()
		.toBuffer();

/** Counts the pages that the router has finished, and the listeners that our scripts have at any time. */
function watch() {
	const state = Object.assign(window, { visits: 0, signals: [] as (AbortSignal | undefined)[] });
	document.addEventListener('astro:page-load', () => state.visits++);
	const { addEventListener } = EventTarget.prototype;
	EventTarget.prototype.addEventListener = function (type, listener, options) {
		const isOurs = new Error().stack?.split('\n')[2]?.includes('/_gutenberg/');
		const isLasting = [window, document, document.documentElement].includes((this ?? window) as never);
		if (isOurs && isLasting && !type.startsWith('astro:'))
			state.signals.push((options as AddEventListenerOptions)?.signal);
		addEventListener.call(this ?? window, type, listener, options);
	};
}
const visits = () => page.evaluate<number>('visits');
const listeners = () => page.evaluate<number>('signals.filter((it) => !it?.aborted).length');

async function open(path: string, options: BrowserContextOptions = {}) {
	page = await browser.newPage({ reducedMotion: 'reduce', viewport: { width: 800, height: 600 }, ...options });
	errors = [];
	page.on('pageerror', ({ message }) => errors.push(message));
	await page.addInitScript(watch);
	await page.goto(host.origin + path);
}

/** Fails unless the router makes the navigation. */
async function routed(act: () => Promise<unknown>) {
	const before = await visits();
	await act();
	await page.waitForFunction(`visits !== ${before} && !document.documentElement.dataset.astroTransition`);
	expect(await visits()).toBe(before + 1);
}
const go = (name: string) => routed(() => page.click(`#to-${name}`));
const back = () => routed(() => page.evaluate('history.back()'));
const forward = () => routed(() => page.evaluate('history.forward()'));
const sees = (words: string) => page.getByText(words, { exact: true }).isVisible();
const focused = () => page.locator(':focus').evaluate((it) => it.ariaLabel ?? it.textContent);
const status = (words: string) => page.getByRole('status').getByText(words).waitFor({ state: 'attached' });
const loopTop = async () => Math.round(Math.abs((await page.locator('.wp-block-query').boundingBox())!.y));

async function searchFor(term: string) {
	await page.getByRole('searchbox').fill(term);
	await routed(() => page.keyboard.press('Enter'));
}

/** The same in a layout's search page and in a theme's. */
function testSearchStatus(path: string, results: string) {
	test('search says that it is loading', async () => {
		await open(path);
		const gate = Promise.withResolvers<void>();
		await page.route('**/pagefind.js', (route) => gate.promise.then(() => route.continue()));
		await searchFor('ketch');
		await status('Sounding…');
		expect((await page.getByText('Sounding…').boundingBox())!.width).toBeGreaterThan(20);
		gate.resolve();
		await status('Results: 1');
	});

	test.each(['pagefind.js*', '*.pagefind', '*.pf_index', '*.pf_fragment'])(
		'search says that it failed without %s, and works at the next try',
		async (file) => {
			await open(path);
			await page.context().route(`**/${file}`, (route) => route.abort());
			await searchFor('ketch');
			await status('The search failed. Please try again.');
			await page.context().unrouteAll();
			await searchFor('ketch');
			await status('Results: 1');
			errors = [];
		},
	);

	test('a second search, the same again, and the way back each show their own results', async () => {
		await open(`${path}?s=herring`);
		await status('Results: 12');
		await page.getByText('More results').click();
		await page.locator(results).nth(11).waitFor();
		for (const [term, count] of [
			['ketch', 1],
			['ketch', 1],
			['Italy', 0],
			['asdfghjkl', 0],
		] as const) {
			await searchFor(term);
			await status(`Results: ${count}`);
			expect(await page.locator(results).count()).toBe(count);
		}
		await back();
		await back();
		await status('Results: 1');
		await page.locator(results).getByRole('link', { name: 'Log 0' }).waitFor();
	});
}

describe.skipIf(hasNoBrowser)('under <ClientRouter />', () => {
	const posted: { url?: string; type?: string; body: string }[] = [];
	let wordPress: Awaited<ReturnType<typeof listen>>;

	beforeAll(async () => {
		browser = await launchBrowser();
		wordPress = await listen(async (request, response) => {
			posted.push({ url: request.url, type: request.headers['content-type'], body: await text(request) });
			const to = new URLSearchParams(posted.at(-1)!.body).get('redirect_to');
			response.writeHead(to ? 302 : 200, { 'access-control-allow-origin': '*', ...(to && { location: to }) });
			response.end(JSON.stringify({ status: 'mail_sent', message: 'Sent.' }));
		});
	});
	afterEach(async () => {
		await page?.close();
		expect(errors).toEqual([]);
	});
	afterAll(async () => {
		await browser?.close();
		wordPress?.close();
	});

	describe("in a layout of the user's", () => {
		let project: ReturnType<typeof createProject>;
		beforeAll(async () => {
			project = createProject({
				'astro.config.mjs': astroConfig(
					`source: ${adapterSource(routerSite(wordPress.origin))}, layout: './src/Layout.astro', network: 'none', images: false,
					sanitize: false, forms: 'wordpress', pages: { base: '/blog/', search: 'site' }, blocks: [${counterBlock()}],
					labels: { 'Searching…': 'Sounding…' }, redirects: { rules: [{ from: '/old/', to: '/plain/' }] }`,
					WITH_PREACT,
				),
				'public/chart.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
				'public/red.png': await png('red'),
				'public/blue.png': await png('blue'),
				'src/Counter.jsx': COUNTER,
				'src/Layout.astro': ROUTER_LAYOUT,
				'src/pages/about.astro': ownPage(
					'About – Chandlery',
					`<h1>Rope &amp; &lt;tar&gt;</h1><p>Oilskins.</p><p data-pagefind-ignore>Barnacles</p>
					<a href="/blog/old/">Old</a> <a href="/blog/feed/">Feed</a> <a href="/chart.svg">File</a>`,
				),
				'src/pages/[boat].astro': ownPage('Tern', '<p>A yawl.</p>').replace(
					'\n---\n',
					"\nexport const getStaticPaths = () => [{ params: { boat: 'tern' } }];\n---\n",
				),
				'src/pages/hidden.astro': ownPage('Hidden', 'Oilskins', '<meta slot="head" name="robots" content="noindex" />'),
				'src/pages/404.astro': ownPage('Lost', 'Oilskins'),
				'src/pages/moved.astro': "---\nreturn Astro.redirect('/about/?oilskins');\n---",
			});
			await project.build();
			host = await serveFolder(join(project.root, 'dist'));
			return () => host.close();
		});

		/** Each uses a page's script once. Most are toggles, which a handler that runs twice would undo. */
		const USES: Record<string, () => Promise<unknown>> = {
			async gallery() {
				await page.getByAltText('red').click();
				expect(await page.locator('dialog[open]').count()).toBe(1);
				await page.keyboard.press('Escape');
				expect(await focused()).toBe('Enlarge: red');
			},
			async accordion() {
				await page.getByRole('button', { name: 'B' }).click();
				expect(await sees('Text B')).toBe(true);
			},
			async tabs() {
				await page.getByRole('tab', { name: 'A' }).press('ArrowRight');
				expect(await sees('Text B')).toBe(true);
			},
			async overlay() {
				await page.getByLabel('Open menu').click();
				expect(await sees('One')).toBe(true);
				await page.keyboard.press('Escape');
				expect(await sees('One')).toBe(false);
			},
			async submenu() {
				await page.getByRole('button', { name: 'More' }).click();
				expect(await sees('Two')).toBe(true);
			},
			async dropdown() {
				await routed(() => page.selectOption('select', { label: 'News' }));
				expect(page.url()).toBe(`${host.origin}/blog/category/news/`);
				await back();
				expect(await page.inputValue('select')).toBe('');
			},
			date: async () => expect(await page.textContent('time[data-relative]')).toMatch(/years ago/),
			fit: () => page.waitForFunction("parseFloat(document.querySelector('.has-fit-text').style.fontSize) > 100"),
			async playlist() {
				await page.evaluate('HTMLMediaElement.prototype.play = () => {}');
				await page.getByText('Track 2').click();
				expect(await page.getAttribute('audio', 'src')).toMatch(/2\.wav$/);
			},
			async field() {
				await page.click('.wp-block-search button');
				expect(await page.locator('input:focus').count()).toBe(1);
			},
			async embed() {
				await page.route('https://**', (route) => route.fulfill({ body: '' }));
				await page.click('[data-gutenberg-frame]');
				expect(await page.locator('iframe').count()).toBe(1);
			},
			async comments() {
				await page.click('a[data-commentid]');
				expect(await page.inputValue('[name=comment_parent]')).toBe('5');
				expect(page.url()).toBe(`${host.origin}/blog/comments/`);
			},
			async contact() {
				posted.length = 0;
				await page.click('.wpcf7 [type=submit]');
				await page.locator('.wpcf7-response-output').getByText('Sent.').waitFor();
				expect(posted).toHaveLength(1);
			},
			async island() {
				await page.locator('astro-island:not([ssr]) button').click();
				await page.locator('astro-island button').getByText('Count 5').waitFor();
			},
		};

		test.each(Object.keys(USES))('%s works on arrival, on return, twice, back and forward', async (name) => {
			const use = USES[name]!;
			await open('/blog/plain/');
			await go(name);
			await use();
			const count = await listeners();
			await go('own');
			await back();
			await use();
			await back();
			await forward();
			await use();
			await go(name);
			await use();
			expect(await listeners()).toBe(count);
		});

		test("a newer build's script takes the place of the one that is running", async () => {
			await open('/blog/accordion/');
			const script = await (
				await page.request.get(host.origin + (await page.getAttribute('[src*="/accordion."]', 'src')))
			).text();
			await page.route('**/accordion.newer.js', (route) =>
				route.fulfill({ body: script, contentType: 'text/javascript' }),
			);
			await page.route('**/blog/accordion/', async (route) =>
				route.fulfill({
					contentType: 'text/html',
					body: (await (await route.fetch()).text()).replace(/accordion\.\w+\.js/, 'accordion.newer.js'),
				}),
			);
			await go('accordion');
			await USES.accordion!();
		});

		test.each([
			['gallery', 'img'],
			['overlay', '.wp-block-navigation__responsive-container-open'],
		])('the way back from an open %s leaves no lock on the page', async (name, opener) => {
			await open('/blog/plain/');
			await go(name);
			await page.click(opener);
			const overflow = () => page.evaluate('getComputedStyle(document.documentElement).overflow');
			expect(await overflow()).toBe('hidden');
			await back();
			expect([await overflow(), await page.locator('dialog, [inert]').count()]).toEqual(['visible', 0]);
		});

		test('the stylesheets are in the order that loading the page gives them', async () => {
			const sheets = () =>
				page.locator('style, link[rel=stylesheet]').evaluateAll((all) => all.map((it) => it.outerHTML));
			await open('/blog/gallery/');
			const loaded = await sheets();
			await go('plain');
			await go('gallery');
			expect(await sheets()).toEqual(loaded);
		});

		test('a link to an anchor opens its tab, from the page and from another', async () => {
			await open('/blog/tabs/');
			for (const _ of [1, 2]) {
				await page.getByRole('tab', { name: 'A' }).click();
				await page.getByText('To C').click();
				await page.getByText('Text C').waitFor();
			}
			await go('plain');
			await page.evaluate("document.querySelector('#to-tabs').hash = 'in-B'");
			await go('tabs');
			expect(await sees('Text B')).toBe(true);
		});

		test('a comment goes to WordPress as the browser sends it, and is thanked for', async () => {
			await open('/blog/plain/');
			await go('comments');
			for (const [name, value] of Object.entries({ comment: 'Hi', author: 'Bo', email: 'bo@example.com' }))
				await page.fill(`[name=${name}]`, value);
			await page.click('#commentform [type=submit]');
			await status('Thank you.');
			expect(posted.at(-1)).toMatchObject({ url: '/wp-comments-post.php', type: 'application/x-www-form-urlencoded' });
		});

		test('a script in content runs at each visit', async () => {
			await open('/blog/plain/');
			for (const _ of [1, 2]) {
				await page.click('#to-pasted');
				await page.getByText('Drawn').waitFor();
				await page.click('#to-plain');
				await page.getByText('with no script').waitFor();
			}
		});

		test.each([
			['Old', '/blog/plain/'],
			['Feed', '/blog/feed/'],
			['File', '/chart.svg'],
		])('the link %s arrives at %s', async (name, path) => {
			await open('/about/');
			await page.getByRole('link', { name, exact: true }).click();
			await page.waitForURL(host.origin + path);
			expect(await page.getByText('Oilskins').count()).toBe(0);
		});

		test.each([true, false])('paging a loop stays at the loop, with scripts: %s', async (javaScriptEnabled) => {
			await open('/blog/loop/', { javaScriptEnabled });
			for (const [link, title] of [
				['Next Page', 'Log 9'],
				['Previous Page', 'Log 11'],
			] as const) {
				await page.getByText(link).click();
				await page.getByText(title).waitFor();
				await expect.poll(loopTop).toBe(0);
			}
		});

		test("a tap on a gallery's caption enlarges its picture, and its link stays a link", async () => {
			await open('/blog/gallery/', { hasTouch: true, viewport: { width: 390, height: 700 } });
			await page.getByText('credit').last().tap();
			await page.waitForURL(/#top$/);
			expect(await page.locator('dialog').count()).toBe(0);
			await page.getByText('Caption blue').tap({ position: { x: 5, y: 5 } });
			expect(await page.getAttribute('dialog img', 'alt')).toBe('blue');
			await page.getByLabel('Close').tap();
			expect(await focused()).toBe('Enlarge: blue');
		});

		test.each(['altKey', 'ctrlKey', 'metaKey'])('an arrow with %s is left to the browser', async (modifier) => {
			const isLeft = (selector: string) =>
				page
					.locator(selector)
					.evaluate(
						(it, name) =>
							it.dispatchEvent(
								new KeyboardEvent('keydown', { key: 'ArrowLeft', [name]: true, bubbles: true, cancelable: true }),
							),
						modifier,
					);
			await open('/blog/tabs/');
			expect([await isLeft('[aria-selected=true]'), await sees('Text A')]).toEqual([true, true]);
			await go('gallery');
			await page.getByAltText('red').click();
			expect([await isLeft('dialog'), await page.getAttribute('dialog img', 'alt')]).toEqual([true, 'red']);
		});

		test("`astro dev` serves the page, and the router's script with our part", async () => {
			const { origin, stop } = await project.serve('dev');
			const html = await (await get(`${origin}/blog/plain/`)).text();
			expect(html).toContain('with no script');
			const [, src = ''] = /src="([^"]*ClientRouter[^"]*)"/.exec(html) ?? [];
			expect(await (await get(origin + decodeHTML(src))).text()).toContain('astro:before-preparation');
			stop();
		});

		testSearchStatus('/blog/search/', '.gb-list article');

		test.each([
			['oilskins', [['Rope & <tar>', '/about/']]],
			['yawl', [['Tern', '/tern/']]],
			['ketch', [['Log 0', '/blog/log-0/']]],
			['barnacles', []],
			['moorings', []],
			['harbourmaster', []],
			['chandlery', []],
		])("with `search: 'site'`, %s finds %j", async (term, expected) => {
			await open(`/blog/search/?s=${term}`);
			await status('Results: ');
			const links = page.locator('.gb-list a');
			expect(await links.evaluateAll((all) => all.map((it) => [it.textContent, it.getAttribute('href')]))).toEqual(
				expected,
			);
		});
	});

	describe("in a block theme's templates", () => {
		const project = createProject({
			'astro.config.mjs': astroConfig(
				`source: ${adapterSource({ ...routerSite('https://cms.example'), entries: routerSite('').entries.filter(({ id }) => id >= 200 || id === 100) })},
				layout: 'theme', theme: './lighthouse', network: 'none', pages: { search: 'site' }, labels: { 'Searching…': 'Sounding…' },
				blocks: [defineBlock({ name: 'acme/router', component: './src/Router.astro' })]`,
			),
			'src/Router.astro': "---\nimport { ClientRouter } from 'astro:transitions';\n---\n<ClientRouter />",
			'src/pages/shop.astro':
				"---\nimport { ThemeLayout } from 'astro-gutenberg/components';\n---\n<ThemeLayout title='Shop'><h1>Shop</h1><p>Oilskins.</p></ThemeLayout>",
		});
		beforeAll(async () => {
			cpSync(LIGHTHOUSE, join(project.root, 'lighthouse'), { recursive: true });
			project.write({
				'lighthouse/parts/header.html': block('site-title') + block('acme/router'),
				'lighthouse/templates/page.html': framed(TALL + pagedLoop + TALL),
			});
			await project.build();
			host = await serveFolder(join(project.root, 'dist'));
			return () => host.close();
		});

		testSearchStatus('/search/', 'li.wp-block-post');

		test("search lists a page of the user's own, and does not find it by the theme's footer", async () => {
			await open('/search/?s=oilskins');
			expect(await page.locator('li.wp-block-post').getByRole('link', { name: 'Shop' }).getAttribute('href')).toBe(
				'/shop/',
			);
			await searchFor('alight');
			await status('Results: 0');
		});

		test.each([true, false])(
			"paging a template's loop stays at the loop, with scripts: %s",
			async (javaScriptEnabled) => {
				await open('/plain/', { javaScriptEnabled });
				await page.getByText('Next Page').click();
				await page.getByText('Log 9').waitFor();
				await expect.poll(loopTop).toBe(0);
			},
		);

		test("the theme's own script runs on each page", async () => {
			const functions = readFileSync(join(LIGHTHOUSE, 'functions.php'), 'utf8');
			project.write({
				'lighthouse/lamp.js': "addEventListener('DOMContentLoaded', () => document.body.append('Lamp lit'));",
				'lighthouse/functions.php': `${functions}\nadd_action('wp_enqueue_scripts', function () { wp_enqueue_script('lamp', get_theme_file_uri('lamp.js')); });`,
			});
			await project.build();
			await open('/plain/');
			await page.getByText('Next Page').click();
			await page.getByText('Log 9').waitFor();
			await page.waitForLoadState();
			expect(await page.textContent('body')).toContain('Lamp lit');
		});
	});
});
