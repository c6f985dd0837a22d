import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BlockUsage } from '../../src/render/block-usage.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { entryOf } from './edited-site.ts';
import { paragraph } from './sample-site.ts';
import { block, framed, harbourSite, loop, themedProject } from './themed-site.ts';

type Project = ReturnType<typeof themedProject>;

async function build(project: Project, site = harbourSite(), options = {}) {
	const { publication, routes, page, findings } = await project.publish(site, options);
	const pages: Record<string, unknown> = {};
	for (const route of [...routes, null]) {
		const { html, head, title, classes } = await page(route);
		pages[`/${route}`] = { html, head, title, classes };
	}
	const { cache, renderedIds } = publication.rendered;
	cache.save();
	cache.close();
	const result = { pages, assets: [...publication.assets].sort(), findings: findings().map(({ message }) => message) };
	return { result, rendered: [...renderedIds] };
}

test('renders a part, and an item of a list, once for each distinct thing that it reads', async () => {
	const counts: Record<string, number> = {};
	const probe = (name: string) => block('acme/probe', { name });
	const project = themedProject({
		'parts/header.html': probe('header') + block('site-title') + block('navigation'),
		'parts/footer.html': probe('footer'),
		'parts/byline.html': probe('byline') + block('post-date'),
		'templates/single.html': framed(
			block('template-part', { slug: 'byline' }) + loop({ perPage: 1, postType: 'page' }, probe('latest')),
		),
		'templates/index.html': framed(loop({ inherit: true }, probe('item'))),
	});
	const render = BlockUsage.prototype.add;
	const spy = vi.spyOn(BlockUsage.prototype, 'add').mockImplementation(function (this: BlockUsage, scope, how) {
		const name = scope.name === 'acme/probe' && String(scope.attributes.name);
		if (name) counts[name] = (counts[name] ?? 0) + 1;
		render.call(this, scope, how);
	});
	onTestFinished(() => spy.mockRestore());
	await build(project);
	// The header: the front page, two items of the menu, and all other pages. Five posts have six pages.
	// The sticky one of them asks whether it is on the blog's home, and whether on a later page.
	expect(counts).toEqual({ header: 4, footer: 1, byline: 6, latest: 1, item: 8 });
	for (const name in counts) delete counts[name];
	await build(project);
	// A shared part is stored under the first page that asked for it, which can be another one this time.
	expect({ ...counts, header: undefined, footer: undefined }).toEqual({});
});

test("follows a change of a deprecation that applies to a template's block", async () => {
	const project = themedProject({ 'templates/index.html': framed(block('query-title') + block('acme/counter')) });
	const faults = async (migrate: () => unknown) => {
		const blocks = [{ name: 'acme/counter', deprecated: [{ isEligible: () => true, migrate }] }];
		const { result } = await build(project, harbourSite(), { blocks });
		return result.findings.filter((it) => it.includes('a deprecation failed'));
	};
	expect(await faults(() => 'No attributes')).toHaveLength(1);
	expect(await faults(() => ({}))).toEqual([]);
});

test('renders no entry again after an edit of the footer, of a template or of the menu', async () => {
	const [project, site] = [themedProject(), harbourSite()];
	await build(project, site);
	project.write({
		'parts/footer.html': paragraph('A new footer'),
		'templates/page.html': framed(block('post-content')),
	});
	entryOf(site, 20).content = block('navigation-link', { label: 'A new link', url: '/ebb/' });
	const { result, rendered } = await build(project, site);
	expect(rendered).toEqual([]);
	for (const page of Object.values(result.pages)) {
		expect(page).toMatchObject({ html: expect.stringMatching(/A new link.*A new footer/s) });
	}
});

test('gives what a cold build gives after any series of edits', async () => {
	const id = fc.constantFrom(1, 2, 3, 4, 5, 6, 10, 11, 12);
	const item = block('post-title') + block('post-content') + block('post-terms', { term: 'category' });
	const edits: ((site: SourceSite, id: number, word: string) => Record<string, string> | unknown)[] = [
		(site, id, word) => Object.assign(entryOf(site, id), { content: paragraph(word) + entryOf(site, id).content }),
		(site, id, title) => Object.assign(entryOf(site, id), { title }),
		(site, id, word) => Object.assign(entryOf(site, id), { slug: word + id, link: `/${word}${id}/` }),
		(site, id) =>
			Object.assign(entryOf(site, id), { status: entryOf(site, id).status === 'draft' ? 'publish' : 'draft' }),
		(site, id) => Object.assign(entryOf(site, id), { sticky: !entryOf(site, id).sticky, date: '2025-01-01T00:00:00' }),
		(site, id) => Object.assign(entryOf(site, id), { meta: { _wp_page_template: 'bare' } }),
		(site, id, name) => Object.assign(site.terms![id % 2]!, { name }),
		(site, entry, content) => site.comments!.push({ id: site.comments!.length + 1, entry, authorName: 'A', content }),
		(site, _, word) => site.entries.push({ type: 'wp_template', slug: 'category', content: paragraph(word) }),
		(_, __, word) => ({ 'templates/index.html': framed(paragraph(word) + loop({ inherit: true }, item)) }),
		(_, __, word) => ({ 'parts/header.html': paragraph(word) + block('post-title') + block('page-list') }),
	];
	const edit = fc.tuple(fc.constantFrom(...edits), id, fc.constantFrom('salt', 'kelp', 'dune'));
	await fc.assert(
		fc.asyncProperty(fc.array(edit, { minLength: 6, maxLength: 6 }), async (series) => {
			const [project, site, files] = [themedProject(), harbourSite(), {}];
			await build(project, site);
			for (const [apply, id, word] of series) {
				const changed = Object.entries(apply(site, id, word) as object).filter(([name]) => name.endsWith('.html'));
				project.write(Object.assign(files, Object.fromEntries(changed)));
				expect((await build(project, site)).result).toEqual((await build(themedProject(files), site)).result);
			}
		}),
		{ seed: 13, numRuns: 8, endOnFailure: true },
	);
});

test('gives the same pages when the build is split', async () => {
	const pager = block('query-pagination', {}, block('query-pagination-numbers'));
	const own = loop({ perPage: 2, postType: 'post' }, block('post-content'), pager);
	const files = { 'templates/page.html': framed(own), 'templates/date.html': framed(own) };
	const { pages } = (await build(themedProject(files))).result;
	const parts = await Promise.all(
		['1/3', '2/3', '3/3'].map((shard) => build(themedProject(files), undefined, { shard })),
	);
	expect(Object.keys(pages)).toContain('/2024/query-4/3');
	expect(Object.assign({}, ...parts.map(({ result }) => result.pages))).toEqual(pages);
});

test('gives a page the same after all the others as when it is the first to be read', async () => {
	const quote = block('quote', {}, '<blockquote class="wp-block-quote"></blockquote>');
	const project = themedProject({
		'templates/date.html': framed(quote + loop({ inherit: true }, block('post-title'))),
		'templates/tag.html': framed(loop({ inherit: true }, block('post-content'))),
	});
	const all = await project.publish();
	for (const route of all.routes) await all.page(route);
	for (const route of ['page/2', 'category/news', '2024/03', 'tag/gulls', 'neap']) {
		const fresh = await project.publish();
		expect(await all.publication.page(route)).toEqual(await fresh.publication.page(route));
	}
});
