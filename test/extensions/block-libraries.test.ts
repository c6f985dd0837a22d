import { describe, expect, test } from 'vitest';
import { renderingNeeds } from '../../content-adapters/live/content/needs-rendering.ts';
import { confinedCss } from '../../src/css/sanitize.ts';
import { builtInExtensions } from '../../src/extensions/built-in.ts';
import { plainText } from '../../src/html/strip-tags.ts';
import { block, paragraph, photo, renderPost, UPLOADS } from '../support/content.ts';

const gb = (name: string, html: string, attributes = {}) =>
	block(`generateblocks/${name}`, { uniqueId: 'a1b2c3d4', ...attributes }, html);
const text = (html: string) => gb('text', `<p>${html}</p>`);
const posts = [2, 3, 4, 5, 6].map((id) => ({
	...{ id, slug: `p${id}`, title: `P${id}`, date: `2024-02-0${id}T00:00:00` },
	...{ content: paragraph('One two three four.'), terms: id % 2 ? [7] : [], author: id === 2 ? 9 : undefined },
}));
const source = {
	post: {
		...{ title: 'Salt &amp; rope', featuredMedia: 20, author: 9, terms: [7, 8] },
		meta: { size: '7', box: { w: '2' }, quote: '" onclick="x()', echo: '{{post_title}}', _key: 'SECRET', image: '20' },
	},
	entries: [...posts, { id: 10, title: 'SECRET', status: 'draft', content: '' }],
	terms: ['Sea', 'Tide'].map((name, index) => ({
		id: 7 + index,
		taxonomy: 'category',
		slug: name.toLowerCase(),
		name,
	})),
	authors: [{ id: 9, slug: 'ann', name: 'Ann' }],
	media: [photo(20, { alt: 'A hull' })],
};

describe('a dynamic tag of GenerateBlocks', () => {
	// What GenerateBlocks 2.1.2 gives.
	test.each([
		['post_title', 'Salt &amp; rope'],
		['post_title case:upper|link:post', '<a href="/first/">SALT &amp; ROPE</a>'],
		['post_title trunc:1,words', 'Salt'],
		['post_title trunc:3|replace:"a","o"', 'Sol'],
		['post_title id:2', 'P2'],
		['post_date dateFormat:Y H\\:i', '2024 00:00'],
		['post_excerpt id:2|length:2|pre:…', 'One two…'],
		['post_meta key:size', '7'],
		['post_meta key:box.w', '2'],
		['post_meta key:echo', '{{post_title}}'],
		['post_meta key:none|required:false', ''],
		['featured_image', `${UPLOADS}/20.jpg`],
		['media id:20|key:alt', 'A hull'],
		['comments_count none:Quiet', 'Quiet'],
		['author_meta key:display_name|link:author_archive', '<a href="/author/ann/">Ann</a>'],
		['term_list tax:category|sep:, ', '<span>Sea</span>, <span>Tide</span>'],
	])('{{%s}} gives %s', async (tag, html) => {
		const page = await renderPost(text(`({{${tag}}})`), source);
		expect([page.html.trim(), page.reported]).toEqual([`<p>(${html})</p>`, []]);
	});

	test.each([
		['post_meta key:none', []],
		['post_title id:10', []],
		['post_meta key:_key', ['unfilled-tag {{post_meta}}']],
		['post_meta key: _key.0', ['unfilled-tag {{post_meta}}']],
		['author_meta key:user_email', ['unfilled-tag {{author_meta}}']],
		['option key:admin_email', ['unfilled-tag {{option}}']],
	])('{{%s}} has no value, which leaves out its block', async (tag, reported) => {
		const page = await renderPost(text(`Label {{${tag}}}`), source);
		expect([page.html.trim(), page.reported]).toEqual(['', reported]);
	});

	test('stays inside its attribute, and drops the scheme that the editor put before it', async () => {
		const page = await renderPost(
			gb('text', '<a href="http://{{post_permalink id:2}}" title="{{post_meta key:quote}}">Go</a>'),
			source,
		);
		expect(page.all('a')).toEqual([{ href: '/p2/', title: '" onclick="x()' }]);
	});

	test("that gives an attachment's id makes an image of it", async () => {
		const page = await renderPost(gb('media', '<img src="{{post_meta key:image}}" alt=""/>'), source);
		expect(page.all('img')).toMatchObject([{ src: `${UPLOADS}/20.jpg`, alt: 'A hull' }]);
	});

	test('is text in other blocks, also inside one of its own', async () => {
		const inner = paragraph('{{post_title}}') + text('{{ message }}');
		const page = await renderPost(gb('element', `<div title="{{post_title}}">${inner}</div>`), source);
		expect([plainText(page.html).replaceAll(' ', ''), page.reported]).toEqual(['{{post_title}}{{message}}', []]);
	});
});

