import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { listen } from '../support/listen.ts';
import { folderWith, paragraph, styledEngine } from '../support/styles.ts';
import { install, STATIC_FILES } from '../wordpress/builds.ts';

const TEXT =
	'On most evenings in autumn the tide turns before dark, which leaves just enough time to bring the nets ashore.';

describe.skipIf(hasNoBrowser)("Twenty Twenty-Four's fonts in a browser", { timeout: 60_000 }, async () => {
	if (hasNoBrowser) return;
	await install();
	const browser = await launchBrowser();
	afterAll(() => browser.close());

	test.for([
		['jost/Jost-VariableFont_wght.woff2', 'sans-serif', '100 900', 300],
		['inter/Inter-VariableFont_slnt,wght.woff2', 'sans-serif', '300 900', 700],
		['cardo/cardo_normal_400.woff2', 'serif', '400', 400],
	] as const)('%s takes the room that its fallback took', async ([path, generic, weights, weight], { skip }) => {
		const file = readFileSync(join(STATIC_FILES, 'wp-content/themes/twentytwentyfour/assets/fonts', path));
		const fontFace = [{ src: 'file:./a.woff2', fontWeight: weights, fontDisplay: 'swap' }];
		const settings = { typography: { fontFamilies: [{ slug: 'a', fontFamily: `Late, ${generic}`, fontFace }] } };
		const styles = {
			typography: { fontFamily: 'var:preset|font-family|a', fontSize: '100px', fontWeight: `${weight}` },
		};
		const theme = folderWith({ 'theme.json': { version: 3, settings, styles }, 'a.woff2': file });
		const { css } = await (await styledEngine({}, { theme })).render(paragraph());
		const plain = `@font-face{font-family:Plain;font-weight:${weights};src:url(/plain.woff2)}#plain{font-family:Plain}`;
		const html = `<!doctype html><style>${css}${plain}p{width:max-content}</style><p id="late">${TEXT}<p id="plain">${TEXT}`;
		const { promise: released, resolve: release } = Promise.withResolvers<void>();
		const server = await listen(async ({ url }, response) => {
			if (url === '/') response.setHeader('content-type', 'text/html').end(html);
			else await released.then(() => response.end(file));
		});
		const tab = await browser.newPage();
		try {
			await tab.goto(server.origin, { waitUntil: 'domcontentloaded' });
			const sizeOf = (id: string) =>
				tab.locator(id).evaluate((it: HTMLElement) => ({ width: it.offsetWidth, height: it.offsetHeight }));
			const lacksSystemFont = await tab.evaluate(() =>
				new FontFace('Probe', 'local("Arial"),local("Liberation Sans")').load().then(
					() => false,
					() => true,
				),
			);
			skip(lacksSystemFont, 'This machine has neither Arial nor Liberation Sans.');
			const before = await sizeOf('#late');
			release();
			await tab.evaluate(() => document.fonts.ready);
			const after = await sizeOf('#late');
			expect(after).toEqual(await sizeOf('#plain'));
			expect(Math.abs(before.width / after.width - 1)).toBeLessThan(0.02);
			expect(Math.abs(before.height - after.height)).toBeLessThanOrEqual(1);
		} finally {
			await tab.close();
			server.close();
		}
	});

	test.each(['first', 'last'])('a variable font shows all its subsets, with the Latin one %s', async (place) => {
		const path = 'wp-content/themes/twentytwentyfour/assets/fonts/inter/Inter-VariableFont_slnt,wght.woff2';
		const file = readFileSync(join(STATIC_FILES, path));
		const fontFace = (place === 'first' ? ['U+0-FF', 'U+400-4FF'] : ['U+400-4FF', 'U+0-FF']).map((unicodeRange) => ({
			src: 'file:./a.woff2',
			fontWeight: '300 900',
			fontDisplay: 'swap',
			unicodeRange,
		}));
		const settings = { typography: { fontFamilies: [{ slug: 'a', fontFamily: 'Parts, sans-serif', fontFace }] } };
		const theme = folderWith({ 'theme.json': { version: 3, settings }, 'a.woff2': file });
		const { css } = await (await styledEngine({}, { theme })).render(paragraph());
		const plain = '@font-face{font-family:Plain;font-weight:300 900;src:url(/plain.woff2)}';
		const lines = (family: string) =>
			[400, 700]
				.map((weight) => `<p class="${family}" style="font:${weight} 100px ${family},monospace">Harbour Гавань`)
				.join('');
		const html = `<!doctype html><style>${css}${plain}p{width:max-content}</style>${lines('Parts')}${lines('Plain')}`;
		const server = await listen(({ url }, response) => {
			response.setHeader('content-type', url === '/' ? 'text/html; charset=utf-8' : 'font/woff2');
			response.end(url === '/' ? html : file);
		});
		const tab = await browser.newPage();
		try {
			await tab.goto(server.origin);
			await tab.evaluate(() => document.fonts.ready);
			const widthsOf = (family: string) =>
				tab.locator(`.${family}`).evaluateAll((all: HTMLElement[]) => all.map((it) => it.offsetWidth));
			expect(await widthsOf('Parts')).toEqual(await widthsOf('Plain'));
		} finally {
			await tab.close();
			server.close();
		}
	});
});
