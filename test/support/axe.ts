import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** Each rule of axe that the page breaks, with the elements that do. */
export async function axeViolations(page: Page): Promise<string[]> {
	await page.evaluate(axe.source);
	const { violations } = await page.evaluate(() => (window as any).axe.run() as Promise<axe.AxeResults>);
	return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}
