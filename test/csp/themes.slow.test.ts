import { createHmac } from 'node:crypto';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { nodeConfig, SECRET, startBuilt } from '../integration/server-site.ts';
import { astroConfig, createProject } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser, serveFolder } from '../support/browser.ts';
import { differences, styleOf } from '../support/computed-styles.ts';
import { OPTIONS, RED, siteFiles } from './site.ts';
import { looksOf, watchedPage } from './support.ts';

const framed = (code = '') => `---
import { ThemeLayout } from 'astro-gutenberg/components';
${code}
---
<ThemeLayout title="Own"><p>Own</p></ThemeLayout>`;

const HOME = 'https://cms.example';
const THEME = `${HOME}/wp-content/themes/t`;
const TEXT = '<p id="red" style="color:#ff0000">The tide is out.</p>';

/** What classic themes and their plugins print. */
const publicPage = (classes: string, main: string) => `<html lang="en" style="--bar:3px"><head><title>Harbour</title>
	<link rel="stylesheet" href="${THEME}/style.css"><link rel="stylesheet" href="${THEME}/late.css" media="print" onload="this.media='all'">
	<style id="custom-css" media="screen">header{padding:var(--bar)}</style><script defer>var order = ['inline']</script><script src="${THEME}/next.js"></script></head>
	<body class="${classes}" style="margin:9px" onload="order.push('load')"><header><ul><li class="menu-item"><a href="${HOME}/">Home</a></li></ul>
	<a id="open" href="javascript:void(0)" onclick="getElementById('menu').style.display = ''">Menu</a><a id="go" href="javascript:order.push('link')">Go</a>
	<b onclick="not code">Broken</b><nav id="menu" style="display:none">Open</nav></header><main>${main}</main><footer style="border-width:2px"><span id="tide">?</span></footer>
	<script type="importmap">{"imports":{"height":"${THEME}/height.js"}}</script><script type="module" src="${THEME}/tide.js"></script></body></html>`;
const ITEM = `<article class="post-1 type-post"><div class="entry-content">${TEXT}</div></article>`;

const SERVED = {
	[`${HOME}/`]: publicPage('home blog', ITEM),
	[`${HOME}/tide/`]: publicPage('single postid-1', ITEM),
	[`${HOME}/404`]: publicPage('error404', 'Nothing'),
	[`${THEME}/style.css`]: '@import "border.css";',
	[`${THEME}/border.css`]: '[style*=border-width]{border-style:dotted}',
	[`${THEME}/late.css`]: 'footer{color:green}',
	[`${THEME}/next.js`]: "order.push('file')",
	[`${THEME}/height.js`]: 'export default 4',
	[`${THEME}/tide.js`]: "import height from 'height'; document.getElementById('tide').textContent = height + 'm'",
};

const BORROWED = `const served = ${JSON.stringify(SERVED)};
const get = async (path) => {
	const url = new URL(path, '${HOME}').href;
	return served[url] ? { url, digest: served[url], type: '', body: () => Buffer.from(served[url]) } : 'absent';
};
const post = { id: 1, slug: 'tide', title: 'Tide', link: '${HOME}/tide/', content: ${JSON.stringify(TEXT)}, isRendered: true, date: '2024-03-01T10:00:00' };
const load = () => ({
	settings: { home: '${HOME}', title: 'Harbour' }, entries: [post], postTypes: [{ name: 'post', isPublic: true }],
	publicSite: { page: get, file: get, notFoundPage: () => get('/404') },
	readDraft: async () => ({ entry: { ...post, isRendered: false, content: ${JSON.stringify(RED.replaceAll('#ff0000', '#0000ff'))} } }),
});
export default { source: { name: 'harbour', load }, layout: 'theme', network: 'none', preview: true, pages: { search: false } };`;

describe.skipIf(hasNoBrowser)("layout: 'theme' under Astro's CSP", () => {
	let browser: Browser;
	beforeAll(async () => {
		browser = await launchBrowser();
	});
	afterAll(() => browser.close());

	test("in a layer, a block theme's pages and search results look as they do without it", async () => {
		const files = Object.entries(await siteFiles()).filter(([name]) => !name.startsWith('src/pages/'));
		const project = createProject({ ...Object.fromEntries(files), 'src/pages/own.astro': framed() });
		const theme = JSON.stringify(join(import.meta.dirname, '../themes/lighthouse'));
		const { origin, close } = await serveFolder(join(project.root, 'dist'));
		const without = new Map<string, Record<string, string>>();
		for (const csp of [false, true]) {
			const astro = { ...nodeConfig(), astro: `security: { csp: ${csp} }` };
			project.write({
				'astro.config.mjs': astroConfig(`${OPTIONS}, layout: 'theme', theme: ${theme}, styles: { layer: 'wp' }`, astro),
			});
			const { files } = await project.build();
			expect(files['styled/index.html']!.includes('content-security-policy')).toBe(csp);
			const { page, violations } = await watchedPage(browser);
			for (const path of ['/styled/', '/', '/own/', '/404.html', '/search/?s=kelp']) {
				await page.goto(origin + path);
				if (path.includes('?')) await page.locator('.wp-block-post a[href$="/styled/"]').first().waitFor();
				if (csp) expect([path, differences(without.get(path)!, await looksOf(page))]).toEqual([path, []]);
				else without.set(path, await looksOf(page));
			}
			expect(violations).toEqual([]);
		}
		close();
	});

	describe('with a borrowed frame', () => {
		let origin: string;
		const end = Math.floor(Date.now() / 1000) + 3600;
		const preview = `/_preview/1-${end}-${createHmac('sha256', SECRET).update(`preview:1:${end}`).digest('hex')}/`;

		beforeAll(async () => {
			const project = createProject({
				'astro.config.mjs': astroConfig('', nodeConfig('security: { csp: true }')),
				'gutenberg.config.mjs': BORROWED,
				'src/pages/own.astro': framed(),
				'src/pages/now.astro': framed('export const prerender = false;'),
			});
			const env = { WORDPRESS_PREVIEW_SECRET: SECRET };
			expect((await project.build(env)).log).not.toContain("Astro's CSP blocks");
			({ origin } = await startBuilt(project.root, env));
		});

		test.each([
			['an entry', '/tide/', 'rgb(255, 0, 0)'],
			['a preview', preview, 'rgb(0, 0, 255)'],
			["the user's page", '/own/', undefined],
			["the user's on-demand page", '/now/', undefined],
		])("%s has the theme's styles, scripts, handlers and import map", async (_, path, color) => {
			const { page, violations } = await watchedPage(browser);
			const response = (await page.goto(origin + path))!;
			expect(`${response.headers()['content-security-policy']} ${await response.text()}`).toContain("style-src 'self'");
			await page.getByText('4m').waitFor();
			if (color) expect(await styleOf(page, '#red', 'color')).toEqual([color]);
			expect(await styleOf(page, 'body', 'margin')).toEqual(['9px']);
			expect(await styleOf(page, 'header', 'padding')).toEqual(['3px']);
			await expect.poll(() => styleOf(page, 'footer', 'border')).toEqual(['2px dotted rgb(0, 128, 0)']);
			expect(await page.locator('#menu').isVisible()).toBe(false);
			await page.locator('#open').click();
			await page.locator('#go').click();
			expect(await page.locator('#menu').isVisible()).toBe(true);
			expect([await page.evaluate('order'), violations]).toEqual([['inline', 'file', 'load', 'link'], []]);
		});
	});
});
