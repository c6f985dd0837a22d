import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { command, folder } from './cli-site.ts';

describe('report', () => {
	test.skipIf(hasNoBrowser)('writes one page that can be filtered, in which content stays text', async () => {
		await command('report', 'content', '--html', 'out/report.html');
		const browser = await launchBrowser();
		const page = await browser.newPage();
		await page.goto(pathToFileURL(join(folder, 'out/report.html')).href);
		expect(await page.locator('img, link, [src]').count()).toBe(0);
		await page.getByLabel('Filter').fill('PRICING');
		// Its finding, its block, and its plugin.
		expect(await page.locator('tbody tr:visible').count()).toBe(3);
		await page.getByLabel('Filter').fill('');
		await page.getByLabel('Show').selectOption('migrated');
		expect(await page.locator('tbody tr:visible code').allTextContents()).toContain('core/list');
		await browser.close();
	});
});
