import { describe, expect, test } from 'vitest';
import { block, paragraph, photo, renderPost } from '../support/content.ts';

const LIVE = { sourceUrl: 'https://blog.example' };
const ADA = { post: { author: 7 }, authors: [{ id: 7, slug: 'ada', name: 'Ada' }] };
const LINK = { id: 99, kind: 'post-type', label: 'Secret plans', url: '/plans/' };

async function outcomeOf(...input: Parameters<typeof renderPost>) {
	const { blocks, diagnostics } = await renderPost(...input);
	const outcomes = blocks.flatMap((it) =>
		(['blank', 'leftOut', 'empty'] as const).flatMap((key) => (it[key] > 0 ? `${it[key]} ${it.name} ${key}` : [])),
	);
	return { outcomes, diagnostics };
}

describe('a block whose data the source lacks is blank, with a note that says why and what to do', () => {
	test.each([
		['site-logo', {}, {}, /which image is the logo.*settings\.logo/],
		['site-logo', {}, { settings: { logo: 5 } }, /logo's id, 5/],
		['site-title', {}, {}, /no site title.*settings\.title/],
		['post-author-biography', {}, ADA, /no biography.*live site/],
		['post-author-biography', {}, {}, /who the entry's author is/],
		['post-author-name', {}, {}, /who the entry's author is/],
		['post-author', {}, {}, /who the entry's author is/],
		['avatar', {}, {}, /who the entry's author is/],
		['post-featured-image', {}, { post: { featuredMedia: 5 } }, /featured image.*All content/],
		['post-terms', { term: 'genre' }, {}, /no taxonomy "genre"/],
		['tag-cloud', { taxonomy: 'genre' }, {}, /no taxonomy "genre"/],
		['navigation-link', LINK, {}, /entry 99, which is not public/],
	])('%s %j %j', async (name, attributes, source, expected) => {
		const { outcomes, diagnostics } = await outcomeOf(block(name, attributes).repeat(2), source);
		expect(outcomes).toEqual([`2 core/${name} blank`]);
		expect(diagnostics[0]).toMatchObject({
			code: 'blank-block',
			subject: `core/${name}`,
			level: 'note',
			blockPath: [0],
		});
		expect(`${diagnostics[0]?.message} ${diagnostics[0]?.hint}`).toMatch(expected);
		expect(JSON.stringify(diagnostics)).not.toContain(LINK.label);
	});

	test.each(['polylang/language-switcher', 'wpml/language-switcher'])('%s with no languages', async (name) => {
		expect((await outcomeOf(block(name))).outcomes).toEqual([`1 ${name} blank`]);
	});

	test('footnotes that the text refers to', async () => {
		const text = paragraph('Tide<sup data-fn="a" class="fn"><a href="#a" id="a-link">1</a></sup>');
		expect((await outcomeOf(text + block('footnotes'))).outcomes).toEqual(['1 core/footnotes blank']);
	});
});

test.each([
	['post-terms', { term: 'post_tag' }, {}, {}],
	['post-featured-image', {}, {}, {}],
	['footnotes', {}, {}, {}],
	['post-comments-form', {}, { post: { commentsOpen: false } }, {}],
	['embed', {}, {}, {}],
	['site-logo', {}, {}, LIVE],
	['post-author-biography', {}, ADA, LIVE],
])(
	'%s %j %j %j shows nothing in WordPress either, and is no finding',
	async (name, attributes, source, environment) => {
		expect(await outcomeOf(block(name, attributes), source, {}, environment)).toEqual({
			outcomes: [`1 core/${name} empty`],
			diagnostics: [],
		});
	},
);

test('pagination on a single page, and no-results beside results, are no finding', async () => {
	const inner = [
		block('post-template', {}, block('post-title')),
		block('query-pagination', {}, block('query-pagination-next')),
		block('query-no-results', {}, paragraph('None.')),
	];
	const query = block('query', { query: { perPage: 5 } }, `<div class="wp-block-query">${inner.join('')}</div>`);
	expect(await outcomeOf(query)).toEqual({
		outcomes: ['pagination', 'pagination-next', 'no-results'].map((it) => `1 core/query-${it} empty`),
		diagnostics: [],
	});
});

test.each([
	['core/loginout', {}, 'left-out-block'],
	['core/post-comments-form', {}, 'left-out-block'],
	['core/block', { ref: 99 }, 'missing-pattern'],
	['core/navigation', { ref: 99, overlayMenu: 'never' }, 'missing-menu'],
	['acme/pricing', {}, 'missing-block'],
])('%s is counted as left out, and gets no second finding', async (name, attributes, code) => {
	const { outcomes, diagnostics } = await outcomeOf(block(name, attributes), { post: { commentsOpen: true } });
	expect([outcomes, diagnostics.map((it) => it.code)]).toEqual([[`1 ${name} leftOut`], [code]]);
});

test('a shortcode block whose shortcode is cut out is counted as left out', async () => {
	const { outcomes } = await outcomeOf(block('shortcode', {}, '[members]Secret[/members]'));
	expect(outcomes).toEqual(['1 core/shortcode leftOut']);
});

test.each([
	['core/search', '<form class="wp-block-search" action="https://blog.example/"><input name="s"></form>'],
	['core/loginout', '<div class="wp-block-loginout"><a href="https://blog.example/wp-login.php">Log in</a></div>'],
])("%s in WordPress's finished HTML is counted as left out", async (name, html) => {
	expect((await outcomeOf(html, { post: { isRendered: true } })).outcomes).toEqual([`1 ${name} leftOut`]);
});

test('a block that holds only a blank one is not counted as well', async () => {
	const query = block('query', {}, `<div class="wp-block-query">${block('site-logo')}</div>`);
	expect((await outcomeOf(query)).outcomes).toEqual(['1 core/site-logo blank']);
});

test('a logo, a spacer and a component are not blank, though they have no text', async () => {
	const spacer = block('spacer', {}, '<div style="height:100px" aria-hidden="true" class="wp-block-spacer"></div>');
	const query = block('query', {}, `<div class="wp-block-query">${block('loginout')}</div>`);
	const options = { blocks: [{ name: 'core/loginout', component: './Login.astro' }] };
	const source = { settings: { logo: 5 }, media: [photo(5)] };
	expect((await outcomeOf(block('site-logo') + spacer + query, source, options)).outcomes).toEqual([]);
});
