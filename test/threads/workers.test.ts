import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { pageSteps } from '../../integration/astro/page-steps.ts';
import { loadOptions } from '../../integration/options/load.ts';
import { projectOf } from '../../integration/project/astro-project.ts';
import { listPages } from '../../integration/publish/list-pages.ts';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { paceOf, roomForWorkers } from '../../integration/threads/pace.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { entryOf, start } from '../integration/edited-site.ts';
import { paragraph } from '../integration/sample-site.ts';
import { harbourSite, LIGHTHOUSE } from '../integration/themed-site.ts';
import { writeFiles } from '../support/astro.ts';
import { block } from '../support/content.ts';
import { temporaryFolder } from '../support/engine.ts';
import { listen } from '../support/listen.ts';

interface Setting {
	options?: object;
	files?: Record<string, string>;
	root?: string;
	threads?: string;
}

async function open(site: SourceSite, { options, files = {}, root = temporaryFolder(), threads = '2' }: Setting) {
	writeFiles(root, files);
	const folder = (name: string) => pathToFileURL(`${join(root, name)}/`);
	const config: any = {
		...{ root: folder('.'), cacheDir: folder('cache'), publicDir: folder('public'), site: 'https://new.example' },
		...{ base: '/', trailingSlash: 'ignore', build: { format: 'directory' }, integrations: [] },
		image: { domains: [], remotePatterns: [] },
	};
	const inline: any = { source: { name: 'test', load: () => structuredClone(site) }, network: 'none', ...options };
	const loaded = await loadOptions(root, inline);
	const log: string[] = [];
	const routes = () => [];
	const info = (line: string) => void log.push(line);
	const project = await projectOf({ config, options: loaded.options, routes, isDev: false, info, watch() {} });
	const publication = new Publication(await openSite({ ...project, env: { ASTRO_GUTENBERG_THREADS: threads } }));
	const pace = paceOf({ config, given: loaded.given, inline, routes, mayOverlap: true });
	return { publication, log, pace: () => pace!(publication.open, publication.rendered, 0) };
}

/** Workers get every job before the main thread looks at a page. `inMain` counts what was left to it and can be cached. */
async function build(site: SourceSite, setting: Setting = {}) {
	const { publication, log, pace } = await open(site, setting);
	const { cache } = publication.rendered;
	const crew = pace()?.crew;
	await publication.rendered.extensionFiles();
	const before = cache.made;
	const routes = [...listPages(publication.open).pages.keys()];
	const jobs = [...routes];
	crew?.takeFrom(() => (jobs.length > 0 ? { jobs: jobs.splice(0, 1), end() {} } : undefined));
	crew?.consider(1);
	await expect.poll(() => crew?.isAtWork ?? false).toBe(false);
	const handed = new Map(routes.map((route) => [route, crew?.handed(route)]));
	await crew?.dismiss();
	const pages: Record<string, unknown> = {};
	const steps = pageSteps(publication);
	for (const { route } of await publication.routes()) {
		const page = handed.get(route);
		pages[route] = page ? steps.take(page) : await steps.finish(route, await steps.read(route));
	}
	const unfinished = routes.filter((route) => !handed.get(route));
	const { report, environment } = publication.open;
	const assets: Record<string, string> = {};
	for (const name of publication.assets)
		assets[name] = readFileSync((await environment.assets.ensure(name))!, 'base64');
	cache.save();
	cache.close();
	const result = { pages, assets, findings: report.findings(), blocks: report.blocks() };
	return { result, log, unfinished, inMain: cache.made - before, rendered: publication.rendered.renderedIds.size };
}

async function compared(site: SourceSite, setting: Setting = {}) {
	const [threaded, alone] = [await build(site, setting), await build(site, { ...setting, threads: '0' })];
	expect(threaded.result).toEqual(alone.result);
	expect(threaded.rendered).toBe(alone.rendered);
	return { ...threaded, alone };
}

test('workers render every entry as the main thread does, and the next build finds it all', async () => {
	const options = { formats: ['markdown', 'jsonld'], forms: 'wordpress' };
	const { inMain, log, result, unfinished } = await compared(start(), { options });
	expect([inMain, log, unfinished]).toEqual([0, [], []]);

	const root = temporaryFolder();
	await build(start(), { options, root });
	const warm = await build(start(), { options, root, threads: '0' });
	expect([warm.rendered, warm.result]).toEqual([0, result]);
	const edited = start();
	entryOf(edited, 30).content = paragraph('Another pattern.');
	const again = await build(edited, { options, root });
	expect([again.rendered, again.inMain]).toEqual([1, 0]);
	expect(again.result).toEqual((await build(edited, { options, threads: '0' })).result);
});

test("workers render a block theme's frames", async () => {
	const { inMain, alone, log, unfinished } = await compared(harbourSite(), {
		options: { layout: 'theme', theme: LIGHTHOUSE },
	});
	expect([log, unfinished]).toEqual([[], []]);
	// The later pages of an entry, and the few pieces that all pages share.
	expect(inMain).toBeLessThan(alone.inMain / 4);
});

test("a deprecation with no key applies to a template's block on every page", async () => {
	const site = harbourSite();
	const old = block('acme/counter', { from: 3 }, '<p>3</p>');
	const files = { 'theme/theme.json': '{ "version": 3 }', 'theme/templates/index.html': block('post-title') + old };
	const deprecated = [{ isEligible: (it: object) => 'from' in it, migrate: ({ from }: any) => ({ start: from }) }];
	const blocks = [
		{ name: 'acme/counter', attributes: { start: { type: 'number' } }, component: './Counter.astro', deprecated },
	];
	const { result } = await compared(site, { files, options: { layout: 'theme', theme: './theme', blocks } });
	expect(JSON.stringify(result.pages.neap)).toContain('"component":"acme/counter"');
});

