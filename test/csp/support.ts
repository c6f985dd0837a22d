import type { Browser, Page } from 'playwright-core';
import { vi } from 'vitest';
import { computedStyles } from '../support/computed-styles.ts';

/** A tab, with what the policy has blocked in it. Other hosts answer with an empty page. */
export async function watchedPage(browser: Browser, options: Parameters<Browser['newPage']>[0] = {}) {
	const page = await browser.newPage(options);
	const violations: string[] = [];
	await page.route(/^https:/, (route) => route.fulfill({ contentType: 'text/html', body: '' }));
	await page.exposeFunction('noteViolation', (text: string) => violations.push(text));
	await page.addInitScript(
		`addEventListener('securitypolicyviolation', (it) => noteViolation(it.effectiveDirective + ' ' + it.blockedURI), true)`,
	);
	return { page, violations };
}

/** All computed styles of the page, once it is whole. */
export async function looksOf(page: Page): Promise<Record<string, string>> {
	const isReady = () =>
		!document.querySelector('astro-island[ssr]') &&
		[...document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]')].every((it) => it.sheet);
	// Playwright's own `waitForFunction` needs `eval`, which the policy forbids.
	await vi.waitUntil(() => page.evaluate(isReady), { timeout: 240_000 });
	const styles = await computedStyles(
		page,
		'html,body,body :not(style,link,script,foreignObject,.astro-route-announcer)',
	);
	return JSON.parse(JSON.stringify(styles).replaceAll(new URL(page.url()).origin, ''));
}
