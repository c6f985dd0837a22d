import { describe, expect, it } from 'vitest';
import {
	appendBlock,
	defineBlock,
	getBlock,
	insertBlock,
	parseBlocks,
	removeBlock,
	replaceBlock,
	serializeBlocks,
	updateAttributes,
} from '../../src/block-api/index.ts';
import { block, group, paragraph } from './markup.ts';

const text = (content: string) => ({ name: 'core/paragraph', attributes: { content } });
const [a, b, c] = [paragraph('a'), paragraph('b'), paragraph('c')];
const update = (markup: string, changes: Record<string, unknown>, path = [0]) =>
	serializeBlocks(updateAttributes(parseBlocks(markup), path, changes));

describe('edits at a path', () => {
	const blocks = parseBlocks(group(a, b));

	it('get a block, or nothing', () => {
		expect(getBlock(blocks, [0, 1])?.attributes.content).toBe('b');
		expect([getBlock(blocks, [0, 2]), getBlock(blocks, [3, 0]), getBlock(blocks, [])]).toEqual([
			undefined,
			undefined,
			undefined,
		]);
	});

	it.each([
		['insert', () => insertBlock(blocks, [0, 1], text('c')), group(a, c, b)],
		['insert at the top', () => insertBlock(blocks, [0], parseBlocks(c)), `${c}\n\n${group(a, b)}`],
		['append', () => appendBlock(blocks, [0], [text('c'), text('a')]), group(a, b, c, a)],
		['replace', () => replaceBlock(blocks, [0, 0], [text('c'), text('c')]), group(c, c, b)],
		['remove', () => removeBlock(blocks, [0, 0]), group(b)],
		['update', () => updateAttributes(blocks, [0, 1], { content: 'c' }), group(a, c)],
	])('%s, and leave the input as it was', (_, edit, expected) => {
		expect(serializeBlocks(edit())).toBe(expected);
		expect(serializeBlocks(blocks)).toBe(group(a, b));
	});

	it("append before an empty quote's citation", () => {
		const quote = (inner: string) => block('quote', {}, `<blockquote>${inner}<cite>Me</cite></blockquote>`);
		expect(serializeBlocks(appendBlock(parseBlocks(quote('')), [0], text('a')))).toBe(quote(a));
	});

	it('close a block that was never closed before they add another', () => {
		expect(serializeBlocks(appendBlock(parseBlocks('<!-- wp:paragraph --><p>a</p>'), [], text('b')))).toBe(
			`${a}\n\n${b}`,
		);
	});

	it.each([
		() => removeBlock(blocks, [0, 2]),
		() => removeBlock(blocks, []),
		() => insertBlock(blocks, [0, 3], text('c')),
		() => insertBlock(blocks, [-1], text('c')),
		() => updateAttributes(blocks, [1], {}),
	])('refuse a path that leads nowhere (%#)', (edit) => {
		expect(edit).toThrow('There is no block at');
	});
});

