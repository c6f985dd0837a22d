import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../support/astro.ts';
import { axeViolations } from '../support/axe.ts';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { command, folder } from './cli-site.ts';

describe('report', () => {
	test.skipIf(hasNoBrowser)(
		'writes one page that fits a phone and can be filtered, in which content stays text',
		async () => {
			const links = Array.from({ length: 40 }, (_, index) => `<a href="/${'long'.repeat(30)}-${index}/">Dead</a>`);
			writeFiles(folder, {
				'content/links.html': `${links.join(' ')}<a href="/zzz/">Last</a>`,
				'gutenberg.config.mjs': "export default { source: 'content', settings: { home: 'https://blog.example' } };",
			});
			await command('report', '--network', 'none', '--html', 'out/report.html');
			const browser = await launchBrowser();
			onTestFinished(() => browser.close());
			const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
			await page.goto(pathToFileURL(join(folder, 'out/report.html')).href);
			const [rows, status] = [page.locator('[data-kinds]:visible'), page.getByRole('status')];
			expect(await page.locator('img, link, [src]').count()).toBe(0);
			expect((await page.locator('#tasks h3').first().boundingBox())?.y).toBeLessThan(800);
			expect(await page.getByText('/zzz/').isVisible()).toBe(false);

			// Past the link to each task, the keyboard reaches the filter.
			for (let left = await page.locator('ol a').count(); left >= 0; left--) await page.keyboard.press('Tab');
			await page.keyboard.type('PRICING');
			// Its finding, its block, and its plugin.
			expect([await rows.count(), await status.textContent()]).toEqual([3, '3 matches']);
			await page.getByLabel('Filter').fill('dead links zzz');
			expect(await rows.allTextContents()).toEqual([expect.stringContaining('/zzz/')]);
			await page.getByLabel('Filter').fill('nowhere');
			expect([await rows.count(), await status.textContent()]).toEqual([0, 'Nothing matches this filter.']);
			await page.getByRole('link', { name: 'Dead links' }).press('Enter');
			expect(await page.locator(':target h3:visible').textContent()).toContain('Dead links');
			await page.getByLabel('Show').selectOption('Blocks: in an older format');
			expect(await rows.locator('code').allTextContents()).toEqual(['core/list-item', 'core/list']);

			await page.getByLabel('Show').selectOption('Everything');
			await page.locator('details').evaluateAll((all) => {
				for (const it of all) it.setAttribute('open', '');
			});
			expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
			for (const colorScheme of ['light', 'dark'] as const) {
				await page.emulateMedia({ colorScheme });
				expect(await axeViolations(page)).toEqual([]);
			}
		},
	);
});
