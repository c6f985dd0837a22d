import { createHmac } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { EDITOR, mockEntry, startGraphql } from '../content-adapters/live/graphql-mock.ts';
import { paragraph } from '../integration/sample-site.ts';
import { SECRET } from '../integration/server-site.ts';
import { trilingualSite } from '../site/trilingual.ts';
import { astroConfig, get, readFiles } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { type InstalledProject, installedProject, startFunction, startHost, startWorker } from './installed.ts';
import { ANY_MARKUP, expectShop, hostedFiles, textAt } from './site.ts';

const FOR_GOOD = 'public, max-age=31536000, immutable';

let project: InstalledProject;
let browser: Browser | undefined;
beforeAll(async () => {
	project = await installedProject();
	if (!hasNoBrowser) browser = await launchBrowser();
});
afterAll(async () => {
	await browser?.close();
	await project?.remove();
}, 900_000);

const config = (host: string, { options = '', adapter = '', astro = '' } = {}) =>
	astroConfig(options, {
		imports: `import host from '@astrojs/${host}';`,
		astro: `adapter: host(${adapter}), ${astro}`,
	});

async function expectIsland(url: string) {
	const page = await browser!.newPage({ viewport: { width: 390, height: 800 } });
	onTestFinished(() => page.close());
	await page.goto(url);
	expect(await page.locator('#latest').innerText()).toMatch(/Newest: neap\s+Inside\.\s+Tide & Time/);
}

function expectNothingPrivate(folder: string) {
	const files = readFiles(folder);
	expect(
		Object.keys(files).filter((name) => /UNPUBLISHED|UNSHOWN/.test(files[name]!) || name.includes('311x')),
	).toEqual([]);
}

describe('Cloudflare, with its defaults', () => {
	let dist: string;
	let origin: string;

	beforeAll(async () => {
		project.reset({
			...(await hostedFiles("layout: 'theme'")),
			'astro.config.mjs': config('cloudflare', { astro: "base: '/site'" }),
			'public/_headers': '\uFEFF/*\r\n  X-Own: kept\r\n',
		});
		await project.build();
	});

	test.each(['preview', 'dev'] as const)('astro %s shows static and on-demand pages', async (command) => {
		const server = await project.serve(command);
		onTestFinished(server.stop);
		await expectShop(`${server.origin}/site/`);
	});

	test('the Worker answers from its own files', async () => {
		dist = project.deploy('dist');
		({ origin } = await startWorker(dist));
		await expectShop(`${origin}/site/`);
		expect(await textAt(`${origin}/site/shop/?image=31`)).not.toContain('id="asked"');
		expectNothingPrivate(join(dist, 'client'));
	});

	test.skipIf(hasNoBrowser)('a server island is rendered', () => expectIsland(`${origin}/site/about/`));

	test("hashed files are cached for good, beside the user's headers, and redirects are in place", async () => {
		const names = Object.keys(readFiles(join(dist, 'client/site/_gutenberg')));
		for (const name of names) {
			const { headers } = await get(`${origin}/site/_gutenberg/${name}`);
			const seen = [name, headers.get('cache-control') === FOR_GOOD, headers.get('x-own')];
			expect(seen).toEqual([name, !name.startsWith('data/'), 'kept']);
		}
		const old = await get(`${origin}/site/old/`, {}, 'manual');
		expect([old.status, old.headers.get('location')]).toEqual([301, '/site/about/']);
	});
});

test("Cloudflare prerenders a layout in its page's language, and adds nothing for a server that does not use us", async () => {
	const source = `source: { name: 'three', load: () => (${JSON.stringify(trilingualSite())}) }, network: 'none'`;
	project.reset({
		'astro.config.mjs': config('cloudflare', { options: `${source}, layout: './src/Layout.astro'` }),
		'src/Layout.astro': `---
import { Blocks } from 'astro-gutenberg/components';
import { getSite } from 'astro-gutenberg/content';
---
<h1>{(await getSite()).title}</h1><Blocks markup={Astro.props.title} /><slot />`,
		// Before this date, a Worker has none of Node's modules unless it asks for them.
		'wrangler.jsonc':
			'{ "name": "old", "compatibility_date": "2025-06-01", "compatibility_flags": ["global_fetch_strictly_public"] }',
		'src/pages/time.ts': 'export const prerender = false; export const GET = () => new Response(Date());',
	});
	await project.build();
	expect(readFiles(join(project.root, 'dist/client'))['fr/jusant/index.html']).toContain('<h1>Port &amp; quai</h1>');
	expect(existsSync(join(project.root, 'dist/client/_gutenberg/data'))).toBe(false);
});

