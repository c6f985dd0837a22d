import { expect, test } from 'vitest';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { type PageNumbers, withAllPages } from '../../src/core-blocks/query-pagination/long-list.ts';
import type { ComponentSegment } from '../../src/render/segments.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { block, loop } from '../core-blocks/site-blocks/site.ts';
import { build, HOME, post } from '../discovery/support.ts';
import { temporaryFolder } from '../support/engine.ts';
import { folderWith } from '../support/export.ts';
import { testProject } from '../support/project.ts';

const posts = (length: number, content = '') =>
	Array.from({ length }, (_, index) => post(index + 1, `p${index + 1}`, { content }));

/** The segment of the pagination's component on some pages of a loop with one post to a page. */
async function paginations(total: number, options: object = {}, urls: object = {}) {
	const content = loop({ perPage: 1 }, block('post-title'), block('query-pagination'));
	const entries = [...posts(total), post(1000, 'top-2', { type: 'page', content })];
	const blocks = [{ name: 'core/query-pagination', component: './Pages.astro' }];
	const root = folderWith({ 'Pages.astro': '' });
	const { publication } = await build({ entries }, { blocks, ...options }, { root, urls });
	const { paths } = await publication.entry(1000);
	return async (number: number) => {
		const { segments } = await publication.content(1000, paths[number - 1]);
		return segments.find((it) => typeof it !== 'string') as ComponentSegment;
	};
}

test.each([
	[30, {}, (path: string) => `/${path}/`],
	[31, {}, (path: string) => `/${path}/`],
	[120, { base: '/v2/', trailingSlash: 'never' }, (path: string) => `/v2/${path}`],
])("a component gets all of a loop's %i pages on each of them", async (total, urls, href) => {
	const on = await paginations(total, {}, urls);
	const pages = Array.from({ length: total }, (_, index) => ({
		number: index + 1,
		url: `${href(index > 0 ? `top-2/query-1/${index + 1}` : 'top-2')}#query-1`,
	}));
	for (const currentPage of [1, 2, 10, total]) {
		const { data } = withAllPages(await on(currentPage));
		expect(JSON.stringify(data)).toBe(JSON.stringify({ currentPage, pages }));
	}
});

test('a redirect of one page of a long loop moves no other', async () => {
	const on = await paginations(40, { redirects: { rules: [{ from: '/top-2/query-1/2/', to: '/p2/' }] } });
	const { pages } = withAllPages(await on(1)).data as PageNumbers;
	expect(pages[19]).toEqual({ number: 20, url: '/top-2/query-1/20/#query-1' });
});

test("what is kept of a loop's page does not grow with the loop", async () => {
	const sizeOf = async (total: number) => JSON.stringify(await (await paginations(total))(20)).length;
	expect(await sizeOf(99)).toBe(await sizeOf(40));
});

test('after a new post, only the pages whose random loops show it are rendered again', async () => {
	const root = temporaryFolder();
	const rendered = async (length: number) => {
		const entries = posts(length, loop({ perPage: 3, orderBy: 'rand' }, block('post-title', { isLink: true })));
		const source: SourceSite = { settings: { home: HOME }, entries };
		const publication = new Publication(await openSite(testProject(root, source, { network: 'none' })));
		const showing: number[] = [];
		for (const { id } of entries)
			if ((await publication.content(id!)).segments.join().includes(`"/p${length}/"`) || id === length)
				showing.push(id!);
		publication.rendered.cache.save();
		publication.rendered.cache.close();
		return { ids: [...publication.rendered.renderedIds], showing };
	};
	await rendered(100);
	const { ids, showing } = await rendered(101);
	expect(ids).toEqual(showing);
	expect(ids.length).toBeLessThan(12);
});