test("an unknown template tag in a plugin's block is reported, unless it is code", async () => {
	const content =
		text('{{acme_price id:2}}') + block('acme/card', {}, '<div>{{POST_TITLE}}<code>{{sample}}</code></div>');
	const page = await renderPost(content, source);
	expect(page.reported).toEqual(['unfilled-tag {{acme_price}}', 'unfilled-tag {{POST_TITLE}}']);
	expect(page.html).toContain('{{acme_price id:2}}');
});

describe('a query of GenerateBlocks', () => {
	const item = gb('loop-item', `<li class="gb-loop-item">${text('{{post_title}}')}</li>`);
	const link = (way: string) => gb('text', `<a href="{{${way}_posts_page_url}}">${way}</a>`);
	const paging = link('previous') + gb('query-page-numbers', '<nav></nav>') + link('next');
	const loop = (query: object, more = '') =>
		gb('query', `<div>${gb('looper', `<ul>${item}</ul>`)}${more}${gb('query-no-results', text('None'))}</div>`, {
			query,
		});
	const words = (html: string) => plainText(html.replaceAll('<', ' <')).trim().split(/\s+/).join(' ');

	test.each<[object, string]>([
		[{ posts_per_page: 2, offset: 1 }, 'P5 P4'],
		[{ posts_per_page: -1, order: 'ASC', post__not_in: [1, 3] }, 'P2 P4 P5 P6'],
		[{ post__in: [4, 10, 2, 6], orderby: 'post__in' }, 'P4 P2 P6'],
		[
			{
				tax_query: [
					{ taxonomy: 'category', terms: [7] },
					{ taxonomy: 'category', terms: [8], operator: 'NOT IN' },
				],
			},
			'P5 P3',
		],
		[{ author__not_in: [9], date_query: [{ before: '2024-02-05T00:00:00' }] }, 'P4 P3'],
		[{ post_type: ['wp_block'] }, 'None'],
		[{ s: 'P4', post__not_in: [1] }, 'P4'],
	])('with %j lists %s', async (query, listed) => {
		const page = await renderPost(loop(query), source);
		expect([words(page.html), page.reported]).toEqual([listed, []]);
	});

	test('has later pages, and classes on its items', async () => {
		const first = await renderPost(loop({ posts_per_page: 4, post__not_in: [1] }, paging), source);
		const [key = '', total] = Object.entries(first.lists)[0] ?? [];
		expect([words(first.html), total]).toEqual(['P6 P5 P4 P3 1 2 next', 2]);
		expect(first.all('li')[1]?.class).toMatch(/^gb-loop-item post-5 post .* category-sea$/);
		expect(first.all('a').at(-1)?.href).toBe(`/first/${key}/2/#${first.all('div')[0]?.id}`);
		expect(words((await first.test.renderEntry(1, { key, number: 2 })).html)).toBe('P2 previous 1 2');
	});

	test('reports a setting that cannot be run', async () => {
		const page = await renderPost(loop({ meta_query: [{ key: 'size' }] }), source);
		expect(page.reported).toEqual(['unknown-query-setting generateblocks/query with meta_query']);
	});

	test('that WordPress rendered has its later pages too', async () => {
		const key = 'query-a1b2c3d4';
		const content = `<p>Intro</p><div><p>A</p><a href="?${key}-page=2">Next</a></div>`;
		const rendering = { lists: { [key]: ['<p>Intro</p><div><p>B</p><a href="?">Previous</a></div>'] } };
		const first = await renderPost(content, { post: { isRendered: true, rendering } });
		expect([first.lists, first.all('a')]).toEqual([{ [key]: 2 }, [{ href: `/first/${key}/2/#${key}` }]]);
		expect((await first.test.renderEntry(1, { key, number: 2 })).html).toContain(
			`<div id="${key}"><p>B</p><a href="/first/#${key}">`,
		);
	});
});

