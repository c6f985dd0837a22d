import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { type AttributeDefinition, defineBlock, parseBlocks } from '../../src/block-api/index.ts';
import { parseMarkup } from '../../src/blocks/parse.ts';
import { createRegistry } from '../../src/blocks/registry.ts';
import { coreDefinitions } from '../../src/core-blocks/definitions.ts';
import { loadRegistry } from '../../src/engine/load-registry.ts';
import { temporaryFolder, testEngine } from '../support/engine.ts';
import { block, group, parseOne } from './markup.ts';

const HTML = '<div><a href="/a?b&amp;c" download>A &amp; <b>B</b></a><ul><li>1</li> <li id="x">2</li></ul></div>';

function read(value: AttributeDefinition, comment: object = {}) {
	const blocks = [defineBlock({ name: 'acme/x', attributes: { value } })];
	return parseOne(block('acme/x', comment, HTML), { blocks }).attributes.value;
}

describe('sources', () => {
	it.each<[AttributeDefinition, unknown]>([
		[{ type: 'string', source: 'attribute', selector: 'a', attribute: 'href' }, '/a?b&c'],
		[{ type: 'boolean', source: 'attribute', selector: 'a', attribute: 'download' }, true],
		[{ type: 'boolean', source: 'attribute', selector: 'a', attribute: 'hidden', default: true }, false],
		[{ type: 'string', source: 'text', selector: 'a' }, 'A & B'],
		[{ type: 'string', source: 'text', selector: 'h2', default: 'None' }, 'None'],
		[{ type: 'string', source: 'html', selector: 'a' }, 'A &amp; <b>B</b>'],
		[{ type: 'string', source: 'html', selector: 'ul', multiline: 'li' }, '<li>1</li><li id="x">2</li>'],
		[{ type: 'rich-text', source: 'rich-text', selector: 'h2' }, ''],
		[{ type: 'string', source: 'tag', selector: 'ol,ul' }, 'ul'],
		[{ type: 'string', source: 'raw' }, HTML],
		[{ type: 'string', source: 'property', selector: 'ul', property: 'nodeName' }, 'UL'],
		[{ type: 'array', source: 'children', selector: 'a' }, ['A & ', { type: 'b', props: { children: ['B'] } }]],
		[
			{ source: 'node', selector: 'b' },
			{ type: 'b', props: { children: ['B'] } },
		],
		[
			{
				type: 'array',
				source: 'query',
				selector: 'ul',
				query: { items: { source: 'query', selector: 'li', query: { id: { source: 'attribute', attribute: 'id' } } } },
			},
			[{ items: [{}, { id: 'x' }] }],
		],
	])('read %j', (definition, expected) => {
		expect(read(definition)).toEqual(expected);
	});

	it('come before the comment', () => {
		expect(read({ type: 'string', source: 'text', selector: 'b' }, { value: 'stale' })).toBe('B');
	});
});

describe('types', () => {
	it.each<[AttributeDefinition, unknown, unknown]>([
		[{ type: 'number', default: 1 }, '2', 1],
		[{ type: ['string', 'boolean'] }, false, false],
		[{ enum: ['a', 'b'], default: 'a' }, 'c', 'a'],
		[{ type: 'array', items: { type: 'number' } }, [1, 'x', 2], [1, 2]],
		[
			{ type: 'object', properties: { x: { type: 'number', default: 0 } } },
			{ x: 'no', y: 1 },
			{ x: 0, y: 1 },
		],
	])('%j reads %j as %j', (definition, value, expected) => {
		expect(read(definition, { value })).toEqual(expected);
	});

	it('give each block a default of its own', () => {
		const [one, other] = parseBlocks(block('gallery') + block('gallery'));
		expect(one!.attributes.ids).toEqual([]);
		expect(one!.attributes.ids).not.toBe(other!.attributes.ids);
	});

	it('keep a wrong value from a component, with a warning that has its path', async () => {
		const counter = defineBlock({
			name: 'acme/counter',
			attributes: { start: { type: 'number', default: 0 } },
			component: './Counter.astro',
		});
		const { render } = await testEngine({}, { blocks: [counter] });
		const { segments, diagnostics } = await render(group(block('acme/counter', { start: 'five' })));
		expect(segments).toContainEqual(
			expect.objectContaining({ props: expect.objectContaining({ attributes: { start: 0 } }) }),
		);
		expect(diagnostics).toMatchObject([
			{
				code: 'mistyped-attribute',
				message:
					'In the block acme/counter, "start" is "five", and must be of the type number, so its component gets the default.',
				blockPath: [0, 0],
			},
		]);
	});
});