describe('an update', () => {
	it('writes sourced attributes into the markup, and adds the elements that they need', () => {
		const image = (html: string) => block('image', { id: 4 }, `<figure class="wp-block-image">${html}</figure>`);
		expect(update(image('<img src="a.jpg" alt=""/>'), { alt: 'A "cat"', href: '/a', caption: '<b>Cap</b>' })).toBe(
			image(
				'<a href="/a"><img src="a.jpg" alt="A &quot;cat&quot;" /></a><figcaption class="wp-element-caption"><b>Cap</b></figcaption>',
			),
		);
	});

	it('writes the cells of a table', () => {
		const table = (rows: string) =>
			block('table', {}, `<figure><table class="has-fixed-layout"><tbody>${rows}</tbody></table></figure>`);
		const body = ['b', 'c'].map((content) => ({ cells: [{ content, tag: 'td' }] }));
		expect(update(table('<tr><td>a</td></tr>'), { body })).toBe(table('<tr><td>b</td></tr><tr><td>c</td></tr>'));
	});

	it('keeps the inner blocks inside rich text', () => {
		const list = block('list', {}, `<ul>${block('list-item', {}, '<li>x</li>')}</ul>`);
		expect(update(block('list-item', {}, `<li>a${list}</li>`), { content: 'b' })).toBe(
			block('list-item', {}, `<li>b${list}</li>`),
		);
	});

	it('changes the tag, the id and the classes that show an attribute of the comment', () => {
		const changes = { level: 3, anchor: 'top', className: 'mine', fontSize: undefined };
		expect(update(block('heading', { fontSize: 'large' }, '<h2 class="has-large-font-size">a</h2>'), changes)).toBe(
			block('heading', { level: 3, anchor: 'top', className: 'mine' }, '<h3 class="mine" id="top">a</h3>'),
		);
	});

	// The editor takes each of these results as valid.
	it.each([
		[
			'button',
			'<div class="wp-block-button"><a class="wp-block-button__link wp-element-button">a</a></div>',
			{ textColor: 'base', style: { color: { background: 'rgb(1,2,3)' }, border: { radius: '4px' } } },
			'<div class="wp-block-button"><a class="wp-block-button__link wp-element-button has-text-color has-background has-base-color" style="background-color:rgb(1,2,3);border-radius:4px">a</a></div>',
		],
		[
			'paragraph',
			'<p>a</p>',
			{
				dropCap: true,
				style: { spacing: { padding: { top: 'var:preset|spacing|20' } }, typography: { lineHeight: 2 } },
			},
			'<p class="has-drop-cap" style="padding-top:var(--wp--preset--spacing--20);line-height:2">a</p>',
		],
		[
			'image',
			'<figure class="wp-block-image"><a href="/a"><img src="a.jpg" alt=""/></a></figure>',
			{ id: 4, width: '90px', href: undefined },
			'<figure class="wp-block-image is-resized"><img src="a.jpg" alt="" class="wp-image-4" style="width:90px;height:auto" /></figure>',
		],
		[
			'cover',
			'<div class="wp-block-cover"><span aria-hidden="true" class="wp-block-cover__background has-background-dim-100 has-background-dim"></span><div class="wp-block-cover__inner-container"></div></div>',
			{ url: '/a.jpg', dimRatio: 50, minHeight: 300 },
			'<div class="wp-block-cover" style="min-height:300px"><img class="wp-block-cover__image-background" src="/a.jpg" data-object-fit="cover" alt><span aria-hidden="true" class="wp-block-cover__background has-background-dim"></span><div class="wp-block-cover__inner-container"></div></div>',
		],
		[
			'media-text',
			'<div class="wp-block-media-text is-stacked-on-mobile"><figure class="wp-block-media-text__media"></figure><div class="wp-block-media-text__content"></div></div>',
			{ mediaPosition: 'right', mediaWidth: 30 },
			'<div class="wp-block-media-text is-stacked-on-mobile has-media-on-the-right" style="grid-template-columns:auto 30%"><div class="wp-block-media-text__content"></div><figure class="wp-block-media-text__media"></figure></div>',
		],
		[
			'table',
			'<figure class="wp-block-table"><table class="has-fixed-layout"><thead><tr><th>a</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table></figure>',
			{ hasFixedLayout: false, head: [], body: [{ cells: [{ content: 'b', tag: 'td', align: 'right' }] }] },
			'<figure class="wp-block-table"><table><tbody><tr><td data-align="right" class="has-text-align-right">b</td></tr></tbody></table></figure>',
		],
	])('writes the classes, styles and elements that a %s saves', (name, html, changes, expected) => {
		expect(update(block(name, {}, html), changes).replace(/<!--.*?-->/g, '')).toBe(expected);
	});

	it('keeps the styles that were added by hand, and lets no value add another', () => {
		const saved = block('paragraph', { style: { color: { text: 'red' } } }, '<p style="color:red;float:left">a</p>');
		expect(update(saved, { style: { color: { text: 'blue;top:0' } } })).toContain('<p style="float:left">');
	});

	it("changes an embed's address where the page takes it from", () => {
		const embed = (url: string) => block('embed', { url }, `<figure><div>\n${url}\n</div></figure>`);
		expect(update(embed('https://a.example/1'), { url: 'https://a.example/2' })).toBe(embed('https://a.example/2'));
	});

	it.each(['/', 'https://a.example/'])('changes the address %s only where it is whole', (old) => {
		const blocks = [defineBlock({ name: 'acme/card', attributes: { url: { type: 'string' } } })];
		const card = (url: string) =>
			block(
				'acme/card',
				{ url },
				`<div style="background:url(${url})"><a href="${url}">a</a> / <a href="${old}b">b</a></div>`,
			);
		expect(serializeBlocks(updateAttributes(parseBlocks(card(old), { blocks }), [0], { url: '/new' }))).toBe(
			card('/new'),
		);
	});

	it('changes the content of a custom HTML block', () => {
		expect(update(block('html', {}, '<b>a</b>'), { content: '<i>b</i>' })).toBe(block('html', {}, '<i>b</i>'));
	});

	it('escapes the comment as WordPress does', () => {
		expect(update(block('acme/x'), { a: '--> <b> & "q" \\' })).toBe(
			String.raw`<!-- wp:acme/x {"a":"\u002d\u002d\u003e \u003cb\u003e \u0026 \u0022q\u0022 \u005c"} /-->`,
		);
	});

	it('lets no text end the block', () => {
		expect(update(a, { content: '<!-- /wp:paragraph -->' })).toBe(paragraph('&lt;!-- /wp:paragraph -->'));
	});

	it('refuses a value of the wrong type', () => {
		expect(() => update(a, { dropCap: 'yes' })).toThrow('"dropCap" is "yes", and must be of the type boolean');
	});

	it('uses the definitions that the blocks were parsed with', () => {
		const blocks = [
			defineBlock({ name: 'acme/x', attributes: { label: { type: 'string', source: 'text', selector: 'b' } } }),
		];
		const edited = updateAttributes(parseBlocks(block('acme/x', {}, '<b>a</b>'), { blocks }), [0], { label: '1 < 2' });
		expect(serializeBlocks(edited)).toBe(block('acme/x', {}, '<b>1 &lt; 2</b>'));
	});

	it('is also made by copying a block with other attributes, or changing them after JSON', () => {
		const [parsed] = parseBlocks(a);
		expect(serializeBlocks([{ ...parsed!, attributes: { ...parsed!.attributes, content: 'b' } }])).toBe(b);
		const copy = JSON.parse(JSON.stringify(parsed));
		copy.attributes.content = 'c';
		expect(serializeBlocks([copy])).toBe(c);
	});
});