test.each([
	[
		'markup that a request makes',
		{ 'src/pages/any.astro': ANY_MARKUP },
		/<Blocks> in src\/pages\/any\.astro.*prerender the page/s,
	],
	[
		'code that needs Node, while it prerenders in workerd',
		{
			'src/pages/own.astro':
				"---\nimport { parseBlocks } from 'astro-gutenberg/blocks';\n---\n{parseBlocks('').length}",
		},
		/parseBlocks from astro-gutenberg\/blocks needs Node.*prerenderEnvironment: 'node'/s,
	],
])('a build for Cloudflare stops at %s, with the fix', async (_what, files, message) => {
	const options = "source: { name: 'none', load: () => ({ entries: [] }) }";
	project.reset({ 'astro.config.mjs': config('cloudflare', { options }), ...files });
	expect(await project.tryBuild()).toEqual({ ok: false, log: expect.stringMatching(message) });
});

describe('Netlify', () => {
	let files: string;
	let folder: string;
	let host: Awaited<ReturnType<typeof startHost>>;
	let headers: { for: string; values: Record<string, string> }[];

	beforeAll(async () => {
		project.reset({
			...(await hostedFiles()),
			'astro.config.mjs': config('netlify', { adapter: '{ devFeatures: false }' }),
			'public/_headers': '/*\n  X-Own: kept\n',
			'src/pages/any.astro': ANY_MARKUP,
			'src/pages/parsed.ts': `import { parseBlocks } from 'astro-gutenberg/blocks';
				export const prerender = false;
				export const GET = () => new Response(parseBlocks('<!-- wp:spacer /-->')[0].attributes.height);`,
		});
		await project.build();
		({ headers } = JSON.parse(readFileSync(join(project.root, '.netlify/v1/config.json'), 'utf8')));
		[files, folder] = [project.deploy('dist'), project.deploy('.netlify/v1/functions/ssr')];
		host = await startHost(files, [await startFunction(folder, 'ssr.mjs'), await startFunction(folder, 'ssr.mjs')]);
	});
	afterAll(() => host?.close());

	test('the function answers from its own folder', async () => {
		await expectShop(`${host.origin}/`);
		expect(await textAt(`${host.origin}/parsed`)).toBe('100px');
		expectNothingPrivate(files);
	});

	test.skipIf(hasNoBrowser)('a server island is rendered', () => expectIsland(`${host.origin}/about/`));

	test("a request's markup is rendered, and its new files come from any instance", async () => {
		const html = await textAt(`${host.origin}/any/?words=Ahoy&other="(,')`);
		expect(html).toMatch(/Ahoy — said.*href="\/neap\/"/s);
		const image = /<img [^>]*src="([^"]+)"/.exec(html)![1]!;
		expect(image).toMatch(/^\/any\/\?words=Ahoy&other=%22%28%2C%27%29&_gutenberg=images%2F\w+-333x200\.webp$/);
		for (const _instance of [1, 2])
			expect((await get(host.origin + image)).headers.get('content-type')).toBe('image/webp');
		for (const [url] of html.matchAll(/\/[^"]*_gutenberg[^" ]+\.css/g))
			expect(await textAt(host.origin + url)).toContain('{');
		expect((await get(`${host.origin}/any/?_gutenberg=../site.ts`)).status).toBe(404);
	});

	test('the host gets cache headers and redirects', () => {
		const ours = headers.filter((it) => it.for.startsWith('/_gutenberg/'));
		expect(ours).toEqual(
			['/_gutenberg/:file', '/_gutenberg/files/*', '/_gutenberg/images/*'].map((it) => ({
				for: it,
				values: { 'Cache-Control': FOR_GOOD },
			})),
		);
		expect(readFileSync(join(files, '_headers'), 'utf8')).toBe('/*\n  X-Own: kept\n');
		expect(readFileSync(join(files, '_redirects'), 'utf8')).toMatch(/^\/old\/? +\/about\/ +301/m);
	});
});

