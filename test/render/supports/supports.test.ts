import { expect, test } from 'vitest';
import type { BlockScope } from '../../../src/render/page.ts';
import { wrapperAttributes } from '../../../src/render/supports/wrapper.ts';
import { block, group, paragraph, themed, unhashed } from '../../support/styles.ts';

const engine = await themed({
	settings: { appearanceTools: true, typography: { fluid: true } },
	styles: {
		blocks: {
			'core/group': {
				variations: {
					dark: { color: { text: 'white' }, elements: { link: { color: { text: 'yellow' } } } },
					light: { elements: { link: { color: { text: 'navy' } } } },
				},
			},
			'core/cover': { filter: { duotone: 'var:preset|duotone|midnight' } },
		},
	},
});

async function render(markup: string) {
	const page = await engine.render(markup);
	return { ...page, html: unhashed(page.html), css: unhashed(page.css) };
}
const image = (attributes: object) =>
	block('image', attributes, '<figure class="wp-block-image"><img src="/a.png" alt=""></figure>');

test("a dynamic block's wrapper has what its type supports and does not skip", () => {
	const supports = {
		align: true,
		anchor: true,
		ariaLabel: true,
		color: { gradients: true },
		typography: { fontSize: true, lineHeight: true, textAlign: true },
		spacing: { padding: true, margin: true, __experimentalSkipSerialization: ['margin'] },
		__experimentalBorder: true,
		shadow: true,
	};
	const attributes = {
		...{ align: 'wide', anchor: 'a', ariaLabel: 'L', className: 'x' },
		...{ textColor: 'vividRed', fontSize: 'large', borderColor: 'black' },
		style: {
			color: { background: '#eee' },
			typography: { lineHeight: '2', textAlign: 'right', fontWeight: '700' },
			spacing: { padding: { top: 'var:preset|spacing|40' }, margin: '1px' },
			border: { radius: 4, top: { color: 'var:preset|color|white' } },
			shadow: 'var:preset|shadow|deep',
		},
	};
	const scope = { name: 'acme/card', type: { supports }, attributes, page: engine.engine } as unknown as BlockScope;
	expect(wrapperAttributes(scope, { class: 'own', style: 'top:0' })).toEqual({
		style:
			'background-color:#eee;line-height:2;border-radius:4px;border-top-color:var(--wp--preset--color--white);padding-top:var(--wp--preset--spacing--40);box-shadow:var(--wp--preset--shadow--deep);top:0',
		class:
			'own alignwide x wp-block-acme-card has-text-color has-vivid-red-color has-background has-large-font-size has-text-align-right has-border-color has-black-border-color',
		id: 'a',
		'aria-label': 'L',
	});
});

