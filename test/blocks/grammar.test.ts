import { type ParsedBlock, parse } from '@wordpress/block-serialization-default-parser';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type RawBlock, splitBlocks } from '../../src/blocks/markup/grammar.ts';

const name = fc.constantFrom('paragraph', 'core/group', 'acme/a-b_1');
const space = fc.constantFrom(' ', '  ', '\n', '\t ');
const html = fc
	.array(fc.constantFrom('<p>', '</p>', 'é', '\n\n', '<!-- note -->', '<!--wp:x-->', '<!-- wp:X -->', '} -->', '{'), {
		maxLength: 4,
	})
	.map((pieces) => pieces.join(''));
const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom('} ', '{"a":1}', '<p>'));
const json = fc.option(
	fc
		.dictionary(fc.constantFrom('a', 'style'), value)
		.map((it) => JSON.stringify(it).replaceAll('--', '\\u002d\\u002d')),
);
const opening = fc.record({ name, json, space });
const head = ({ name, json, space }: { name: string; json: string | null; space: string }) =>
	`<!--${space}wp:${name}${space}${json === null ? '' : json + space}`;

const { content } = fc.letrec<{ content: string; block: string }>((tie) => ({
	content: fc.array(fc.oneof(html, tie('block')), { maxLength: 4 }).map((parts) => parts.join('')),
	block: fc.oneof(
		{ maxDepth: 4 },
		opening.map((it) => `${head(it)}/-->`),
		fc.tuple(opening, tie('content')).map(([it, inner]) => `${head(it)}-->${inner}<!-- /wp:${it.name} -->`),
	),
}));

const ours = (item: RawBlock | string): unknown =>
	typeof item === 'string'
		? item
		: [item.saved.name, item.saved.attributes, item.innerContent, item.innerBlocks.map(ours)];
const theirs = ({ blockName, attrs, innerContent, innerBlocks, innerHTML }: ParsedBlock): unknown =>
	blockName === null
		? innerHTML
		: [blockName, attrs, innerContent.filter((piece) => piece !== ''), innerBlocks.map(theirs)];

it("splits well-formed markup as WordPress's parser does", () => {
	fc.assert(
		fc.property(content, (markup) => {
			expect(splitBlocks(markup).map(ours)).toEqual(parse(markup).map(theirs));
		}),
		{ seed: 8, numRuns: 1000 },
	);
});
