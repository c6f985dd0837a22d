import { afterAll, describe, expect, test } from 'vitest';
import { element } from '../../src/html/write.ts';
import { block, harbourSite, themedProject } from '../integration/themed-site.ts';
import { hasNoBrowser, launchBrowser, serveFile } from '../support/browser.ts';
import { listen } from '../support/listen.ts';
import { englishDemo } from '../wordpress/demo.ts';

/** The classes of blocks, with none of those blocks. */
const LOOKALIKE = block(
	'html',
	{},
	'<blockquote class="wp-block-quote">Said</blockquote><div class="wp-block-columns"><p>A</p></div><hr class="wp-block-separator">',
);

describe.skipIf(hasNoBrowser)('a page with joined sheets', { timeout: 120_000 }, async () => {
	if (hasNoBrowser) return;
	const browser = await launchBrowser();
	afterAll(() => browser.close());
	const site = harbourSite();
	const demo = englishDemo().matchAll(/<content:encoded><!\[CDATA\[(<!-- wp:.*?)\]\]>/gs);
	site.entries[0]!.content = Array.from(demo, ([, content]) => content)
		.join('')
		.replaceAll('<!--nextpage-->', '');
	site.entries[1]!.content = LOOKALIKE;
	const { publication, page } = await themedProject().publish(site, { images: false });
	const pages = new Map<string, string>();
	const server = await listen(async ({ url = '' }, response) => {
		const file = await publication.open.engine.assets.ensure(url.replace('/_gutenberg/', ''));
		if (file && url.endsWith('.css')) serveFile(file, response);
		else response.setHeader('content-type', 'text/html; charset=utf-8').end(pages.get(url));
	});
	afterAll(server.close);

	async function stylesAt(path: string, width: number) {
		const tab = await browser.newPage({ viewport: { width, height: 800 } });
		await tab.goto(server.origin + path);
		const styles = await tab.evaluate(() => {
			// A menu that is open has this class on `<html>`, which some of core's selectors start at.
			document.documentElement.classList.add('has-modal-open');
			const names = [...getComputedStyle(document.body)].filter((it) => !it.startsWith('--'));
			return Array.from(document.querySelectorAll('html,body,body *'), (it) => {
				const style = getComputedStyle(it);
				return `${it.localName}.${it.getAttribute('class')} ${names.map((name) => style.getPropertyValue(name))}`;
			}).join('\n');
		});
		await tab.close();
		return styles.split('\n');
	}

	test.each([
		['ebb', 1280],
		['flood', 1280],
		['neap', 390],
		['category/news/page/2', 390],
	])('at /%s has the styles that its own sheets give it, at %d px', async (route, width) => {
		const { html, themed, head, sheets } = await page(route);
		const withoutMedia = html.replace(/ src(?:set)?="[^"]*"/g, '');
		const body = element('body', themed.bodyAttributes, withoutMedia);
		pages.set('/joined', `<!doctype html>${element('html', themed.htmlAttributes, head + body)}`);
		pages.set('/apart', `<!doctype html>${element('html', { lang: themed.htmlAttributes.lang }, sheets + body)}`);
		expect(pages.get('/joined')).toContain('/blocks.');
		expect(pages.get('/apart')).not.toContain('/blocks.');
		expect(await stylesAt('/joined', width)).toEqual(await stylesAt('/apart', width));
	});
});