test('an extension with a key is imported in each worker, and a function with none runs only in the main thread', async () => {
	const files = {
		'gutenberg.config.mjs': `const mark = () => (tree) => { tree.children.push({ type: 'text', value: 'Marked.' }); };
export default { extensions: [{
	name: 'level', cacheKey: '1', rehypePlugins: [mark], entry: ({ id }) => ({ id }),
	routes: () => [{ path: '/levels.json', body: '[]' }],
}] };`,
	};
	const site = start();
	entryOf(site, 8).content = paragraph('[year] <a href="https://cms.example/levels.json">Levels</a>');
	entryOf(site, 9).content = paragraph('<a href="https://cms.example/levels.json">Levels</a>');
	let calls = 0;
	const options = { shortcodes: { year: () => `${++calls > 0 && 2024}` } };
	await build(site, { files, options, threads: '0' });
	const once = calls;
	const { inMain, log, result, unfinished } = await compared(site, { files, options });
	expect([inMain, log, calls, unfinished]).toEqual([0, [], 3 * once, ['about']]);
	expect(JSON.stringify(result.pages.about)).toMatch(/2024.*Marked\./);
});

test('the main thread puts a page together if it has a component, or an extension with no key gives heads', async () => {
	const blocks = [{ name: 'acme/counter', component: './Counter.astro' }];
	expect((await compared(start(), { options: { blocks } })).unfinished).toEqual(['2024/plugin']);
	const extensions = [{ name: 'counted', head: () => [{ tag: 'meta', attributes: { name: 'a', content: 'b' } }] }];
	const { unfinished, alone, inMain } = await compared(start(), { options: { extensions } });
	expect([unfinished, inMain]).toEqual([alone.unfinished, 0]);
});

test('the main thread makes every request, once, and workers encode the images', async () => {
	const png = await sharp({ create: { width: 600, height: 400, channels: 3, background: 'teal' } })
		.png()
		.toBuffer();
	const asked: string[] = [];
	const { origin, close } = await listen(({ url }, response) => {
		asked.push(url!);
		response.writeHead(url!.includes('gone') ? 404 : 200, { 'content-type': 'image/png' }).end(png);
	});
	onTestFinished(close);
	const image = (name: string) =>
		block(
			'image',
			{},
			`<figure class="wp-block-image"><img src="${origin}/wp-content/uploads/${name}.png" alt=""/></figure>`,
		);
	const content = image('sea') + image('gone');
	const entries = [1, 2, 3, 4, 5, 6, 7, 8].map((id) => ({
		id,
		slug: `post-${id}`,
		date: '2024-03-01T10:00:00',
		content,
	}));
	const { inMain, result } = await compared(
		{ settings: { home: origin }, entries },
		{ options: { network: 'source' } },
	);
	expect(inMain).toBe(0);
	expect(Object.keys(result.assets).filter((name) => name.endsWith('.webp')).length).toBeGreaterThan(1);
	expect(result.findings.map(({ code }) => code)).toContain('media-unavailable');
	expect(asked.slice(0, asked.length / 2).sort()).toEqual(asked.slice(asked.length / 2).sort());
});

test("a config file sees the command's arguments in a worker too", async () => {
	process.argv.push('--drafty');
	onTestFinished(() => void process.argv.pop());
	const files = {
		'gutenberg.config.mjs': `const isSet = process.argv.includes('--drafty');
export default { extensions: [{ name: 'flag', cacheKey: '1', entry: () => isSet }] };`,
	};
	expect((await compared(start(), { files })).inMain).toBe(0);
});

test('a worker that gets other options says so and renders nothing', async () => {
	const files = {
		'gutenberg.config.mjs': `import { isMainThread } from 'node:worker_threads';
export default { extensions: [{ name: 'level', cacheKey: String(isMainThread), entry: () => isMainThread }] };`,
	};
	const { log, inMain, alone } = await compared(start(), { files });
	expect(log[0]).toMatch(/worker thread stopped.*options differ/);
	expect(inMain).toBe(alone.inMain);
});

test.each([
	['a rehype plugin with no key', { rehypePlugins: [() => () => {}] }],
	['an object of a class', { blocks: [{ name: 'acme/odd', own: new (class {})() }] }],
])('there are no workers for options with %s', async (_, options) => {
	const { publication, pace } = await open(start(), { options });
	expect(pace()).toEqual({ overlaps: true, crew: undefined });
	publication.rendered.cache.close();
});

test('a small site is left to one thread, and a count that is none is refused', async () => {
	const [unset, wrong] = [await open(start(), { threads: '' }), await open(start(), { threads: 'many' })];
	expect(unset.pace()).toBeUndefined();
	expect(wrong.pace).toThrow('ASTRO_GUTENBERG_THREADS is "many"');
	for (const it of [unset, wrong]) it.publication.rendered.cache.close();
});

test("the number of workers follows the machine's cores and memory", () => {
	const machines = [
		[1, 16],
		[2, 16],
		[4, 16],
		[32, 64],
		[8, 1],
		[8, 3],
	] as const;
	expect(machines.map(([cores, gigabytes]) => roomForWorkers(cores, gigabytes * 2 ** 30, 5000))).toEqual([
		0, 1, 3, 4, 0, 2,
	]);
	expect(roomForWorkers(8, 2 ** 36, 50_000)).toBe(0);
});
