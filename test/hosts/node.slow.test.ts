import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { nodeConfig, startBuilt } from '../integration/server-site.ts';
import { astroConfig, createProject, get, readFiles } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser, serveFile } from '../support/browser.ts';
import { temporaryFolder } from '../support/engine.ts';
import { listen } from '../support/listen.ts';
import { ANY_MARKUP, hostedFiles, hostedSite, textAt, UPLOADS } from './site.ts';

describe('@astrojs/node, with files on a CDN that has only those of the build', () => {
	const uploaded = temporaryFolder();
	let cdn: Awaited<ReturnType<typeof listen>>;
	let files: Record<string, string>;
	let site: string;

	beforeAll(async () => {
		cdn = await listen((request, response) => {
			const name = request.url!.replace(/^\/(?:code|rest)\//, '');
			if (!(name in files)) return void response.writeHead(404).end();
			serveFile(join(uploaded, name), response.setHeader('access-control-allow-origin', '*'));
		});
		const prefix = `{ js: '${cdn.origin}/code/', css: '${cdn.origin}/code', fallback: '${cdn.origin}/rest' }`;
		const hosted = await hostedFiles("layout: 'theme'");
		const source = hostedSite();
		source.entries[0]!.content += `<a href="${UPLOADS}/chart.pdf">Chart</a>`;
		const theme = JSON.parse(hosted['lighthouse/theme.json']);
		const fontFace = [{ fontFamily: 'Tide', src: ['file:./tide.woff2'] }];
		theme.settings.typography = { fontFamilies: [{ slug: 'tide', fontFamily: 'Tide', fontFace }] };
		const siteFile = () => ({ 'site.ts': `export const site = ${JSON.stringify(source)};` });
		const project = createProject({
			...hosted,
			...siteFile(),
			'tsconfig.json': '{}',
			'astro.config.mjs': astroConfig(
				'',
				nodeConfig(`site: 'https://www.example.com', base: '/site', build: { assetsPrefix: ${prefix} }`),
			),
			'lighthouse/theme.json': JSON.stringify(theme),
			'lighthouse/tide.woff2': 'wOF2',
			'uploads/chart.pdf': '%PDF-1.4',
			'src/pages/any.astro': ANY_MARKUP,
		});
		await project.build();
		cpSync(join(project.root, 'dist/client'), uploaded, { recursive: true });
		files = readFiles(uploaded);
		source.entries.push({
			id: 40,
			slug: 'later',
			title: 'later',
			date: '2024-04-01T00:00:00',
			content: 'Later words.',
		});
		project.write(siteFile());
		site = `${(await startBuilt(project.root)).origin}/site/`;
	});
	afterAll(() => cdn.close());

	test('every link to one of our files has the prefix of its extension, but for the search index', () => {
		const texts = Object.entries(files).filter(([name]) => /\.(?:html|css|xml)$/.test(name));
		const urls = new Set(texts.flatMap(([, text]) => text.match(/[^\s"'(;]*\/_gutenberg\/[^\s"'&),]+/g) ?? []));
		for (const url of urls) {
			const name = url.replace(/.*(?=_gutenberg)/, '');
			if (name.includes('pagefind/')) expect(url).toBe(`/site/${name}`);
			else
				expect([url, name in files]).toEqual([
					`${cdn.origin}/${/\.(?:js|css)$/.test(name) ? 'code' : 'rest'}/${name}`,
					true,
				]);
		}
		for (const ending of ['.css', '.js', '.webp', '.woff2', '.pdf']) expect([...urls].join()).toContain(ending);
		expect(files['neap/index.html']).toContain(`property="og:image" content="${cdn.origin}/rest/_gutenberg/`);
		expect(files['feed/index.html']).toContain(`${cdn.origin}/rest/_gutenberg/images/`);
	});

	test.skipIf(hasNoBrowser)('modules run from there, and search finds pages', async () => {
		const browser = await launchBrowser();
		onTestFinished(() => browser.close());
		const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
		await page.goto(`${site}neap/`);
		await page.waitForFunction(() => document.querySelector<HTMLImageElement>('.wp-block-image img')!.naturalWidth > 0);
		await page.getByRole('button', { name: 'Open menu' }).click();
		await page.getByRole('dialog').getByRole('link', { name: 'About' }).waitFor();
		await page.goto(`${site}search/?s=neap`);
		await page.locator('main a[href="/site/neap/"]').first().waitFor();
	});

	test('a file that only the server has made is served by it', async () => {
		const html = await textAt(`${site}any/`);
		expect(html).toContain(`href="${cdn.origin}/code/_gutenberg/`);
		const urls = html.match(/[^" ]*\/_gutenberg\/[^" ]+\.(?:css|webp)/g)!;
		expect(urls.join()).toMatch(/(?:^|,)\/site\/_gutenberg\/images\/\w+-333x200/);
		for (const url of urls) await textAt(new URL(url, site).href);
	});

	test('only hashed files that exist are cached for good', async () => {
		const cacheOf = async (name: string) => (await get(site + name)).headers.get('cache-control') ?? '';
		const names = Object.keys(files).filter((it) => it.startsWith('_gutenberg/'));
		expect(names).toContain('_gutenberg/pagefind/pagefind.js');
		for (const name of names)
			expect([name, (await cacheOf(name)).includes('immutable')]).toEqual([name, !name.includes('pagefind/')]);
		expect(await cacheOf('_gutenberg/gone.0123456789ab.css')).not.toContain('immutable');
	});

	test('a post that is newer than the build is in no list, but can be shown', async () => {
		const html = await textAt(`${site}shop/?slug=later`);
		expect(html).toContain('Later words.');
		expect(html + (await textAt(`${site}any/`))).not.toContain('/later/');
	});
});

test('a build stops if its server would need a function that astro.config holds', async () => {
	const project = createProject({
		'astro.config.mjs': astroConfig("source: { name: 'own', load: () => ({ entries: [] }) }", nodeConfig()),
		'src/pages/any.astro': ANY_MARKUP,
	});
	await expect(project.build()).rejects.toThrow(/cannot reach the functions in `source`.*gutenberg\.config\.ts/s);
});

test('it only warns where a route may never ask, as with a file of helpers of which one queries', async () => {
	const project = createProject({
		'astro.config.mjs': astroConfig("source: { name: 'own', load: () => ({ entries: [] }) }", nodeConfig()),
		'src/helpers.ts': `import { getEntries } from 'astro-gutenberg/content';
			export const posts = () => getEntries();
			export const greeting = () => 'Ahoy';`,
		'src/pages/hello.ts': `import { greeting } from '../helpers.ts';
			export const prerender = false;
			export const GET = () => new Response(greeting());`,
	});
	expect((await project.build()).log).toMatch(/will fail.*cannot reach the functions in `source`/);
	const server = await startBuilt(project.root);
	expect(await textAt(`${server.origin}/hello`)).toBe('Ahoy');
});
