import { describe, expect, it } from 'vitest';
import { defineBlock, defineFormat, formatBlocks, parseBlocks } from '../../src/block-api/index.ts';

const block = (name: string, html: string, json = '') =>
	`<!-- wp:${name} ${json && `${json} `}-->${html}<!-- /wp:${name} -->`;
const paragraph = (html: string) => block('paragraph', `<p>${html}</p>`);
const item = (html: string) => block('list-item', `<li>${html}</li>`);
const spans = (text: string) => [{ text }];
const plain = (text: string) => ({ type: 'paragraph', spans: spans(text) });
const WATCH = 'https://www.youtube.com/watch?v=abcdefghijk';

const CASES: [name: string, markup: string, expected: { markdown: string; text: string; json: object[] }][] = [
	[
		'rich text',
		paragraph('A <strong>b <em>c</em></strong> <a href="https://a.example/">d</a> <br> 1 &lt; 2 *'),
		{
			markdown: 'A **b _c_** [d](https://a.example/)\\\n1 < 2 \\*',
			text: 'A b c d\n1 < 2 *',
			json: [
				{
					type: 'paragraph',
					spans: [
						{ text: 'A ' },
						{ text: 'b ', marks: ['bold'] },
						{ text: 'c', marks: ['bold', 'italic'] },
						{ text: ' ' },
						{ text: 'd', href: 'https://a.example/' },
						{ text: '\n1 < 2 *' },
					],
				},
			],
		},
	],
	[
		'a heading in a group',
		block('group', `<div class="wp-block-group">${block('heading', '<h3 id="a">Sky</h3>', '{"level":3}')}</div>`),
		{ markdown: '### Sky', text: 'Sky', json: [{ type: 'heading', level: 3, id: 'a', spans: spans('Sky') }] },
	],
	[
		'a nested list',
		block('list', `<ol start="3">${item(`a${block('list', `<ul>${item('b')}</ul>`)}`)}${item('c')}</ol>`),
		{
			markdown: '3. a\n   - b\n4. c',
			text: '3. a\n   - b\n4. c',
			json: [
				{
					type: 'list',
					isOrdered: true,
					start: 3,
					items: [[plain('a'), { type: 'list', isOrdered: false, items: [[plain('b')]] }], [plain('c')]],
				},
			],
		},
	],
	[
		'a quote in its old shape',
		block('quote', '<blockquote class="wp-block-quote"><p>Up</p><cite>Me</cite></blockquote>'),
		{
			markdown: '> Up\n>\n> Me',
			text: 'Up\n— Me',
			json: [{ type: 'quote', children: [plain('Up')], citation: spans('Me') }],
		},
	],
	[
		'code',
		block('code', '<pre class="wp-block-code language-js"><code>a &lt; b\n  ```</code></pre>'),
		{
			markdown: '````js\na < b\n  ```\n````',
			text: 'a < b\n  ```',
			json: [{ type: 'code', language: 'js', text: 'a < b\n  ```' }],
		},
	],
	[
		'a table',
		block('html', '<table><caption>T</caption><tr><th>a|b</th></tr><tr><td>c</td></tr></table>'),
		{
			markdown: '| a\\|b |\n| ---- |\n| c    |\n\nT',
			text: 'a|b\nc\nT',
			json: [
				{
					type: 'table',
					caption: spans('T'),
					rows: [[{ isHeader: true, children: [plain('a|b')] }], [{ isHeader: false, children: [plain('c')] }]],
				},
			],
		},
	],
	[
		'classic content with a caption',
		'One\r\n\r\n[caption width="8"]<img src="/a.jpg" srcset="/s.jpg 4w, /a.jpg 8w" alt="Moon" width="8" height="6"> Full[/caption]\r\n\r\nTwo',
		{
			markdown: 'One\n\n![Moon](/a.jpg)\n\nFull\n\nTwo',
			text: 'One\n\nMoon\nFull\n\nTwo',
			json: [
				plain('One'),
				{
					type: 'image',
					url: '/a.jpg',
					alt: 'Moon',
					width: 8,
					height: 6,
					sizes: [
						{ url: '/s.jpg', width: 4 },
						{ url: '/a.jpg', width: 8 },
					],
					caption: spans('Full'),
				},
				plain('Two'),
			],
		},
	],
	[
		'an embed',
		block('embed', `<figure class="wp-block-embed"><div class="wp-block-embed__wrapper">\n${WATCH}\n</div></figure>`),
		{
			markdown: `<${WATCH}>`,
			text: WATCH,
			json: [expect.objectContaining({ type: 'embed', provider: 'youtube', url: WATCH })],
		},
	],
	[
		"a plugin's block",
		block('acme/note', `<aside>Note${paragraph('Inner')}<script>run()</script><i hidden>No</i></aside>`),
		{ markdown: 'Note\n\nInner', text: 'Note\n\nInner', json: [plain('Note'), plain('Inner')] },
	],
	[
		'a script link, and a hidden block',
		paragraph('<a href="javascript:run()">a</a>') +
			block('paragraph', '<p>b</p>', '{"metadata":{"blockVisibility":false}}'),
		{ markdown: 'a', text: 'a', json: [plain('a')] },
	],
];

