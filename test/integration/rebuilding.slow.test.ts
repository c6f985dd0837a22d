import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { astroConfig, createProject } from '../support/astro.ts';
import { entryOf, start } from './edited-site.ts';
import { COUNTER, counterBlock, paragraph, WITH_PREACT } from './sample-site.ts';

const files = (astro: string) => ({
	'astro.config.mjs': astroConfig(
		`source: { name: 'file', load: () => JSON.parse(readFileSync('site.json', 'utf8')) }, layout: './src/Layout.astro', formats: ['text'], shard: process.env.SHARD, blocks: [${counterBlock()}]`,
		{ ...WITH_PREACT, imports: `${WITH_PREACT.imports} import { readFileSync } from 'node:fs';`, astro },
	),
	'src/Counter.jsx': COUNTER,
	'src/Layout.astro': `---
import { Blocks } from 'astro-gutenberg/components';
import { getEntries } from 'astro-gutenberg/content';
const [newest] = await getEntries({ type: 'post', limit: 1 });
---
<slot name="head" /><slot />{newest.title}{Astro.props.entry?.id === 8 && <Blocks markup='<!-- wp:block {"ref":32} /--><!-- wp:separator --><hr class="wp-block-separator"/><!-- /wp:separator -->' />}`,
	'site.json': JSON.stringify(start()),
});

test("Astro's incremental build renders exactly the pages that show a change, and equals a cold build", async () => {
	const project = createProject(files('experimental: { incrementalBuild: true }'));
	const site = start();
	const rebuild = async (edit: () => unknown) => {
		edit();
		project.write({ 'site.json': JSON.stringify(site) });
		const { log, files: output } = await project.build();
		const pages = [...log.matchAll(/─ \/(\S*?)\/?index\.html \(\+/g)].map(([, path]) => path);
		return { pages: pages.sort(), output, log };
	};
	const all = (await rebuild(() => {})).pages;
	const edited = await rebuild(() => {
		entryOf(site, 30).content = paragraph('Another pattern.');
		entryOf(site, 32).content = paragraph('Another footer.');
		site.terms![1]!.name = 'Terns';
	});
	expect(edited.pages, edited.log).toEqual([
		'2024/03/01',
		'2024/03/page/2',
		'2024/first',
		'2024/page/2',
		'about',
		'author/desk/page/2',
		'category/news/page/2',
		'lists',
		'page/2',
		'patterned',
		'tag/gulls',
	]);
	const unchanged = await rebuild(() => {});
	expect(unchanged.pages).toEqual([]);
	rmSync(join(project.root, 'node_modules/.astro'), { recursive: true });
	expect(unchanged.output).toEqual((await rebuild(() => {})).output);
	// The layout shows the newest post's title.
	expect((await rebuild(() => Object.assign(entryOf(site, 5), { title: 'Renamed' }))).pages).toEqual(all);
});

test('the parts of a split build merge into the whole, and no page is in two', async () => {
	const project = createProject(files(''));
	const parts = [(await project.build({ SHARD: '1/2' })).files, (await project.build({ SHARD: '2/2' })).files];
	expect(Object.assign({}, ...parts)).toEqual((await project.build()).files);
	const [one, two] = parts.map((part) => Object.keys(part).filter((name) => name.endsWith('index.html')));
	expect([one!.length > 5, two!.length > 5, one!.filter((name) => two!.includes(name))]).toEqual([true, true, []]);
});