test("an inner block's link colour follows an outer one's, even when a block further out has the same", async () => {
	const linked = (text: string, inner?: string) => group({ style: { elements: { link: { color: { text } } } } }, inner);
	const { css } = await render(linked('red', linked('green', linked('red'))));
	const colors = [...css.matchAll(/\.wp-elements-H a:where\(:not\(\.wp-element-button\)\)\{color:(\w+);/g)];
	expect(colors.map(([, color]) => color)).toEqual(['red', 'green', 'red']);
});

test("a style variation's rules load only where it is used, the outer section's first", async () => {
	const { html, css } = await render(group({ className: 'is-style-light' }, group({ className: 'is-style-dark' })));
	expect(html).toContain('is-style-dark--H');
	expect(css).toContain(':root :where(.wp-block-group.is-style-dark--H){color:white;}');
	expect(css).toMatch(/color:navy.*color:yellow/);
	expect((await render(group())).css).not.toContain('is-style-dark');
});

test('duotone colours become one SVG filter outside the content', async () => {
	const { html, css, foot } = await render(
		image({ style: { color: { duotone: ['#000', 'hsl(0, 100%, 50%)'] } } }).repeat(2),
	);
	expect(html).not.toContain('<svg');
	expect(css).toContain('.wp-duotone-H.wp-block-image .components-placeholder{filter:url(#wp-duotone-filter-H);}');
	expect(unhashed(foot).match(/<filter id="wp-duotone-filter-H">/g)).toHaveLength(1);
	expect(foot).toContain('<feFuncR type="table" tableValues="0 1"></feFuncR><feFuncG type="table" tableValues="0 0">');
});

test("a theme's duotone preset applies to a block type until a block unsets it", async () => {
	const cover = (attributes: object) => render(block('cover', attributes, '<div class="wp-block-cover"></div>'));
	expect((await cover({})).css).toContain(':root{--wp--preset--duotone--midnight:url(#wp-duotone-filter-H);}');
	expect(await cover({ style: { color: { duotone: 'unset' } } })).toMatchObject({
		foot: '',
		css: expect.stringContaining('{filter:unset;}'),
	});
});

test('a position applies only if the theme allows its kind', async () => {
	const sticky = await render(group({ style: { position: { type: 'sticky', top: '0px' } } }));
	expect(sticky.html).toContain('wp-container-H is-position-sticky');
	expect(sticky.css).toContain('.wp-container-H{top:0px;position:sticky;z-index:10;}');
	expect((await render(group({ style: { position: { type: 'fixed' } } }))).html).not.toContain('is-position');
});

test('a background image covers its block, under any gradient', async () => {
	const background = { backgroundImage: { url: '/a.png' }, gradient: 'linear-gradient(red,blue)' };
	const { html } = await render(group({ style: { background } }));
	expect(html).toContain("background-image:linear-gradient(red,blue), url('/a.png');background-size:cover;");
	expect(html).toContain('has-background');
});

test('an aspect ratio unsets the heights', async () => {
	const { html } = await render(block('cover', { style: { dimensions: { aspectRatio: '4/3' } } }, '<div></div>'));
	expect(html).toContain('style="aspect-ratio:4/3;height:unset;min-height:unset;"');
});

test("a block's own font size becomes fluid", async () => {
	const { html } = await render(
		paragraph({ style: { typography: { fontSize: '2rem' } } }, '<p style="font-size:2rem">A</p>'),
	);
	expect(html).toContain('font-size:clamp(1.25rem, 1.25rem + ((1vw - 0.2rem) * 0.938), 2rem);');
});

test('a font size that an old block saved as a bare number becomes fluid too', async () => {
	const { html } = await render(
		paragraph({ style: { typography: { fontSize: 32 } } }, '<p style="font-size:32px">A</p>'),
	);
	expect(html).toContain('"font-size:clamp(20px, 1.25rem + ((1vw - 3.2px) * 0.938), 32px);"');
});

test("a block's own CSS is scoped to it, and refused if it holds a tag", async () => {
	const { html, css } = await render(group({ style: { css: 'color:red; & a::before{top:0} &:hover, body{left:0}' } }));
	expect(html).toContain('has-custom-css wp-custom-css-H');
	expect(css).toContain(
		':root :where(.wp-custom-css-H){color:red;}:root :where(.wp-custom-css-H a)::before{top:0}' +
			':root :where(.wp-custom-css-H:hover, .wp-custom-css-H body){left:0}',
	);
	expect((await render(group({ style: { css: '</style>' } }))).html).not.toContain('custom-css');
});

test("a group's settings give presets to the block types inside it", async () => {
	const color = { palette: { custom: [{ name: 'B', slug: 'b', color: 'blue' }] } };
	const { css } = await render(group({ settings: { blocks: { 'core/paragraph': { color } } } }));
	expect(css).toContain('.wp-settings-H p{--wp--preset--color--b:blue;}');
});

test('a hidden block leaves nothing, not its inner blocks nor their CSS', async () => {
	const page = await render(group({ metadata: { blockVisibility: false } }, image({})));
	expect(page.html).toBe('');
	expect(page.css).toBe((await render('')).css);
});

test('a block is hidden in the viewports that it names', async () => {
	const viewport = { mobile: true, tablet: false, desktop: false };
	const { html, css } = await render(paragraph({ metadata: { blockVisibility: { viewport } } }));
	expect(html).toContain('wp-block-hidden-desktop wp-block-hidden-tablet');
	expect(css).toContain('@media (480px < width <= 782px){.wp-block-hidden-tablet{display:none !important;}}');
	expect(css).toContain('@media (width > 782px){.wp-block-hidden-desktop{display:none !important;}}');
});

test('styles for hover and for a viewport beat inline styles', async () => {
	const style = { ':hover': { color: { background: 'red' } }, '@mobile': { border: { width: '1px' } } };
	const { css } = await render(
		block('button', { style }, '<div class="wp-block-button"><a class="wp-block-button__link">A</a></div>'),
	);
	expect(css).toContain(
		'.wp-states-H .wp-block-button__link:hover{background-color:red !important;background-image:unset !important;}' +
			'@media (width <= 480px){.wp-states-H .wp-block-button__link{border-width:1px !important;border-style:solid;}}',
	);
});

test("the highlights of the editor's notes are unwrapped, and other marks stay", async () => {
	const { html } = await render(paragraph({}, '<p><mark class="wp-note" data-id="1">a <mark>b</mark></mark></p>'));
	expect(html).toContain('>a <mark>b</mark></p>');
	expect(html).not.toContain('wp-note');
});