describe.each(CASES)('%s', (_, markup, expected) => {
	const blocks = parseBlocks(markup);
	it('converts to Markdown', () => expect(formatBlocks(blocks, 'markdown')).toBe(`${expected.markdown}\n`));
	it('converts to text', () => expect(formatBlocks(blocks, 'text')).toBe(expected.text));
	it('converts to JSON', () => expect(formatBlocks(blocks, 'json')).toEqual({ version: 1, content: expected.json }));
});

it('Markdown keeps text that looks like HTML as text', () => {
	expect(formatBlocks(parseBlocks(paragraph('&lt;script&gt;')), 'markdown')).toBe('\\<script>\n');
});

it('JSON-LD is an Article with its videos', () => {
	const blocks = parseBlocks(`${WATCH}\n\n<video src="https://a.example/a.mp4"></video>`);
	expect(formatBlocks(blocks, 'jsonld', { entry: { title: 'Sky', date: '2024-05-01' } })).toMatchObject({
		'@context': 'https://schema.org',
		'@type': 'Article',
		headline: 'Sky',
		video: [
			{ '@type': 'VideoObject', url: WATCH, name: 'Sky', uploadDate: '2024-05-01' },
			{ '@type': 'VideoObject', contentUrl: 'https://a.example/a.mp4' },
		],
	});
});

describe("a definition's own formats", () => {
	const price = defineBlock({
		name: 'acme/price',
		attributes: { amount: { type: 'number' } },
		formats: {
			markdown: ({ attributes }, inner) => [`**${attributes.amount} €**`, ...inner],
			text: () => undefined,
			json: ({ attributes }, children) => ({ type: 'price', amount: attributes.amount, children }),
			jsonld: ({ attributes }) => ({ '@type': 'Offer', price: attributes.amount }),
		},
	});
	const markup = block(
		'quote',
		`<blockquote class="wp-block-quote">${block('acme/price', paragraph('Net'), '{"amount":5}')}</blockquote>`,
	);
	const blocks = parseBlocks(markup, { blocks: [price] });

	it('take its place at any depth, and get its converted inner blocks', () => {
		expect(formatBlocks(blocks, 'markdown')).toBe('> **5 €**\n>\n> Net\n');
		expect(formatBlocks(blocks, 'json').content).toEqual([
			{ type: 'quote', children: [{ type: 'price', amount: 5, children: [plain('Net')] }] },
		]);
		expect(formatBlocks(blocks, 'jsonld').hasPart).toEqual([{ '@type': 'Offer', price: 5 }]);
	});

	it('can leave it out', () => expect(formatBlocks(blocks, 'text')).toBe(''));
});

describe('a format of its own', () => {
	const blocks = parseBlocks(block('group', `<div class="wp-block-group">${paragraph('a')}${paragraph('b')}</div>`));

	it('passes on the inner blocks of a block that it has no function for', () => {
		const format = defineFormat({
			name: 'shout',
			blocks: { 'core/paragraph': ({ attributes }) => `${attributes.content}!` },
			root: (parts) => parts.join(' '),
		});
		expect(formatBlocks(blocks, format)).toBe('a! b!');
	});

	it('can have one function for all other blocks', () => {
		const format = defineFormat({
			name: 'tree',
			blocks: { '*': ({ name }, inner) => `${name}(${inner})` },
			root: String,
		});
		expect(formatBlocks(blocks, format)).toBe('core/group(core/paragraph(),core/paragraph())');
	});

	it('names the block that it fails on', () => {
		const format = defineFormat({ name: 'bad', blocks: { 'core/paragraph': () => JSON.parse('') }, root: String });
		expect(() => formatBlocks(blocks, format)).toThrow('The format "bad" failed on a block of the type core/paragraph');
	});

	it('must exist', () => {
		expect(() => formatBlocks(blocks, 'constructor' as 'text')).toThrow('There is no format "constructor"');
	});
});

it.each([
	[
		'white space at the ends of emphasis',
		paragraph('<b>a </b>b<em> <s>c </s><br></em>d<b> </b>e'),
		'**a** b *~~c~~*\\\nd e',
	],
	[
		'a cell that spans millions of columns',
		'<table><tr><td colspan="99999999">a</td></tr><tr><td>b</td></tr></table>',
		'a\n\nb',
	],
	[
		'a file with its button',
		block(
			'file',
			'<div class="wp-block-file"><a href="/a.pdf">A</a><a href="/a.pdf" class="wp-block-file__button">Download</a></div>',
		),
		'[A](/a.pdf)',
	],
	[
		'paragraphs, a list and code in a cell',
		block(
			'html',
			'<table><tr><th>h</th></tr><tr><td><p>a</p><p>b</p><ul><li>c</li></ul><pre>d\n&lt;i&gt;</pre></td></tr></table>',
		),
		'| h             |\n| ------------- |\n| a b c `d <i>` |',
	],
	['paragraphs in a heading', block('html', '<h3><p>a</p><p>b</p></h3>'), '### a b'],
	['paragraphs in emphasis', block('html', '<b><p>a</p><p>b</p></b>'), 'a\n\nb'],
	['emphasis inside itself', paragraph('<i><em>a</em></i>'), '*a*'],
	['emphasis that is never closed', block('html', '<b>a'.repeat(100)), `**${'a'.repeat(100)}**`],
	['tables that are never closed', block('html', `${'<table><tr><td>'.repeat(200)}a`), '|   |\n| - |\n| a |'],
	['a menu', block('html', '<menu><li>a</li></menu>'), '- a'],
])('%s gives plain Markdown', (_, markup, expected) => {
	expect(formatBlocks(parseBlocks(markup), 'markdown')).toBe(`${expected}\n`);
});

