import { describe, expect, it } from 'vitest';
import { defineBlock, parseBlocks, serializeBlocks } from '../../src/block-api/index.ts';
import { block, group, paragraph, parseOne } from './markup.ts';

describe('the grammar', () => {
	it('takes white space for no block, and other loose HTML for a classic one', () => {
		const blocks = parseBlocks(`\n${paragraph('a')}\n\n<p>loose</p>\n${paragraph('b')}\n`);
		expect(blocks.map(({ name }) => name)).toEqual(['core/paragraph', 'core/freeform', 'core/paragraph']);
		expect(blocks[1]!.attributes.content).toBe('<p>loose</p>');
	});

	it('gives plain data to JSON', () => {
		expect(JSON.parse(JSON.stringify(parseOne(paragraph('a')))).attributes).toEqual({ content: 'a', dropCap: false });
	});

	it('reads CRLF as a browser does', () => {
		expect(parseOne(block('code', {}, '\r\n<pre><code>a\r\nb</code></pre>\r\n')).attributes.content).toBe('a\nb');
	});

	it('treats __proto__ as data', () => {
		const { attributes } = parseOne('<!-- wp:acme/x {"__proto__":{"polluted":1},"constructor":2} /-->');
		expect(Object.entries(attributes)).toEqual([
			['__proto__', { polluted: 1 }],
			['constructor', 2],
		]);
		expect(attributes.polluted).toBeUndefined();
	});

	it('refuses what is not a string', () => {
		expect(() => parseBlocks(null as never)).toThrow('not null');
	});
});

describe('status', () => {
	it.each([
		[paragraph('a'), 'current', undefined],
		[block('spacer', { height: 5 }, '<div></div>'), 'migrated', 'an old shape was read for height.'],
		[block('acme/x', { a: 1 }), 'unknown', 'no definition has its name.'],
		['<!-- wp:paragraph --><p>a</p>', 'invalid', 'it has no closing comment.'],
		[
			'<!-- wp:heading {"level":} --><h2>a</h2><!-- /wp:heading -->',
			'invalid',
			expect.stringContaining('not valid JSON'),
		],
		[block('heading', {}, '<h2>a</h2><p>b</p>'), 'invalid', expect.stringContaining('not one element')],
		[block('columns', {}, '<div><div></div></div><div></div>'), 'invalid', expect.stringContaining('not one element')],
	])('of %s is %s', (markup, status, reason) => {
		const parsed = parseOne(markup);
		expect([parsed.status, parsed.reason]).toEqual([status, reason]);
		expect(serializeBlocks([parsed])).toBe(markup);
	});

	it('of the next block is not affected by JSON that never ends', () => {
		const blocks = parseBlocks(`<!-- wp:acme/x {"a":1 /-->${block('heading', { level: 3 }, '<h3>a</h3>')}`);
		expect(blocks.map(({ status }) => status)).toEqual(['invalid', 'current']);
	});

	it('of an unclosed block leaves the blocks after its parent alone', () => {
		const blocks = parseBlocks(group('<!-- wp:paragraph --><p>a</p>') + paragraph('b'));
		expect(blocks.map(({ name }) => name)).toEqual(['core/group', 'core/paragraph']);
		expect(blocks[0]!.innerBlocks[0]!.status).toBe('invalid');
	});

	it("follows a definition's expected markup", () => {
		const blocks = [defineBlock({ name: 'acme/card', expects: 'article.card' })];
		expect(parseOne(block('acme/card', {}, '<article class="card"></article>'), { blocks }).status).toBe('current');
		expect(parseOne(block('acme/card', {}, '<article></article>'), { blocks }).status).toBe('invalid');
	});
});

describe('limits', () => {
	it('allow 200 levels of blocks and no more', () => {
		expect(parseBlocks('<!-- wp:group -->'.repeat(200))).toHaveLength(1);
		expect(() => parseBlocks('<!-- wp:group -->'.repeat(201))).toThrow('more than 200 blocks deep');
	});

	it('refuse a value that is nested too deeply', () => {
		expect(() => parseBlocks(`<!-- wp:a/b {"a":${'['.repeat(5000)}${']'.repeat(5000)}} /-->`)).toThrow('200 levels');
	});

	it('refuse an entry that is too large', () => {
		expect(() => parseBlocks('a'.repeat(16_000_001))).toThrow('the limit is 16,000,000');
	});

	it.each([
		['JSON that never ends', '<!-- wp:a/b {"a":'.repeat(50_000)],
		['closers that close nothing', '<!-- /wp:group -->'.repeat(50_000)],
		['tags that never close', block('heading', {}, `<h2>${'<b>'.repeat(50_000)}</h2>`)],
	])('let %s through whole', (_, markup) => {
		expect(serializeBlocks(parseBlocks(markup)) === markup).toBe(true);
	});
});
