import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { trilingualSite } from '../site/trilingual.ts';
import { astroConfig, createProject } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser, serveFolder } from '../support/browser.ts';

const source = `source: { name: 'three', load: () => (${JSON.stringify(trilingualSite())}) }, network: 'none'`;

test("a layout's components get the site in the language of their page", async () => {
	const { files } = await createProject({
		'astro.config.mjs': astroConfig(`${source}, layout: './src/Layout.astro'`, { astro: 'build: { concurrency: 4 }' }),
		'src/Header.astro': `---
import { getSite } from 'astro-gutenberg/content';
const { title, navigation } = await getSite();
---
<header>{title}: {navigation[0]?.href}</header>`,
		'src/Layout.astro': `---
import { getSite } from 'astro-gutenberg/content';
import Header from './Header.astro';
const site = await getSite();
---
<html lang={site.language} dir={site.direction}><head><slot name="head" /></head><body><Header /><slot /></body></html>`,
		'src/pages/own.astro': `---
import { Content } from 'astro-gutenberg/components';
import { getEntries, getSite } from 'astro-gutenberg/content';
const [entry] = await getEntries({ language: 'ar', type: 'post' });
---
<h1>{(await getSite()).title}, {(await getSite({ language: 'fr' })).title}</h1><Content {entry} />`,
	}).build();
	expect(files['fr/jusant/index.html']).toMatch(
		/<html lang="fr-FR" dir="ltr">.*<header>Port &amp; quai: \/fr\/actualites\//s,
	);
	expect(files['ebb/index.html']).toMatch(/<html lang="en-US" dir="ltr">.*<header>Harbour: \/news\//s);
	expect(files['ar/index.html']).toContain('<html lang="ar" dir="rtl">');
	expect(files['own/index.html']).toMatch(
		/<h1>Harbour, Port &amp; quai<\/h1>.*<div class="[^"]*" lang="ar" dir="rtl">/s,
	);
});

describe.skipIf(hasNoBrowser)('the built-in layout', () => {
	test('switches to a translation, and searches one language', async () => {
		const project = createProject({ 'astro.config.mjs': astroConfig(`${source}, pages: { search: true }`) });
		await project.build();
		const [server, browser] = [await serveFolder(join(project.root, 'dist')), await launchBrowser()];
		try {
			const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
			await page.goto(`${server.origin}/ebb/`);
			await page.getByRole('link', { name: 'Français' }).click();
			await page.waitForURL('**/fr/jusant/');
			await page.getByRole('link', { name: 'Search' }).click();
			await page.getByRole('searchbox').fill('text');
			await page.keyboard.press('Enter');
			await page.waitForSelector('.gb-list a');
			const found = await page.locator('.gb-list a').allTextContents();
			expect(found.sort()).toEqual(['accueil', 'brume', 'contact', 'jusant']);
		} finally {
			server.close();
			await browser.close();
		}
	});
});
