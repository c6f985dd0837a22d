import { readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { astroConfig, createProject, writeFiles } from '../support/astro.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';
import { COUNTER, counterBlock, paragraph, sampleSite, WITH_PREACT } from './sample-site.ts';

const page = (id: number, slug: string, content: string) => ({
	id,
	type: 'page',
	slug,
	link: `/${slug}/`,
	title: slug,
	content,
});
const loop =
	'<!-- wp:query {"queryId":1,"query":{"perPage":2,"postType":"post"}} --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- wp:post-excerpt /--><!-- wp:post-terms {"term":"category"} /--><!-- wp:post-author-name /--><!-- /wp:post-template --><!-- wp:query-pagination --><!-- wp:query-pagination-next /--><!-- /wp:query-pagination --></div><!-- /wp:query -->';
const start = (): SourceSite =>
	structuredClone({
		...sampleSite,
		entries: [
			...sampleSite.entries,
			{ id: 30, type: 'wp_block', content: paragraph('From the pattern.') },
			{
				id: 31,
				type: 'wp_navigation',
				content: '<!-- wp:navigation-link {"label":"About","url":"https://cms.example/about/"} /-->',
			},
			{ id: 32, type: 'wp_block', content: paragraph('In the footer.') },
			page(40, 'patterned', '<!-- wp:block {"ref":30} /-->'),
			page(41, 'loop', loop),
			page(
				42,
				'lists',
				'<!-- wp:latest-posts /--><!-- wp:categories {"showPostCounts":true} /--><!-- wp:tag-cloud /--><!-- wp:archives /--><!-- wp:calendar /--><!-- wp:latest-comments /--><!-- wp:page-list /--><!-- wp:breadcrumbs /-->',
			),
			page(43, 'menu', '<!-- wp:navigation {"ref":31} /-->'),
			page(44, 'card', 'https://cms.example/2024/first/'),
		],
	});
const entryOf = (site: SourceSite, id: number) => site.entries.find((entry) => entry.id === id)!;

/** Every page's data and the report, from a build with this cache. */
async function publish(root: string, site: SourceSite, options: object = {}) {
	const open = await openSite(testProject(root, site, { network: 'none', formats: ['markdown'], ...options }));
	const publication = new Publication(open);
	const pages: Record<string, unknown> = {};
	for (const { route } of await publication.routes()) pages[route] = await publication.page(route);
	const { cache, count } = publication.rendered;
	cache.save();
	cache.close();
	const result = {
		pages,
		assets: [...publication.assets].sort(),
		findings: open.report.findings(),
		blocks: open.report.blocks(),
	};
	return { result, rendered: count * 2 - cache.reused };
}

describe('the cache of rendered entries', () => {
	test('renders nothing again for an unchanged site, and only the entry and its lists for an edited one', async () => {
		const [root, site] = [temporaryFolder(), start()];
		await publish(root, site);
		expect((await publish(root, site)).rendered).toBe(0);
		entryOf(site, 8).content = paragraph('Edited.');
		// Its summary and its pages.
		expect((await publish(root, site)).rendered).toBe(2);
	});

	test('gives what a cold build gives after any series of edits', async () => {
		const id = fc.constantFrom(...start().entries.map((entry) => entry.id!));
		const edits: ((site: SourceSite, id: number, word: string) => unknown)[] = [
			(site, id, word) => Object.assign(entryOf(site, id), { content: paragraph(word) + entryOf(site, id).content }),
			(site, id, word) => Object.assign(entryOf(site, id), { title: word }),
			(site, id, word) => Object.assign(entryOf(site, id), { slug: word + id, link: `/${word}${id}/` }),
			(site, id) =>
				Object.assign(entryOf(site, id), { status: entryOf(site, id).status === 'draft' ? 'publish' : 'draft' }),
			(site, id) => Object.assign(entryOf(site, id), { date: '2025-01-01T00:00:00', terms: [2] }),
			(site, id, name) => Object.assign(site.terms![id % 2]!, { name }),
			(site, _, name) => Object.assign(site.authors![0]!, { name }),
			(site, entry, content) => site.comments!.push({ id: site.comments!.length + 1, entry, authorName: 'A', content }),
			(site, _, dateFormat) => Object.assign(site.settings!, { dateFormat }),
		];
		const edit = fc.tuple(fc.constantFrom(...edits), id, fc.constantFrom('salt', 'kelp', 'dune'));
		await fc.assert(
			fc.asyncProperty(fc.array(edit, { minLength: 6, maxLength: 6 }), async (series) => {
				const [root, site] = [temporaryFolder(), start()];
				await publish(root, site);
				for (const [apply, id, word] of series) {
					apply(site, id, word);
					expect((await publish(root, site)).result).toEqual((await publish(temporaryFolder(), site)).result);
				}
			}),
			{ seed: 8, numRuns: 8, endOnFailure: true },
		);
	});

	test("follows a change to an option, to the theme, and to what the user's function reads", async () => {
		const [root, site] = [temporaryFolder(), start()];
		entryOf(site, 8).content = '[price]';
		let price = '10';
		const options = { theme: 'theme.json', shortcodes: { price: () => price } };
		const about = async (more = {}) =>
			JSON.stringify((await publish(root, site, { ...options, ...more })).result.pages.about);
		const theme = (text: string) =>
			writeFiles(root, { 'theme.json': JSON.stringify({ version: 3, styles: { color: { text } } }) });
		theme('red');
		expect(await about()).toContain('10');
		price = 'twelve';
		expect(await about()).toContain('twelve');
		const first = async (more = {}) =>
			JSON.stringify((await publish(root, site, { ...options, ...more })).result.pages['2024/first']);
		const red = await first();
		theme('blue');
		expect(await first()).not.toBe(red);
		expect(await first({ exclude: 'core/paragraph' })).not.toContain('Text of first');
	});

	test('follows an upload that is replaced under its name, and makes again an image that left the cache', async () => {
		const [root, site] = [temporaryFolder(), start()];
		entryOf(site, 8).content = '<img src="https://cms.example/wp-content/uploads/a.png" alt="">';
		const upload = async (width: number) =>
			writeFiles(root, {
				'uploads/a.png': await sharp({ create: { width, height: 9, channels: 3, background: 'red' } })
					.png()
					.toBuffer(),
			});
		const build = async () => (await publish(root, site, { images: { uploads: 'uploads' } })).result;
		await upload(30);
		await build();
		await upload(40);
		const { pages, assets } = await build();
		expect(JSON.stringify(pages.about)).toContain('width=\\"40\\"');
		rmSync(join(root, 'cache/assets'), { recursive: true });
		await build();
		for (const name of assets) expect(readFileSync(join(root, 'cache/assets', name)).length).toBeGreaterThan(0);
	});

	test('is rebuilt where it is damaged', async () => {
		const root = temporaryFolder();
		const { result } = await publish(root, start());
		const file = join(root, 'cache/pages', readdirSync(join(root, 'cache/pages'))[0]!);
		writeFileSync(file, readFileSync(file, 'latin1').replaceAll('Text of first', 'Text of wrong'), 'latin1');
		expect((await publish(root, start())).result).toEqual(result);
		truncateSync(file, 500);
		expect((await publish(root, start())).result).toEqual(result);
	});
});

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
