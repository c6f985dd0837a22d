// Scrolls through two of the demo's posts in Chromium, 390 px wide at a pixel ratio of 2, in the built-in layout and
// with text gzipped. The run is offline. So the bytes of the two third-party players that load with `embeds` off are
// not counted, and our placeholders have no poster, which would add an image each.

import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { hasNoBrowser, launchBrowser, serveFolder } from '../../test/support/browser.ts';
import { demoUpload } from '../../test/wordpress/demo.ts';
import { astroProject, REPOSITORY } from '../astro-project.ts';
import { type Bench, type Row, skipped } from '../measure.ts';

const DEMO = join(REPOSITORY, 'demo-site');
const PAGES = { 'image post': '/2025/11/six-skies/', 'video post': '/2025/10/two-films/' };
const BESIDE = '`images`, `embeds` and `sanitize` off';
const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, isMobile: true };

async function buildDemo(folder: string, isOn: boolean): Promise<string> {
	const project = astroProject(folder, String(isOn));
	const options = {
		source: join(DEMO, 'content/export.xml'),
		theme: join(DEMO, 'theme/theme.json'),
		network: 'none',
		images: isOn && { uploads: join(DEMO, 'content/uploads') },
		embeds: isOn,
		sanitize: isOn,
	};
	project.write({
		'astro.config.mjs': `import gutenberg from 'astro-gutenberg';\nexport default { integrations: [gutenberg(${JSON.stringify(options)})] };`,
	});
	await project.build();
	return join(project.root, 'dist');
}

/** What a phone loads until the page's end is in view, with text gzipped. Requests to others are counted, and not made. */
async function weigh(browser: Browser, url: string): Promise<{ bytes: number; others: number }> {
	const page = await browser.newPage(PHONE);
	const weight = { bytes: 0, others: 0 };
	await page.route('**/*', async (route) => {
		const { origin, pathname, href } = new URL(route.request().url());
		const [, file] = origin === 'https://magazine.example' ? pathname.split('/wp-content/uploads/') : [];
		if (!file && origin !== new URL(url).origin) {
			weight.others++;
			return route.abort();
		}
		const response = file ? undefined : await fetch(href);
		const body = response ? Buffer.from(await response.arrayBuffer()) : await demoUpload(file ?? '');
		const contentType = response?.headers.get('content-type') ?? 'image/jpeg';
		weight.bytes += contentType.startsWith('text/') ? gzipSync(body).length : body.length;
		return route.fulfill({ body, contentType });
	});
	await page.goto(url);
	for (let top = 0; top < (await page.evaluate(() => document.body.scrollHeight)); top += PHONE.viewport.height) {
		await page.evaluate((y) => scrollTo(0, y), top);
		await page.waitForTimeout(300);
	}
	await page.waitForFunction(() => [...document.images].every((image) => image.complete || !image.checkVisibility()));
	await page.close();
	return weight;
}

export default async function ({ folder }: Bench): Promise<Row[]> {
	if (hasNoBrowser) return [skipped("The demo's pages on a phone", BESIDE, 'There is no chromium on the PATH.')];
	const on = await serveFolder(await buildDemo(folder, true));
	const off = await serveFolder(await buildDemo(folder, false));
	const browser = await launchBrowser();
	const rows: Row[] = [];
	for (const [name, path] of Object.entries(PAGES)) {
		const [ours, theirs] = [await weigh(browser, on.origin + path), await weigh(browser, off.origin + path)];
		const text = ({ bytes, others }: typeof ours): string =>
			`${Math.round(bytes / 1000)} kB, ${others} third-party frames or files`;
		const ratio = `${(ours.bytes / theirs.bytes).toFixed(2)} of the bytes`;
		rows.push({
			measure: `The demo's ${name} on a phone`,
			ours: text(ours),
			beside: BESIDE,
			theirs: text(theirs),
			ratio,
			target: '',
		});
	}
	await browser.close();
	on.close();
	off.close();
	return rows;
}
