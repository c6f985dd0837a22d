import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { hasNoBrowser, launchBrowser } from '../../support/browser.ts';
import { listen } from '../../support/listen.ts';
import { block, site } from './site.ts';

const markup =
	block('archives', { displayAsDropdown: true }) +
	block('categories', { displayAsDropdown: true, showLabel: false }) +
	block('post-date', { format: 'human-diff', isLink: true }) +
	block(
		'html',
		{},
		'<select data-links title="Own"><option></option><option value="javascript:void(document.title=1)">Run</option></select>',
	);

describe.skipIf(hasNoBrowser)('in a browser', () => {
	let browser: Awaited<ReturnType<typeof launchBrowser>>;
	let server: Awaited<ReturnType<typeof listen>>;
	beforeAll(async () => {
		const { head, html } = await site.render(markup, 101);
		browser = await launchBrowser();
		server = await listen(async ({ url = '' }, response) => {
			const asset = url.split('/_gutenberg/')[1];
			const type = asset ? (asset.endsWith('.js') ? 'text/javascript' : 'text/css') : 'text/html';
			response.writeHead(200, { 'content-type': type }).end(asset ? await site.readAsset(asset) : head + html);
		});
	});
	afterAll(async () => {
		server.close();
		await browser.close();
	});
	async function open() {
		const page = await browser.newPage();
		await page.clock.setFixedTime('2024-01-02T09:00:00Z');
		await page.goto(server.origin);
		return page;
	}

	it('follows a choice in a dropdown', async () => {
		const page = await open();
		await page.getByLabel('Categories').selectOption({ label: 'Local' });
		await page.waitForURL('**/local/');
		expect(new URL(page.url()).pathname).toBe('/category/news/local/');
	});

	it('lets arrow keys pass over options, and follows on Enter', async () => {
		const page = await open();
		for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key, { delay: 150 });
		await page.waitForURL('**/2024/*/');
		expect(new URL(page.url()).pathname).toBe('/2024/02/');
	});

	it('runs no script from the value of an option', async () => {
		const page = await open();
		await page.getByTitle('Own').selectOption({ label: 'Run' });
		await page.waitForTimeout(200);
		expect(await page.title()).toBe('');
	});

	it("writes a relative date by the reader's clock", async () => {
		expect(await (await open()).locator('a time').textContent()).toBe('3 days ago');
	});
});
