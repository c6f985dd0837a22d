import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
	flattenBlocks,
	getBlock,
	insertBlock,
	locateBlocks,
	parseBlocks,
	removeBlock,
	serializeBlocks,
	unflattenBlocks,
	updateAttributes,
} from '../../src/block-api/index.ts';
import { OLD_MARKUP } from '../core-blocks/old-markup.ts';
import { block, dataOf, group, paragraph } from './markup.ts';

const SEEDED = { seed: 71, numRuns: 300 };

const oldBlock = fc.constantFrom(...OLD_MARKUP.map(([, markup]) => markup));
const name = fc.constantFrom(
	'paragraph',
	'group',
	'list',
	'quote',
	'gallery',
	'cover',
	'query',
	'image',
	'core-embed/x',
	'a/b',
);
const key = fc.constantFrom(
	'style',
	'layout',
	'align',
	'className',
	'query',
	'width',
	'linkTo',
	'metadata',
	'__proto__',
);
const attributes = fc.array(fc.tuple(key, fc.jsonValue({ maxDepth: 2 })), { maxLength: 3 }).map(Object.fromEntries);

/** Pieces of markup in any order, nearly always broken. */
const anyMarkup = fc
	.array(
		fc.oneof(
			fc.tuple(name, attributes).map(([name, values]) => `<!-- wp:${name} ${JSON.stringify(values)} -->`),
			name.map((name) => `<!-- /wp:${name} -->`),
			fc.constantFrom(
				'<p>',
				'</p>',
				'<ul><li>',
				'</li>',
				'<blockquote>',
				'<!--',
				'-->',
				'<!-- wp:a/b {',
				'} /-->',
				'\n',
			),
			fc.tuple(oldBlock, fc.nat(300)).map(([markup, end]) => markup.slice(0, end)),
			fc.string(),
		),
		{ maxLength: 12 },
	)
	.map((pieces) => pieces.join(''));

const { tree } = fc.letrec<{ tree: string }>((tie) => ({
	tree: fc.oneof(
		{ maxDepth: 3 },
		oldBlock,
		fc.constant(paragraph('a')),
		fc.array(tie('tree'), { maxLength: 3 }).map((inner) => group(...inner)),
	),
}));
const post = fc.array(tree, { minLength: 1, maxLength: 3 }).map((trees) => trees.join('\n\n'));

/** A post's blocks, with the path of one of them. */
const place = fc.tuple(post, fc.nat()).map(([markup, number]) => {
	const blocks = parseBlocks(markup);
	const all = locateBlocks(blocks, { flatten: true });
	return { blocks, path: all[number % all.length]!.path };
});

const reread = (blocks: Parameters<typeof serializeBlocks>[0]) => parseBlocks(serializeBlocks(blocks));

it('parses any input, and gives every character of it back', () => {
	fc.assert(
		fc.property(anyMarkup, (markup) => {
			expect(serializeBlocks(parseBlocks(markup))).toBe(markup.trim() ? markup : '');
		}),
		SEEDED,
	);
});

it('changes nothing by normalising twice', () => {
	fc.assert(
		fc.property(fc.oneof(anyMarkup, post), (markup) => {
			const blocks = parseBlocks(markup);
			expect(reread(JSON.parse(JSON.stringify(blocks))).map(dataOf)).toEqual(
				JSON.parse(JSON.stringify(blocks.map(dataOf))),
			);
		}),
		SEEDED,
	);
});

it('gives the markup back from a flat list', () => {
	fc.assert(
		fc.property(post, (markup) => {
			expect(serializeBlocks(unflattenBlocks(flattenBlocks(parseBlocks(markup))))).toBe(markup);
		}),
		SEEDED,
	);
});

it('reads an inserted block back at its path, and removing it restores the data', () => {
	fc.assert(
		fc.property(place, fc.jsonValue({ maxDepth: 2 }), ({ blocks, path }, value) => {
			const added = parseBlocks(block('acme/x', { value: JSON.stringify(value).replace(/-/g, '') }));
			const inserted = insertBlock(blocks, path, added);
			expect(dataOf(getBlock(reread(inserted), path)!)).toEqual(dataOf(added[0]!));
			expect(reread(removeBlock(inserted, path)).map(dataOf)).toEqual(blocks.map(dataOf));
		}),
		SEEDED,
	);
});

it('reads an update back, and changes nothing else', () => {
	fc.assert(
		fc.property(
			place,
			fc.string({ unit: fc.constantFrom('-', '>', '<', '"', '\\', '&', '}', ' ', 'é') }),
			({ blocks, path }, name) => {
				const { metadata } = getBlock(blocks, path)!.attributes;
				const updated = updateAttributes(blocks, path, { metadata: { ...(metadata as object), name } });
				expect(reread(updated).map(dataOf)).toEqual(updated.map(dataOf));
			},
		),
		SEEDED,
	);
});
