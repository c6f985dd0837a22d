import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { onePageTest, withOnePage } from '../../integration/publish/one-page.ts';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { RenderCache } from '../../integration/publish/render-cache.ts';
import { coreBlocks } from '../../src/core-blocks/definitions.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { entryOf, start } from '../integration/edited-site.ts';
import { REPOSITORY } from '../support/astro.ts';
import { block, paragraph } from '../support/content.ts';
import { temporaryFolder, testEngine } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

const loop = entryOf(start(), 41).content!;
const pattern = (ref: number) => block('block', { ref });
const patterns = [
	{ id: 2, type: 'wp_block', content: paragraph('Plain.') },
	{ id: 3, type: 'wp_block', content: loop },
	{ id: 4, type: 'wp_block', content: pattern(3) },
	{ id: 5, type: 'wp_block', content: pattern(5) + pattern(4) },
];

async function isOnePage(entry: object, options: object = {}) {
	const { engine } = await testEngine({ entries: [{ id: 1, slug: 'a', ...entry }, ...patterns] }, options);
	return onePageTest(engine)(engine.site.post(1)!);
}

test.each([
	['classic text', 'Text with [gallery].'],
	['static blocks', block('group', {}, `<div class="wp-block-group">${paragraph('Text.')}</div>`)],
	["a plugin's block", block('acme/card', {}, '<p>Card</p>')],
	['a plain pattern', pattern(2)],
	['a loop with no links to later pages', loop.replace(/<!-- wp:query-pagination -->.*pagination -->/, '')],
	['excerpts of the latest posts', block('latest-posts', { displayPostContent: true })],
])('an entry with %s has one page', async (_, content) => {
	expect(await isOnePage({ content })).toBe(true);
});

test.each([
	['a page break', { content: 'One<!--nextpage-->Two' }],
	['a loop', { content: loop }],
	['a loop with no class', { content: block('core/query', {}, block('query-pagination-next')) }],
	['a loop in a pattern in a pattern', { content: pattern(4) }],
	['a pattern that is inside itself', { content: pattern(5) }],
	['a pattern whose id comes later', { content: block('block', { content: { ref: 2 }, ref: 3 }) }],
	["a theme's pattern", { content: block('pattern', { slug: 'acme/list' }) }],
	['other entries in full', { content: block('latest-posts', { displayPostContentRadio: 'full_post' }) }],
	[
		'later pages from WordPress',
		{ content: '<p>List</p>', isRendered: true, rendering: { lists: { pg: ['<p>2</p>'] } } },
	],
])('an entry with %s may have more', async (_, entry) => {
	expect(await isOnePage(entry)).toBe(false);
});

test('every core block that can page a loop, or render markup from elsewhere, says so', () => {
	const folder = join(REPOSITORY, 'src/core-blocks');
	const sign =
		/\b(?:paginate|pagesOf|pageNumbers|pageLinkBlock|renderNested|parseNested)\(|content\.(?:parse|render)|\/pages\.ts/;
	const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
	const named = files.filter((name) => sign.test(readFileSync(join(folder, name), 'utf8'))).map(dirname);
	const silent = [...new Set(named)].filter((name) => coreBlocks.get(`core/${name}`)?.mayAddPages === undefined);
	// Helpers; a block that parses only to find an image; one that borrows an arrow; and the loop, which declares its first page.
	expect(silent.sort()).toEqual(['.', 'post-featured-image', 'post-navigation-link', 'query', 'shared']);
});

test('the answers are kept while the source is the same', async () => {
	const [root, site] = [temporaryFolder(), start()];
	async function ask() {
		const open = await openSite(testProject(root, site, { network: 'none' }));
		const [cache, read] = [new RenderCache(open), vi.spyOn(open.engine.site, 'content')];
		const ids = await withOnePage(open, cache, open.engine.site.entryPages());
		cache.save();
		cache.close();
		return [ids.has(40), read.mock.calls.length > 0];
	}
	expect([await ask(), await ask()]).toEqual([
		[true, true],
		[true, false],
	]);
	entryOf(site, 30).content = loop;
	expect(await ask()).toEqual([false, true]);
});

test("an entry that the user's options can add blocks to may have more pages", async () => {
	const content = block('acme/card', {}, '<p>Card</p>');
	expect(
		await isOnePage({ content }, { hooks: [{ block: 'core/query', anchor: 'acme/card', position: 'after' }] }),
	).toBe(false);
	const migrate = () => ({});
	for (const block of [
		{ name: 'acme/card', deprecated: [{ selector: 'p', migrate }] },
		{ name: 'acme/tile', deprecated: [{ name: 'acme/card', migrate }] },
	])
		expect(await isOnePage({ content }, { blocks: [block] })).toBe(false);
});

test('a build that overlaps has the same routes, and waits only for the entries that may add some', async () => {
	async function plan(site: SourceSite, overlaps: boolean) {
		const project = testProject(temporaryFolder(), site, { network: 'none' });
		const publication = new Publication(await openSite({ ...project, pace: () => ({ overlaps }) }));
		const { order, pages, finish } = await publication.plan();
		const early = publication.rendered.count;
		await finish();
		publication.rendered.cache.close();
		return { early, order: [...order].sort(), pages: [...pages.keys()], findings: publication.open.report.findings() };
	}
	const [overlapped, whole] = [await plan(start(), true), await plan(start(), false)];
	expect({ ...overlapped, early: 0 }).toEqual({ ...whole, early: 0 });
	const plain = { entries: [1, 2, 3].map((id) => ({ id, slug: `post-${id}`, content: paragraph('Text.') })) };
	expect([(await plan(plain, true)).early, (await plan(plain, false)).early]).toEqual([0, 3]);
	expect(whole.order).toContain('loop/query-1/2');
});