it.each([
	['a title in a quoted sentence', '<blockquote>Read <cite>Emma</cite> first</blockquote>', 'Read Emma first'],
	['a list that follows its item', '<ol><li>a</li><ul><li>b</li></ul><li>c</li></ol>', '1. a\n   - b\n2. c'],
	['a line break in a cell', '<table><tr><td>a<br>b</td><td>c</td></tr></table>', 'a b\tc'],
])('%s keeps its place in text', (_, html, expected) => {
	expect(formatBlocks(parseBlocks(block('html', html)), 'text')).toBe(expected);
});

it('JSON-LD lists an image once', () => {
	expect(formatBlocks(parseBlocks('<img src="/a.jpg"><img src="/a.jpg">'), 'jsonld').image).toHaveLength(1);
});

describe('raised and lowered text', () => {
	it.each([
		['10<sup>3</sup> of H<sub>2</sub>O', '10<sup>3</sup> of H<sub>2</sub>O', '10³ of H₂O'],
		['10<sup>-<b>12</b> </sup>m', '10<sup>-**12**</sup> m', '10⁻¹² m'],
		['x<sup>n</sup> a<sub>i+1</sub>', 'x<sup>n</sup> a<sub>i+1</sub>', 'x^n a_(i+1)'],
		['2<sup>2<sup>n</sup></sup>', '2<sup>2<sup>n</sup></sup>', '2^(2^n)'],
		['4<sup>th</sup> A<sup>®</sup><sup></sup>', '4<sup>th</sup> A<sup>®</sup>', '4th A®'],
		['a<br><sup><a href="#n">1</a></sup>', 'a\\\n<sup>[1](#n)</sup>', 'a\n¹'],
		['<code>x<sup>2</sup></code>', '`x²`', 'x²'],
		['a\\<sup>&lt;b&gt;</sup>', 'a\\\\<sup>\\<b></sup>', 'a\\^(<b>)'],
	])('%s keeps its meaning', (html, markdown, text) => {
		const blocks = parseBlocks(paragraph(html));
		expect([formatBlocks(blocks, 'markdown'), formatBlocks(blocks, 'text')]).toEqual([`${markdown}\n`, text]);
	});

	it('stays on the line of a list item', () => {
		const blocks = parseBlocks(block('list', `<ul>${item('5 m<sup>2</sup> each')}</ul>`));
		expect(formatBlocks(blocks, 'markdown')).toBe('- 5 m<sup>2</sup> each\n');
	});

	it('is a mark in JSON, and is spelled out in preformatted text', () => {
		const blocks = parseBlocks(paragraph('a<sup>1</sup><sub>2</sub>') + block('verse', '<pre>10<sup>3</sup></pre>'));
		expect(formatBlocks(blocks, 'json').content).toMatchObject([
			{ spans: [{ text: 'a' }, { text: '1', marks: ['superscript'] }, { text: '2', marks: ['subscript'] }] },
			{ text: '10³' },
		]);
		expect(formatBlocks(blocks, 'markdown')).toContain('```\n10³\n```');
	});
});

it.each([
	['/s.jpg 4w,/a.jpg 8w', ['/s.jpg', '/a.jpg']],
	['\n/s.jpg\t4w ,, /a.jpg 8w,', ['/s.jpg', '/a.jpg']],
	['/w_4,h_3/a.jpg 4w,/b.jpg, /c.jpg 2x,/a.jpg?fit=8,6 8w', ['/w_4,h_3/a.jpg', '/a.jpg?fit=8,6']],
])('the srcset %j has the sizes that a browser reads', (srcset, [small, large]) => {
	const { content } = formatBlocks(parseBlocks(block('html', `<img src="/a.jpg" srcset="${srcset}">`)), 'json');
	const sizes = [
		{ url: small, width: 4 },
		{ url: large, width: 8 },
	];
	expect(content).toMatchObject([{ sizes }]);
});

it('a lazy frame is a link to what it would load', () => {
	const blocks = parseBlocks(block('html', '<iframe src="about:blank" data-src="https://forms.example/1"></iframe>'));
	expect(formatBlocks(blocks, 'text')).toBe('https://forms.example/1');
});