describe('CSS', () => {
	const saved = (name: string, attributes: object) => block(name, attributes, '<div>Text</div>');

	test("in GenerateBlocks' attributes is written once, and cannot end its element", async () => {
		const one = saved('generateblocks/element', { css: '.a{color:red}.b::after{content:"</style>"}' });
		const { head, reported } = await renderPost(one + one);
		expect([head.match(/\.a\{color:red\}/g)?.length, reported]).toEqual([1, []]);
		expect(head).toContain('content:"\\3c /style>"');
	});

	test.each([
		[
			'essential-blocks/button',
			{ blockMeta: { desktop: '.a{top:0}', mobile: '.a{top:1px}' } },
			{},
			'.a{top:0}@media(max-width:767px){.a{top:1px}}',
		],
		['greenshift-blocks/text', { inlineCssStyles: '.a &gt; b{top:0}' }, {}, '.a > b{top:0}'],
		['greenshift-blocks/text', {}, { _gspb_post_css: '.a{top:0}' }, '.a{top:0}'],
		['themeisle-blocks/button', {}, { _themeisle_gutenberg_block_styles: '.a{top:0}' }, '.a{top:0}'],
		['uagb/container', {}, { _uag_page_assets: { css: '.a{top:0}', js: 'SECRET' } }, '.a{top:0}'],
	])('that %s saved is written', async (name, attributes, meta, css) => {
		const { head } = await renderPost(saved(name, attributes), { post: { meta } });
		expect(head).toContain(css);
		expect(head).not.toContain('SECRET');
	});

	test.each([
		['generateblocks/container', 'GenerateBlocks 1'],
		['kadence/rowlayout', 'Kadence Blocks'],
		['uagb/container', 'Spectra'],
	])('that PHP makes for %s is reported', async (name, title) => {
		const { diagnostics } = await renderPost(saved(name, {}));
		expect(diagnostics).toMatchObject([
			{ code: 'missing-block-css', subject: title, message: expect.stringContaining('lack their CSS') },
		]);
	});

	test("of such a library comes from a live site's page, even for a static block", async () => {
		const post = { content: saved('uagb/container', {}), rendering: { html: '<div class="uagb-1">Text</div>' } };
		const blockTypes = [{ name: 'uagb/container', isDynamic: false }];
		expect(renderingNeeds({ entries: [], blockTypes }, builtInExtensions())(post)).toBe(true);
		expect(await renderPost(post.content, { post, blockTypes })).toMatchObject({
			reported: [],
			html: expect.stringContaining('uagb-1'),
		});
	});

	test.each([
		['@import url(https://a.example/a.css);.a{top:0}', '.a{top:0}'],
		['.a{width:expression(x());top:0}', '.a{;top:0}'],
		['@media print{.a{background:url(a.png)}}', '@media print{.a{background:url(a.png)}}'],
		['.a{top:0', '.a{top:0}'],
		['.a{top:0}/* open', '.a{top:0}'],
		['.a{top:0}.b{top:calc(1px}', '.a{top:0}'],
	])('%s becomes %s', (css, safe) => expect(confinedCss(css)).toBe(safe));
});

describe("a plugin's block that saved only its inner blocks", () => {
	const card = block('acf/card', { data: { heading: 'Boats' } }, `\n${paragraph('Inner.')}\n`);

	test('is reported, and those are shown', async () => {
		const page = await renderPost(card);
		expect(page.diagnostics).toMatchObject([
			{ code: 'missing-block', message: expect.stringContaining('only its inner blocks') },
		]);
		expect(page.html).toContain('Inner.');
	});

	test('is static if it has a wrapper, or if the live site runs no PHP for it', async () => {
		const wrapped = await renderPost(block('acme/box', {}, `<div>${paragraph('Inner.')}</div>`));
		const unlisted = await renderPost(card, { blockTypes: [{ name: 'core/paragraph', isDynamic: false }] });
		expect([wrapped.reported, unlisted.reported]).toEqual([[], []]);
	});

	test("takes WordPress's HTML where the site did not list its types", async () => {
		const page = await renderPost(card, { post: { rendering: { html: `<div><h2>Boats</h2><p>Inner.</p></div>` } } });
		expect([page.html.includes('Boats'), page.reported]).toEqual([true, []]);
	});
});