describe('Vercel', () => {
	function deploy() {
		const output = project.deploy('.vercel/output');
		const folder = join(output, 'functions/_render.func');
		const { handler } = JSON.parse(readFileSync(join(folder, '.vc-config.json'), 'utf8'));
		const { routes } = JSON.parse(readFileSync(join(output, 'config.json'), 'utf8'));
		return { files: join(output, 'static'), folder, handler, routes: routes as any[] };
	}

	test('a function with no engine answers under pages.base, and the host gets headers and redirects', async () => {
		project.reset({ ...(await hostedFiles("pages: { base: '/blog/' }")), 'astro.config.mjs': config('vercel') });
		await project.build();
		const { files, folder, handler, routes } = deploy();
		const host = await startHost(files, [await startFunction(folder, handler)]);
		onTestFinished(host.close);
		await expectShop(`${host.origin}/`, `${host.origin}/blog/`);
		if (browser) await expectIsland(`${host.origin}/blog/about/`);
		expect(readdirSync(join(folder, '_gutenberg'))).toEqual(['data']);
		expectNothingPrivate(files);

		const early = routes.slice(
			0,
			routes.findIndex((it) => it.handle === 'filesystem'),
		);
		const cacheOf = (path: string) => early.find((it) => new RegExp(it.src).test(path))?.headers['cache-control'];
		for (const name of Object.keys(readFiles(join(files, '_gutenberg'))))
			expect(cacheOf(`/_gutenberg/${name}`)).toBe(FOR_GOOD);
		expect(cacheOf('/_gutenberg/pagefind/pagefind.js')).toBeUndefined();
		expect(routes.some((it) => it.headers?.Location?.startsWith('/blog/about/'))).toBe(true);
	});

	test("a build stops if the function would read a path of the build's machine", async () => {
		project.reset({
			'astro.config.mjs': config('vercel'),
			'gutenberg.config.ts': `import { files } from 'astro-gutenberg/adapters';
				export default { source: files(${JSON.stringify(join(project.root, 'content'))}), network: 'none' };`,
			'content/ebb.html': paragraph('Out.'),
			'src/pages/any.astro': ANY_MARKUP,
		});
		const log = expect.stringMatching(/The option `source` names .*content, which is a path of this machine/);
		expect(await project.tryBuild()).toEqual({ ok: false, log });
	});

	test('a site with no static page shows previews, and needs WordPress for nothing else', async () => {
		const source = await startGraphql([mockEntry(1)]);
		onTestFinished(source.close);
		source.routes = {
			'/wp/v2/types': { post: { rest_base: 'posts' } },
			'/wp/v2/posts': [{ id: 1 }],
			'/wp/v2/posts/2': {
				id: 2,
				status: 'draft',
				type: 'post',
				slug: 'two',
				content: { raw: paragraph('Unseen words.') },
			},
			'/wp/v2/posts/2/autosaves': [],
		};
		const env = {
			WORDPRESS_USER: EDITOR.user,
			WORDPRESS_APP_PASSWORD: EDITOR.password,
			WORDPRESS_PREVIEW_SECRET: SECRET,
		};
		project.reset({
			'astro.config.mjs': config('vercel', { astro: "output: 'server'" }),
			'gutenberg.config.ts': `import { graphql } from 'astro-gutenberg/adapters';
				export default { source: graphql('${source.origin}/graphql'), pages: false, preview: true };`,
			'src/pages/index.astro': ANY_MARKUP.replace(/\+ "[^\n]*"\}/, "+ '<!-- wp:latest-posts /-->'}"),
		});
		await project.build(env);
		const { files, folder, handler } = deploy();
		expect(
			Object.values(readFiles(folder)).filter((it) => it.includes(SECRET) || it.includes(EDITOR.password)),
		).toEqual([]);
		const host = await startHost(files, [await startFunction(folder, handler, env)]);
		onTestFinished(host.close);

		source.log.length = 0;
		expect([await textAt(`${host.origin}/?words=Ahoy`), source.log]).toEqual([
			expect.stringMatching(/Ahoy.*Entry 1/s),
			[],
		]);
		const end = Math.floor(Date.now() / 1000) + 3600;
		const link = `${host.origin}/_preview/2-${end}-${createHmac('sha256', SECRET).update(`preview:2:${end}`).digest('hex')}/`;
		const html = await textAt(link);
		expect(html).toContain('Unseen words.');
		expect(await textAt(host.origin + /href="([^"]*\?file=[^"]+\.css)"/.exec(html)![1])).toContain('{');
	});
});
