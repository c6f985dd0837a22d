import { describe, expect, test } from 'vitest';
import { renderPage } from '../../src/engine/engine.ts';
import { formatEntry } from '../../src/engine/format-entry.ts';
import { splitPages } from '../../src/render/text/split-pages.ts';
import { block, renderPost } from '../support/content.ts';
import { callsIn, countsOf, group, paragraph, shortcode, show } from './support.ts';

const TYPES = ['acme/ad', 'acme/map', 'acme/members'].map((name) => ({ name, isDynamic: true }));
const AD = '<!-- wp:acme/ad /-->';
const MAP = '<!-- wp:acme/map {"zoom":3} /-->';
const members = (inner: string) => `<!-- wp:acme/members {"note":"SECRET"} -->${inner}<!-- /wp:acme/members -->`;
const image = (name: string) => `<figure class="wp-block-image"><img src="/${name}.png" alt=""></figure>`;
const imageBlock = (name: string) => `<!-- wp:image -->${image(name)}<!-- /wp:image -->`;

async function merged(content: string, html: string | null, options?: Parameters<typeof show>[1]) {
	const page = await show({ content, rendering: { html } }, options, TYPES);
	const { body } = await formatEntry(page.engine, page.site.post(1)!, 'json');
	const text = page.html.replace(/ class="[^"]*"|\n/g, '');
	return { ...page, text, all: JSON.stringify(page.segments) + body };
}

test('only the block that needs WordPress takes its HTML, with no text filter run on it again', async () => {
	const page = await merged(
		paragraph('"A"') + AD + paragraph('B'),
		'<p>“A”</p><b>"Buy" [now]</b>text<p>B</p><div>Share</div>',
	);
	expect(page.text).toBe('<p>“A”</p><b>"Buy" [now]</b>text<p>B</p>');
	expect(countsOf(page, 'wordpress')).toEqual({ 'acme/ad': 1 });
	expect(page.diagnostics).toEqual([]);
});

test('a block is found inside others, and beside their own markup', async () => {
	const details = `<!-- wp:details --><details class="wp-block-details"><summary>S</summary>${AD}</details><!-- /wp:details -->`;
	const html =
		'<div class="wp-block-group"><div class="wp-block-group__inner-container"><p>A</p><details class="wp-block-details"><summary>S</summary><b>Buy</b></details></div></div>';
	const page = await merged(group(paragraph('A') + details), html);
	expect(page.text).toBe('<div><p>A</p><details><summary>S</summary><b>Buy</b></details></div>');
	expect(countsOf(page, 'wordpress')).toEqual({ 'acme/ad': 1 });
});

test("a block that shows a visitor nothing does not take a later one's HTML", async () => {
	const page = await merged(
		AD + paragraph('A') + AD,
		'<p>A</p><div class="wp-block-acme-ad">Buy</div><style>a{}</style>',
	);
	expect(page.text).toBe('<p>A</p><div>Buy</div><style>a{}</style>');
});

test("the user's components and shortcodes come before WordPress's", async () => {
	const page = await merged(
		AD + MAP + paragraph('Hi [mine]') + paragraph('Bye [theirs]'),
		'<div class="wp-block-acme-ad">Buy</div><canvas></canvas><p>Hi them</p><p>Bye now</p>',
		{ blocks: [{ name: 'acme/map', component: './Map.tsx' }], shortcodes: { mine: () => 'us' } },
	);
	expect(page.text).toBe('<div>Buy</div><x-component name="acme/map"></x-component><p>Hi us</p><p>Bye now</p>');
	expect(callsIn(page.segments)[0]!.props.attributes).toEqual({ zoom: 3 });
});

test('a component inside what WordPress rendered gets its saved attributes', async () => {
	const html = '<div class="wp-block-acme-members"><div class="wp-block-acme-map"></div></div>';
	const page = await merged(members(MAP), html, { blocks: [{ name: 'acme/map', component: './Map.tsx' }] });
	expect(callsIn(page.segments)[0]!.props.attributes).toEqual({ zoom: 3 });
	expect(page.all).not.toContain('SECRET');
});

test('an excluded block stays out beside another', async () => {
	expect((await merged(AD + MAP, '<b>Buy</b><i>Map</i>', { exclude: 'acme/ad' })).text).toBe('<i>Map</i>');
});

test('classic content keeps its own paragraphs around the one with a shortcode', async () => {
	const page = await merged(
		'One [mine]\n\n[form id="3"]\n\nTwo [sic]',
		'<p>One them</p>\n<div>Form</div>\n<p>Two [sic]</p>',
		{
			shortcodes: { mine: () => 'us' },
		},
	);
	expect(page.text).toBe('<p>One us</p><div>Form</div><p>Two [sic]</p>');
});

