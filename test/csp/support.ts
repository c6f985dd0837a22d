import type { Browser, Page } from 'playwright-core';
import { expect } from 'vitest';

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

/** Each element's tag and classes, with all of its computed style. */
export async function looksOf(page: Page): Promise<string[]> {
	const isReady = () =>
		!document.querySelector('astro-island[ssr]') &&
		[...document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]')].every((it) => it.sheet);
	// Playwright's own `waitForFunction` needs `eval`, which the policy forbids.
	await expect.poll(() => page.evaluate(isReady)).toBe(true);
	return page.evaluate(() =>
		Array.from(
			document.querySelectorAll('html,body,body :not(style,link,script,foreignObject,.astro-route-announcer)'),
			(element) => {
				const style = getComputedStyle(element);
				const values = [...style].sort().map((name) => `${name}:${style.getPropertyValue(name)}`);
				return `${element.localName}.${element.getAttribute('class')} ${values.join(';')}`.replaceAll(
					location.origin,
					'',
				);
			},
		),
	);
}

/** The declarations of the second list that the first lacks, with their elements. */
export function differences(before: readonly string[], after: readonly string[]): string[] {
	if (before.length !== after.length) return [`${before.length} elements became ${after.length}`];
	return after.flatMap((looks, index) => {
		const known = new Set(before[index]?.split(';'));
		const changed = looks.split(';').filter((it) => !known.has(it));
		return changed.length > 0 ? `${looks.split(' ', 1)[0]}: ${changed.slice(0, 4).join(';')}` : [];
	});
}

export const styleOf = (page: Page, selector: string, property: string) =>
	page
		.locator(selector)
		.first()
		.evaluate((it, name) => getComputedStyle(it).getPropertyValue(name), property);
