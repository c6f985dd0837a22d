import { expect, it } from 'vitest';
import { parseMarkupElement } from '../../../src/html/html-element.ts';
import { block, found, loop, paragraph, shown, site, siteWith, texts } from './site.ts';

it('puts sticky posts first, beyond the number asked for', async () => {
	expect(await found({ perPage: 2 })).toMatchInlineSnapshot(`"103 105 104"`);
});

it('gives sticky posts no special place when told to ignore them', async () => {
	expect(await found({ sticky: 'ignore' })).toMatchInlineSnapshot(`"105 104 103 102 101"`);
});

it('lists only sticky posts', async () => {
	expect(await found({ sticky: 'only' })).toMatchInlineSnapshot(`"103"`);
});

it('orders by title and skips an offset', async () => {
	expect(await found({ sticky: 'exclude', orderBy: 'title', order: 'asc', offset: 1 })).toMatchInlineSnapshot(
		`"102 104 105"`,
	);
});

it('filters by a term without its children', async () => {
	expect(await found({ taxQuery: { category: [10] } })).toMatchInlineSnapshot(`"104 101"`);
});

it('includes and excludes terms', async () => {
	expect(await found({ taxQuery: { include: { post_tag: [20] }, exclude: { category: [11] } } })).toMatchInlineSnapshot(
		`"104 101"`,
	);
});

it('reads the lists of ids that old editors saved', async () => {
	expect(await found({ categoryIds: [10, 11], tagIds: [21] })).toMatchInlineSnapshot(`"101"`);
});

it('filters by author', async () => {
	expect(await found({ author: '3', sticky: 'ignore' })).toMatchInlineSnapshot(`"105 102"`);
});

it('filters by keyword', async () => {
	expect(await found({ search: 'teaser' })).toMatchInlineSnapshot(`"102"`);
});

it('filters by format', async () => {
	expect(await found({ format: ['aside'] })).toMatchInlineSnapshot(`"104"`);
});

it('filters pages by parent', async () => {
	expect(await found({ postType: 'page', parents: [201] })).toMatchInlineSnapshot(`"202"`);
});

it('excludes given entries and the current one', async () => {
	expect(await found({ exclude: [103], excludeCurrent: true })).toMatchInlineSnapshot(`"105 104 102"`);
});

it('lists posts for a type that is not public', async () => {
	expect(await found({ postType: 'wp_template_part', sticky: 'exclude' })).toMatchInlineSnapshot(`"105 104 102 101"`);
});

it("inherits the query that found the page's entry", async () => {
	expect(await found({ inherit: true })).toMatchInlineSnapshot(`"101"`);
});

it('gives each entry the classes of its type, format and terms', async () => {
	expect(await shown(loop({ taxQuery: { category: [10] } }))).toMatchInlineSnapshot(`
		"<div class="is-layout-flow wp-block-query wp-block-query-is-layout-flow">
		  <ul class="is-layout-flow wp-block-post-template wp-block-post-template-is-layout-flow">
		    <li class="category-news format-aside hentry post post-104 post_format-post-format-aside status-publish tag-wet type-post wp-block-post"> <h2 class="wp-block-post-title"> Damson
		    <li class="category-news format-standard has-post-thumbnail hentry post post-101 status-publish tag-dry tag-wet type-post wp-block-post">
		      <h2 class="wp-block-post-title">
		        Apple
		        <em> pie"
	`);
});

it('shows the no-results block only in an empty loop', async () => {
	expect(
		await shown(
			['zzz', 'teaser'].map((search) => loop({ search }, '', block('query-no-results', {}, search))).join(''),
		),
	).toMatchInlineSnapshot(`
		"<div class="is-layout-flow wp-block-query wp-block-query-is-layout-flow"> <div class="wp-block-query-no-results"> zzz
		<div class="is-layout-flow wp-block-query wp-block-query-is-layout-flow"> <ul class="is-layout-flow wp-block-post-template wp-block-post-template-is-layout-flow"> <li class="category-local format-standard hentry post post-102 status-publish tag-wet type-post wp-block-post">"
	`);
});

