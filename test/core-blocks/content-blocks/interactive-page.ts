import { join } from 'node:path';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import sharp from 'sharp';
import { afterAll, beforeAll, expect } from 'vitest';
import { axeViolations } from '../../support/axe.ts';
import { launchBrowser } from '../../support/browser.ts';
import { listen } from '../../support/listen.ts';
import { render } from './interactive-markup.ts';

type Rendered = Awaited<ReturnType<typeof render>>;

/** Gives a suite a browser, and a function that shows block markup, or what was rendered already, in its one tab. */
export function usePages() {
	let browser: Browser;
	let server: Awaited<ReturnType<typeof listen>>;
	let shown: Rendered;
	let current: Page | undefined;

	beforeAll(async () => {
		browser = await launchBrowser();
		server = await listen(async ({ url = '' }, response) => {
			const send = (type: string, body: string | Buffer) => response.writeHead(200, { 'content-type': type }).end(body);
			const [, color] = /(\w+)\.png$/.exec(url) ?? [];
			const [, asset] = /^\/_gutenberg\/(.*)/.exec(url) ?? [];
			if (asset) return send(asset.endsWith('.js') ? 'text/javascript' : 'text/css', await shown.test.readAsset(asset));
			if (color) {
				const create = { width: 900, height: 600, channels: 3, background: color } as const;
				return send('image/png', await sharp({ create }).png().toBuffer());
			}
			const body = `<main><h1>Title</h1><div class="${shown.classes}">${shown.html}</div></main>`;
			send(
				'text/html; charset=utf-8',
				`<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Test</title>${shown.head}${body}`,
			);
		});
	});
	afterAll(async () => {
		await browser?.close();
		server?.close();
	});

	async function open(
		content: string | Rendered,
		{ hash = '', ...options }: BrowserContextOptions & { hash?: string } = {},
	) {
		await current?.close();
		shown = typeof content === 'string' ? await render(content) : content;
		const page = await browser.newPage({ reducedMotion: 'reduce', viewport: { width: 800, height: 400 }, ...options });
		current = page;
		await page.goto(`${server.origin}/${hash}`);
		return {
			page,
			origin: server.origin,
			press: async (...keys: string[]) => {
				for (const key of keys) await page.keyboard.press(key);
			},
			focused: () => page.locator(':focus').evaluate((it) => it.ariaLabel ?? it.textContent),
			sees: (text: string) =>
				page.getByText(text, { exact: true }).evaluate((it) => it.checkVisibility({ visibilityProperty: true })),
			async check(name: string) {
				if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
				expect(await axeViolations(page)).toEqual([]);
			},
		};
	}
	return open;
}
