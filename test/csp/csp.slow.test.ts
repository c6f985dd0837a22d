import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { nodeConfig, startBuilt } from '../integration/server-site.ts';
import { astroConfig, createProject } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { differences, styleOf } from '../support/computed-styles.ts';
import { OPTIONS, siteFiles } from './site.ts';
import { looksOf, watchedPage } from './support.ts';

const PATHS = ['/styled/', '/shown/', '/loaded/', '/now/', '/', '/404.html'];

describe.skipIf(hasNoBrowser)("a site under Astro's CSP", () => {
	let browser: Browser;
	let project: ReturnType<typeof createProject>;
	let server: Awaited<ReturnType<typeof startBuilt>>;
	const without = new Map<string, Record<string, string>>();

	async function build(csp: unknown) {
		const astro = `security: { csp: ${JSON.stringify(csp)} }, experimental: { incrementalBuild: true }`;
		project.write({ 'astro.config.mjs': astroConfig(`${OPTIONS}, layout: './src/Layout.astro'`, nodeConfig(astro)) });
		server?.stop();
		const built = await project.build();
		server = await startBuilt(project.root);
		return built;
	}

	async function open(path: string, options: Parameters<typeof watchedPage>[1] = {}) {
		const watched = await watchedPage(browser, options);
		await watched.page.goto(server.origin + path);
		return watched;
	}

	async function search(page: Page) {
		await page.goto(`${server.origin}/search/?s=kelp`);
		await page.locator('main a[href$="/styled/"]').first().waitFor();
	}

	beforeAll(async () => {
		browser = await launchBrowser();
		project = createProject(await siteFiles());
		await build(false);
		const { page } = await watchedPage(browser);
		for (const path of PATHS) {
			await page.goto(server.origin + path);
			without.set(path, await looksOf(page));
		}
	});
	afterAll(() => browser.close());

	describe('with nothing but csp: true', () => {
		let first: Awaited<ReturnType<typeof build>>;
		beforeAll(async () => {
			first = await build(true);
		});

		test.each(PATHS)('%s looks as it does without it, and nothing is blocked', async (path) => {
			const { page, violations } = await open(path);
			expect(differences(without.get(path)!, await looksOf(page))).toEqual([]);
			expect(violations).toEqual([]);
		});

		test('the policy is not weakened, and there is nothing to warn of', () => {
			const [, policy] = /http-equiv="content-security-policy" content="([^"]*)"/.exec(
				first.files['client/styled/index.html']!,
			)!;
			expect(policy!.replace(/ '(?:sha256-[^']+)'/g, '').replace(/\s+/g, ' ')).toMatch(
				/^script-src 'self' ?; style-src 'self' ?;$/,
			);
			expect(first.log).not.toContain("Astro's CSP blocks");
			expect(Object.values(first.files).join()).not.toContain("title = 'Removed'");
		});

		test('a style outranks any selector but an important one, without JavaScript too', async () => {
			const { page } = await open('/styled/', { javaScriptEnabled: false });
			expect(await styleOf(page, '#c', 'color', 'top', 'left')).toEqual(['rgb(0, 0, 255)', '1px', '2px']);
			expect(await styleOf(page, '#boxed', 'border-top-style')).toEqual(['solid']);
			expect(await styleOf(page, 'aside mark', 'background-color')).toEqual(['rgb(0, 255, 255)']);
			expect(await styleOf(page, '.dot circle', 'fill')).toEqual(['rgb(0, 255, 0)']);
		});

		test("the user's own style attributes and inline scripts stay blocked", async () => {
			const { page, violations } = await open('/inline/');
			expect([await page.title(), ...(await styleOf(page, '#own', 'color'))]).toEqual(['Own', 'rgb(0, 0, 0)']);
			await expect.poll(() => violations.toSorted()).toEqual(['script-src-elem inline', 'style-src-attr inline']);
		});

		test("all works when the router brings a reader from the site's own page, whose policy then stays", async () => {
			const { page, violations } = await open('/own/');
			await page.evaluate(
				`window.isSameDocument = true; document.addEventListener('astro:page-load', () => (window.shown = location.pathname))`,
			);
			for (const name of ['loaded', 'own', 'now', 'own', 'styled']) {
				await page.locator('body > nav').getByText(name, { exact: true }).click();
				await expect
					.poll(() =>
						page.evaluate(`window.shown === '/${name}/' && !document.documentElement.dataset.astroTransition`),
					)
					.toBe(true);
				await page.mouse.move(700, 0);
				if (name !== 'own')
					expect([name, differences(without.get(`/${name}/`)!, await looksOf(page))]).toEqual([name, []]);
			}
			await page.locator('#trusted').click();
			expect(await page.locator('#trusted').innerText()).toBe('Pressed');
			await page.locator('astro-island:not([ssr]) button').click();
			await page.getByText('Count 2').waitFor();
			await page.getByAltText('Sea').click();
			await page.locator('dialog[open] img').waitFor();
			await page.keyboard.press('Escape');
			// Last, since a new frame may take a click that was meant for its neighbour.
			const facade = page.locator('[data-gutenberg-frame]');
			const { height } = (await facade.boundingBox())!;
			await facade.click();
			expect(height).toBeGreaterThan(100);
			expect((await page.locator('iframe').boundingBox())!.height).toBe(height);
			expect([await page.evaluate('window.isSameDocument'), violations]).toEqual([true, []]);
		});

		test("a trusted block's script runs", async () => {
			const { page, violations } = await open('/scripted/');
			expect([await page.title(), violations]).toEqual(['Ran', []]);
		});

		test('search finds a page', async () => {
			const { page, violations } = await watchedPage(browser);
			await search(page);
			expect(violations).toEqual([]);
		});

		test('an incremental build writes the same pages and files', async () => {
			const ours = (files: Record<string, string>) =>
				Object.entries(files).filter(([name]) => name.startsWith('client/'));
			const again = await build(true);
			expect(again.log).toMatch(/\/elsewhere\/index.html.*(?:cached|restored)/);
			expect(ours(again.files)).toEqual(ours(first.files));
		});
	});

	test("the build names the lines that the user's directives lack, and with those nothing is blocked", async () => {
		async function blocked() {
			const { page, violations } = await open('/styled/');
			await page.locator('[data-gutenberg-frame]').click();
			await page.locator('iframe').waitFor();
			await page.goto(`${server.origin}/elsewhere/`);
			await page.evaluate('document.fonts.ready');
			await page.getByText('Send').click({ noWaitAfter: true });
			return { page, violations };
		}
		const strict = ["default-src 'none'", "form-action 'self'"];
		const { log } = await build({ directives: strict });
		const { violations } = await blocked();
		const kinds = () => [...new Set(violations.map((it) => it.split(' ')[0]))].sort();
		await expect.poll(kinds).toEqual(['font-src', 'form-action', 'frame-src', 'img-src', 'media-src']);
		const lines: string[] = Array.from(log.matchAll(/`security\.csp\.directives`, .*?: (".*")/g), ([, line]) =>
			JSON.parse(line!),
		);
		expect(lines.toSorted()).toEqual([
			"connect-src 'self'",
			'font-src https://fonts.example',
			"form-action 'self' https://forms.example",
			'frame-src https://maps.example https://www.youtube-nocookie.com',
			"img-src 'self' https://pictures.example",
			'media-src https://sounds.example',
		]);

		expect((await build({ directives: [strict[0], ...lines] })).log).not.toContain("Astro's CSP blocks");
		const mended = await blocked();
		await mended.page.waitForURL('https://forms.example/send');
		await search(mended.page);
		expect(mended.violations).toEqual([]);
	});
});