it('tells the total and the range', async () => {
	expect(
		await shown(
			loop(
				{ perPage: 2, sticky: 'ignore' },
				'',
				block('query-total') + block('query-total', { displayType: 'range-display' }),
			),
		),
	).toMatchInlineSnapshot(`
		"<div class="is-layout-flow wp-block-query wp-block-query-is-layout-flow">
		  <ul class="is-layout-flow wp-block-post-template wp-block-post-template-is-layout-flow">
		    <li class="category-essays format-standard hentry post post-105 status-publish type-post wp-block-post">
		    <li class="category-news format-aside hentry post post-104 post_format-post-format-aside status-publish tag-wet type-post wp-block-post">
		  <div class="wp-block-query-total"> 5 results found
		  <div class="wp-block-query-total"> Displaying 1 – 2 of 5"
	`);
});

it('names the post type, and no archive in an entry', async () => {
	expect(
		await shown(block('query-title', { type: 'post-type' }) + block('query-title', { type: 'archive' })),
	).toMatchInlineSnapshot(`"<h1 class="wp-block-query-title"> Post Type: “Post”"`);
});

const pager = block(
	'query-pagination',
	{ paginationArrow: 'arrow' },
	['previous', 'numbers', 'next'].map((part) => block(`query-pagination-${part}`)).join(''),
);
const paged = (query: object, after = pager) => loop({ perPage: 2, sticky: 'ignore', ...query }, undefined, after);

it('makes a page for each range of a loop, and links them by path', async () => {
	const { html, lists } = await site.render(paged({}), 201, { key: 'query-1', number: 2 });
	expect(lists).toEqual({ 'query-1': 3 });
	expect(texts(html).join(' ')).toBe('Cherry Banana ← Previous Page 1 2 3 Next Page →');
	const links = [...html.matchAll(/href="(?:https:..blog.example)?([^"]*)"/g)].map(([, path]) => path);
	expect(links).toEqual(['/about/', '/about/', '/about/query-1/3/', '/about/query-1/3/'].map((it) => `${it}#query-1`));
});

it("ends a loop's links with the id of its own element, which only a paged loop gets", async () => {
	const named = paged({}).replace('<div', '<div id="récits"');
	const { html } = await site.render(paged({}) + paged({ order: 'asc' }) + named + paged({}, ''), 201);
	const loops = parseMarkupElement(html).selectAll('.wp-block-query');
	expect(loops.map((it) => [it.attribute('id'), it.select('nav a')?.attribute('href')?.split('#')[1]])).toEqual([
		['query-1', 'query-1'],
		['query-1_2', 'query-1_2'],
		['récits', 'r%C3%A9cits'],
		[undefined, undefined],
	]);
});

it.each([
	['its limit on pages', paged({ pages: 2 }), 2],
	['its last entry after an offset', paged({ offset: 1 }), 2],
	['the first page when nothing links to others', paged({}, ''), 1],
])('ends a loop at %s', async (_, markup, pages) => {
	expect((await site.render(markup, 201)).lists).toEqual({ 'query-1': pages });
});

it('reports a paged loop in markup that has no route, and shows no links', async () => {
	const { html, diagnostics } = await site.render(paged({}));
	expect(html).not.toContain('query-pagination');
	expect(diagnostics[0]).toMatchObject({ code: 'left-out-block', subject: 'core/query-pagination' });
});

it('shows each entry once across the pages of a random order, the same in every build', async () => {
	const order = async () => {
		const { render } = await siteWith();
		const markup = loop({ perPage: 2, sticky: 'ignore', orderBy: 'rand' }, paragraph(''));
		const pages = await Promise.all([1, 2, 3].map((number) => render(markup, 201, { key: 'query-1', number })));
		return pages.flatMap(({ html }) => html.match(/post-\d+/g));
	};
	expect((await order()).sort()).toEqual([101, 102, 103, 104, 105].map((id) => `post-${id}`));
	expect(await order()).toEqual(await order());
});
