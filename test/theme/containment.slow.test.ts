import { describe, expect, test } from 'vitest';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { group } from '../support/styles.ts';
import { everywhere, render } from './everywhere.ts';

const BREAKOUTS = [
	'red}body{opacity:.5}a{',
	'red;}body{opacity:.5}',
	'</style><script>alert(1)</script>',
	'"</style><b id=out>"',
	'url(a");}body{opacity:.5}a{b:")',
	'u\\72l(a");}body{opacity:.5}a{b:")',
	'"\n}body{opacity:.5}a{b:"',
	"');}body{opacity:.5}a{b:('",
	'&), body, :where(a{opacity:.5}',
	'&, body{opacity:.5}',
	...['/*', '(', '[', '"', 'a\\', 'url(', '{', '\0'],
];

describe.skipIf(hasNoBrowser)('in a browser', () => {
	test('no value leaves its rule or its <style>, or swallows the rules after it', { timeout: 60_000 }, async () => {
		const browser = await launchBrowser();
		try {
			const tab = await browser.newPage();
			for (const value of BREAKOUTS) {
				const last = group({ layout: { type: 'flex', orientation: 'vertical' } }, '<i id="last"></i>');
				const { head, html, foot } = await render(everywhere(value) + last);
				await tab.setContent(`<!doctype html>${head.replace(/<link[^>]*>/g, '')}<body>${html}${foot}`);
				const seen = await tab.evaluate(() => [
					getComputedStyle(document.body).opacity,
					document.querySelectorAll('script, #out').length,
					getComputedStyle(document.querySelector('#last')!.parentElement!).flexDirection,
				]);
				expect(seen, value).toEqual(['1', 0, 'column']);
			}
		} finally {
			await browser.close();
		}
	});
});