it.each([
	[
		'button',
		{ text: 'a', url: '/' },
		'<div class="wp-block-button"><a class="wp-block-button__link wp-element-button" href="/">a</a></div>',
	],
	[
		'pullquote',
		{ value: 'a', citation: 'b' },
		'<figure class="wp-block-pullquote"><blockquote><p>a</p><cite>b</cite></blockquote></figure>',
	],
	[
		'table',
		{ body: [{ cells: [{ content: 'a' }] }] },
		'<figure class="wp-block-table"><table class="has-fixed-layout"><tbody><tr><td>a</td></tr></tbody></table></figure>',
	],
])('gives a new %s the markup that the editor would', (name, attributes, html) => {
	expect(serializeBlocks([{ name: `core/${name}`, attributes }])).toBe(block(name, {}, html));
});

it('gives a new embed its address on a line of its own', () => {
	expect(serializeBlocks([{ name: 'core/embed', attributes: { url: 'https://a.example/' } }])).toContain(
		'<figure class="wp-block-embed"><div class="wp-block-embed__wrapper">\nhttps://a.example/\n</div></figure>',
	);
});

describe('a migrated block', () => {
	const oldList = (items: string) => block('list', {}, `<ul>${items}</ul>`);

	it('keeps its old shape while that can hold the edit', () => {
		expect(update(oldList('<li>a</li><li>b</li>'), { content: 'c' }, [0, 1])).toBe(oldList('<li>a</li><li>c</li>'));
	});

	it('gets comments for its inner blocks when one needs a comment', () => {
		expect(update(oldList('<li>a</li><li>b</li>'), { placeholder: 'c' }, [0, 1])).toBe(
			oldList(block('list-item', {}, '<li>a</li>') + block('list-item', { placeholder: 'c' }, '<li>b</li>')),
		);
	});

	it("drops an old attribute that would undo the edit, and keeps a plugin's", () => {
		const style = { typography: { textAlign: 'right' } };
		expect(
			update(block('paragraph', { align: 'center', acme: 1 }, '<p class="has-text-align-center">a</p>'), { style }),
		).toBe(block('paragraph', { acme: 1, style }, '<p class="has-text-align-right">a</p>'));
	});
});