it("gives a component its entry's public meta, and the context that it asks for", async () => {
	const blocks = [
		defineBlock({
			name: 'acme/menu',
			attributes: { unit: { type: 'string', default: 'kg' } },
			providesContext: { 'acme/unit': 'unit' },
		}),
		defineBlock({
			name: 'acme/price',
			attributes: {
				price: { type: 'number', source: 'meta', meta: 'price' },
				cost: { type: 'number', source: 'meta', meta: '_cost', default: 0 },
			},
			usesContext: ['acme/unit'],
			component: './Price.astro',
		}),
	];
	const content = block('acme/menu', {}, block('acme/price'));
	const entry = {
		id: 1,
		type: 'post',
		status: 'publish',
		slug: 'a',
		title: 'A',
		content,
		meta: { price: '4.5', _cost: '2' },
	};
	const { renderEntry } = await testEngine({ entries: [entry] }, { blocks });
	expect((await renderEntry(1)).segments).toMatchObject([
		{ props: { attributes: { price: 4.5, cost: 0 }, context: { 'acme/unit': 'kg' } } },
	]);
});

describe('supports', () => {
	it('add their attributes, and no others are kept', () => {
		const blocks = [defineBlock({ name: 'acme/x', attributes: {}, supports: { align: true, color: {} } })];
		const { attributes } = parseOne(block('acme/x', { align: 'wide', textColor: 'red', fontSize: 'big' }), { blocks });
		expect(attributes).toEqual({ align: 'wide', textColor: 'red' });
	});

	it('recover an anchor and classes that only the markup has', () => {
		const html = '<h2 id="top" class="wp-block-heading has-accent-1-color has-text-color has-no-margin mine">a</h2>';
		expect(parseOne(block('heading', { textColor: 'accent1' }, html)).attributes).toMatchObject({
			anchor: 'top',
			className: 'has-no-margin mine',
		});
	});
});

describe('definitions', () => {
	it("of core all have a block's name", () => {
		expect(
			createRegistry(coreDefinitions())
				.all()
				.filter(({ name }) => !/^core\/[a-z-]+$/.test(name)),
		).toEqual([]);
	});

	it('are not needed to keep the attributes of a comment', () => {
		expect(parseOne(block('acme/x', { a: [1] })).attributes).toEqual({ a: [1] });
	});

	it.each(['utf8', 'utf16le'] as const)('come from globs of block.json files in %s', async (encoding) => {
		const root = temporaryFolder();
		mkdirSync(join(root, 'card'));
		const json = JSON.stringify({ name: 'acme/card', attributes: { size: { type: 'number', default: 2 } } });
		writeFileSync(join(root, 'card/block.json'), `\ufeff${json}`, encoding);
		const registry = await loadRegistry({ blocks: ['./*/block.json'], extensions: [] }, root);
		expect(parseMarkup(block('acme/card'), registry)[0]!.attributes).toEqual({ size: 2 });
	});

	it('name a glob that matches nothing', async () => {
		await expect(loadRegistry({ blocks: ['./nothing/*.json'], extensions: [] }, temporaryFolder())).rejects.toThrow(
			'./nothing/*.json',
		);
	});

	it("come from a live site, which cannot bring back core's old shapes", async () => {
		const registry = await loadRegistry({ blocks: [], extensions: [] }, temporaryFolder(), [
			{ name: 'acme/card', attributes: { size: { type: 'number', default: 2 } } },
			{ name: 'core/heading', attributes: { textAlign: { type: 'string', default: 'left' } } },
		]);
		expect(parseMarkup(block('acme/card', { more: 1 }), registry)[0]!.attributes).toEqual({ size: 2, more: 1 });
		expect(registry.get('core/heading')!.attributes).not.toHaveProperty('textAlign');
	});

	it.each([
		[{ name: 'counter' }, "not a block's name"],
		[{ name: 'a/b', attributes: { x: { type: 'int' } } }, 'unknown type "int"'],
		[{ name: 'a/b', attributes: { x: { source: 'text', selector: 'a[' } } }, 'cannot be read'],
		[{ name: 'a/b', deprecated: [{ migrate: () => ({}) }] }, 'neither isEligible nor a selector'],
	])('refuse %j', (definition, message) => {
		expect(() => parseBlocks('', { blocks: [definition] })).toThrow(message);
	});
});
