import { describe, expect, it } from 'vitest';
import {
	allOf,
	anyOf,
	type BlockCriteria,
	flattenBlocks,
	locateBlocks,
	matchBlock,
	matchBlocks,
	not,
	parseBlocks,
	pathOf,
	unflattenBlocks,
} from '../../src/block-api/index.ts';
import { block, dataOf, group, paragraph } from './markup.ts';

const blocks = parseBlocks(
	[
		block('heading', { level: 3, textAlign: 'center' }, '<h3>Title</h3>'),
		group(paragraph('One'), group(block('image', { id: 4 }, '<figure><img src="a.JPG" alt="Cat"/></figure>'))),
		block('acme/tags', { tags: ['Red', 'blue'], count: 0 }),
		paragraph('Two'),
	].join('\n\n'),
);
const paths = (criteria: BlockCriteria) =>
	locateBlocks(blocks, criteria)
		.map(({ path }) => path.join('.'))
		.join(' ');

describe('criteria', () => {
	it.each<[BlockCriteria, string]>([
		[{}, '0 1 2 3'],
		[{ flatten: true }, '0 1 1.0 1.1 1.1.0 2 3'],
		[{ name: 'core/paragraph' }, '3'],
		[{ name: ['paragraph', 'acme/*'], flatten: true }, '1.0 2 3'],
		[{ withAttrs: ['count', 'missing'] }, '2'],
		[{ withAttrs: 'caption', flatten: true }, ''],
		[{ withInnerHTML: 'ONE', flatten: true }, '1.0'],
		[{ hasInnerBlocks: false }, '0 2 3'],
		[{ hasInnerBlocks: 1, flatten: true }, '1.1'],
		[{ hasInnerBlocks: { count: 1, operator: '>' }, flatten: true }, '1'],
		[{ position: [0, -1] }, '0 3'],
		[{ position: 0, name: 'core/paragraph' }, ''],
		[{ nthOfType: 2, name: 'core/paragraph', flatten: true }, '3'],
		[{ nthOfType: 'even' }, '1 3'],
		[{ nthOfType: '3n + 1' }, '0 3'],
		[{ nthOfType: ['n+2', '-n+3'] }, '1 2'],
		[{ limit: 2 }, '0 1'],
		[{ limit: 0 }, ''],
		[{ isValid: (_, path) => path.length === 2, flatten: true }, '1.0 1.1'],
		[
			{
				isValid: allOf(
					anyOf({ name: 'heading' }, { name: 'group' }),
					not((it) => it.innerBlocks.length > 0),
				),
			},
			'0',
		],
		[{ xpath: '/blocks/block[blockName="core/group"]/innerBlocks/block' }, '1.0 1.1'],
		[{ xpath: '//block[attrs/level > 2] | //block[attrs/tags/item="blue"]' }, '0 2'],
		[{ xpath: '//block[contains(innerHTML, "<img")]/ancestor::block', position: -1 }, '1.1'],
		[{ xpath: '//block[attrs/style/typography/textAlign="center"]/following-sibling::block[1]' }, '1'],
		[{ xpath: '//block[@name]' }, ''],
	])('%j match %s', (criteria, expected) => {
		expect(paths(criteria)).toBe(expected);
	});

	it.each<[BlockCriteria['attrs'], string]>([
		[{ key: 'alt', value: 'Cat' }, '1.1.0'],
		[{ key: 'style.typography.textAlign', value: 'center' }, '0'],
		[{ key: 'content', operator: '!==', value: 'One' }, '0 3'],
		[{ key: 'level', operator: '<', value: 3 }, ''],
		[{ key: 'level', operator: '<=', value: 3 }, '0'],
		[{ key: 'id', operator: '>', value: '1' }, ''],
		[{ key: 'id', operator: '>=', value: 4 }, '1.1.0'],
		[{ key: 'content', operator: 'IN', value: ['One', 'Two'] }, '1.0 3'],
		[{ key: 'content', operator: 'NOT IN', value: ['One', 'Two'] }, '0'],
		[{ key: 'url', operator: 'CONTAINS', value: 'jpg' }, ''],
		[{ key: 'url', operator: 'NOT CONTAINS', value: 'jpg' }, '1.1.0'],
		[{ key: 'tags', operator: 'CONTAINS', value: 'blue' }, '2'],
		[{ key: 'url', operator: 'LIKE', value: 'jpg' }, '1.1.0'],
		[{ key: 'url', operator: 'LIKE', value: '%jpg' }, ''],
		[{ key: 'content', operator: 'NOT LIKE', value: 't' }, '1.0'],
		[{ key: 'content', operator: 'REGEX', value: /^T/g }, '0 3'],
		[{ key: 'content', operator: 'NOT REGEX', value: '^T' }, '1.0'],
		[{ key: 'COUNT', keyOperator: 'LIKE' }, '2'],
		[{ value: 4 }, '1.1.0'],
		[{ key: 'constructor' }, ''],
		[{ relation: 'OR', clauses: [{ key: 'id' }, [{ key: 'dropCap' }, { key: 'content', value: 'Two' }]] }, '1.1.0 3'],
	])('attrs %j match %s', (attrs, expected) => {
		expect(paths({ attrs, flatten: true })).toBe(expected);
	});

	it.each([
		[{ nmae: 'image' }, 'cannot have "nmae"'],
		[{ attrs: { level: 3 } }, 'cannot have "level"'],
		[{ attrs: { key: 'a', operator: '=', value: 1 } }, '"=" is not an operator'],
		[{ attrs: { key: 'a', operator: 'IN', value: 1 } }, 'it needs a list'],
		[{ attrs: { key: 'a', operator: 'REGEX', value: '(' } }, 'Invalid regular expression'],
		[{ nthOfType: 'last' }, 'nthOfType cannot be "last"'],
		[{ limit: -1 }, 'The limit cannot be -1'],
		[not({ name: 'image' }), 'The criteria cannot be a function'],
		[{ xpath: '//block[' }, 'cannot be read'],
		[{ xpath: 'count(//block)' }, 'other than blocks'],
	])('%j are refused', (criteria, message) => {
		expect(() => matchBlocks(blocks, criteria as never)).toThrow(message);
	});
});

it('gives the first match itself, which can tell its path', () => {
	const image = matchBlock(blocks, { name: 'core/image', flatten: true })!;
	expect(pathOf(blocks, image)).toEqual([1, 1, 0]);
	expect(matchBlock(blocks, { name: 'core/video' })).toBeUndefined();
});

describe('a flat list', () => {
	const list = flattenBlocks(blocks);

	it("has ids and parents' ids", () => {
		expect(list.slice(1, 5).map(({ id, parentId }) => [id, parentId])).toEqual([
			['1', null],
			['1.0', '1'],
			['1.1', '1'],
			['1.1.0', '1.1'],
		]);
	});

	it('gives the tree back, also after JSON', () => {
		expect(unflattenBlocks(JSON.parse(JSON.stringify(list))).map(dataOf)).toEqual(blocks.map(dataOf));
	});

	it('is refused if a parent is missing', () => {
		expect(() => unflattenBlocks(list.filter(({ id }) => id !== '1'))).toThrow('not a tree');
	});
});