test.each([
	["a dynamic block's inner blocks", members(paragraph('SECRET')) + imageBlock('open'), `<p>Join</p>${image('open')}`],
	[
		'blocks in a shortcode',
		shortcode('[m]') + imageBlock('SECRET') + shortcode('[/m]') + imageBlock('open'),
		`Join${image('open')}`,
	],
	[
		'a shortcode that closes deeper',
		paragraph('[m]') + group(paragraph('SECRET[/m]')) + imageBlock('open'),
		`<p>Join</p>${image('open')}`,
	],
	['a block that a plugin hides', AD + imageBlock('open') + group(paragraph('SECRET')), `<b>Join</b>${image('open')}`],
	[
		'a hidden block in a shown one',
		AD + group(paragraph('SECRET') + imageBlock('open')),
		`Join<div class="wp-block-group">${image('open')}</div>`,
	],
])('no page or format has %s', async (_, content, html) => {
	const page = await merged(content, html, { blocks: [{ name: 'acme/map', component: './Map.tsx' }] });
	expect(page.all).not.toContain('SECRET');
	expect(page.text.match(/Join|open\.png/g)).toEqual(['Join', 'open.png']);
});

describe("a plugin's shortcode in a synced pattern", () => {
	const reference = (ref: number) => `<!-- wp:block {"ref":${ref}} /-->`;
	async function withPattern(pattern: string, html: string | null) {
		const entries = [pattern, reference(7)].map((content, index) => ({ id: 7 + index, type: 'wp_block', content }));
		const blocks = [{ name: 'acme/map', component: './Map.tsx' }];
		const content = paragraph('A') + reference(8) + paragraph('B');
		const page = await renderPost(content, { entries, post: { rendering: { html } } }, { blocks });
		const { engine, site, render } = page.test;
		const { body } = await formatEntry(engine, site.post(1)!, 'json');
		const list = await render('<!-- wp:latest-posts {"displayPostContent":true} /-->');
		const all = JSON.stringify(page.segments) + body + list.html;
		return { ...page, all, text: page.html.replace(/ class="[^"]*"|\n/g, '') };
	}
	const patterns = [
		paragraph('[m]SECRET[/m]'),
		shortcode('[m]SECRET[/m]'),
		shortcode('[m]') + paragraph('SECRET') + block('acme/map', { note: 'SECRET' }) + shortcode('[/m]'),
		group(shortcode('[m]')) + imageBlock('SECRET') + shortcode('[/m]'),
	];

	test.each(patterns)('shows what WordPress shows a visitor for %s', async (pattern) => {
		const page = await withPattern(pattern, '<p>A</p><aside>Join</aside><p>B</p>');
		expect(page.text).toBe('<p>A</p><aside>Join</aside><p>B</p>');
		expect(page.all).not.toContain('SECRET');
		expect(page.diagnostics).toEqual([]);
	});

	test('keeps the text that WordPress shows', async () => {
		const html = '<p>A</p><aside>High tide</aside><p>B</p>';
		expect((await withPattern(shortcode('[m]High tide[/m]'), html)).text).toBe(html);
	});

	test.each(patterns)('is left out of %s if WordPress shows a visitor nothing', async (pattern) => {
		const page = await withPattern(pattern, null);
		expect(page.all).not.toContain('SECRET');
		expect(page.reported).toContain('unknown-shortcode m');
	});
});

test("a shortcode's middle page shows only what WordPress shows", async () => {
	const parts = [shortcode('[m]'), paragraph('SECRET'), shortcode('[/m]')];
	const page = await merged(parts.join('<!--nextpage-->'), '<p>Join</p>');
	expect((await page.render(splitPages(page.site.content(1))[1]!, 1)).html).not.toContain('SECRET');
});

test('a dynamic block is left out with a warning if WordPress shows a visitor nothing', async () => {
	const page = await merged(group(members(paragraph('SECRET'))) + paragraph('A'), null);
	expect(page.text).toBe('<div></div><p>A</p>');
	expect(page.diagnostics).toMatchObject([{ code: 'missing-block', subject: 'acme/members' }]);
});

test.each([['<p>Open</p><p>Log in</p>'], [null]])(
	'a list on another page shows nothing that a plugin keeps from visitors, where WordPress gave %j',
	async (html) => {
		const content = paragraph('Open') + members(paragraph('SECRET') + imageBlock('SECRET'));
		const { render } = await merged(content, html);
		const list = await render(
			`<!-- wp:latest-posts {"displayPostContent":true,"displayPostContentRadio":"full_post"} /-->
			<!-- wp:query {"query":{"inherit":false}} --><!-- wp:post-template -->
			<!-- wp:post-featured-image {"useFirstImageFromPost":true} /--><!-- /wp:post-template --><!-- /wp:query -->`,
			2,
		);
		expect(list.html).toContain('Open');
		expect(list.html).not.toContain('SECRET');
	},
);

test('every page with an excerpt asks what visitors see of the entry, so that its cache follows that', async () => {
	const { engine } = await merged(paragraph('Open'), '<p>Open</p>');
	for (let page = 0; page < 2; page++) {
		const asked: number[] = [];
		const rendering = (id: number) => {
			asked.push(id);
			return engine.site.rendering(id);
		};
		const site = { ...engine.site, rendering };
		await renderPage({ ...engine, site }, '<!-- wp:latest-posts {"displayPostContent":true} /-->');
		expect(asked).toContain(1);
	}
});
