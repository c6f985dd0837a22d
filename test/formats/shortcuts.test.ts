import fc from 'fast-check';
import { toMdast } from 'hast-util-to-mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';
import { describe, expect, it } from 'vitest';
import { formatBlocks, parseBlocks } from '../../src/block-api/index.ts';
import { formatEntry, formatEntryAll } from '../../src/engine/format-entry.ts';
import { contentOf } from '../../src/formats/document.ts';
import { forMarkdown } from '../../src/formats/for-markdown.ts';
import { writeText } from '../../src/formats/markdown.ts';
import { mdastOf } from '../../src/formats/mdast.ts';
import { readableTree } from '../../src/formats/readable.ts';
import { parseHtml } from '../../src/html/parse.ts';
import { serializeHtml } from '../../src/html/serialize.ts';
import { oneOf } from '../html/markup.ts';
import { testEngine } from '../support/engine.ts';

const RUNS = { numRuns: 1000, seed: 1 };

const some = (piece: fc.Arbitrary<string>, maxLength = 3) => fc.array(piece, { maxLength }).map((all) => all.join(''));
const inTag = (names: string, inner: fc.Arbitrary<string>) =>
	fc.tuple(oneOf(names), inner).map(([name, html]) => `<${name}>${html}</${name.split(' ')[0]}>`);
/** Sometimes often enough to be converted in several runs. */
const often = (piece: fc.Arbitrary<string>) =>
	fc
		.tuple(piece, fc.constantFrom(...Array(40).fill(1), 60))
		.map(([html, count]) => (html.length < 200 ? html.repeat(count) : html));

const text = oneOf('a|a|a|b c|b c| |\n|1.|www.a|*|&nbsp;|é.|<br>|<img src="/a.png">|https://a.example/');
const { flow } = fc.letrec<{ inline: string; flow: string; block: string }>((tie) => ({
	inline: some(
		fc.oneof(
			{ maxDepth: 2 },
			text,
			text,
			inTag('b|strong|em|i|del|code|span|a href="/a"|a href="/a" title="T"', tie('inline')),
		),
	),
	flow: some(often(tie('block'))),
	block: fc.oneof(
		{ maxDepth: 2 },
		inTag('p|p|h2|pre', tie('inline')),
		tie('inline'),
		inTag('div|figure|blockquote|details', tie('flow')),
		inTag(
			'ul|ol|ol start="9"',
			some(often(fc.oneof(inTag('li', tie('inline')), inTag('li', tie('flow')), oneOf('\n|\n|a')))),
		),
		inTag(
			'table',
			some(
				inTag(
					'thead|tbody|tbody',
					some(
						often(
							inTag('tr', some(inTag('td|td|td|th|td align="right"|td colspan="2"|td rowspan="2"', tie('inline')))),
						),
					),
				),
				2,
			),
		),
	),
}));

const extensions = [gfmToMarkdown()];

describe('Markdown', () => {
	it('is what the libraries make of the whole tree', () => {
		const agrees = fc.property(flow, (html) => {
			const tree = forMarkdown(readableTree(html));
			const ours = toMarkdown(mdastOf(tree, {}), { extensions, handlers: { text: writeText } });
			expect(ours).toBe(toMarkdown(toMdast(tree), { extensions }));
		});
		fc.assert(agrees, RUNS);
	});

	it('escapes any text as its library does', () => {
		const unit = fc.oneof(
			fc.integer({ min: 1, max: 160 }).map((code) => String.fromCharCode(code)),
			oneOf(' |.|a|w|www|1|\n'),
		);
		const agrees = fc.property(fc.array(fc.string({ unit, maxLength: 3 }), { maxLength: 3 }), (values) => {
			const paragraph = {
				type: 'paragraph' as const,
				children: values.map((value) => ({ type: 'text' as const, value })),
			};
			return (
				toMarkdown(paragraph, { extensions, handlers: { text: writeText } }) === toMarkdown(paragraph, { extensions })
			);
		});
		fc.assert(agrees, { ...RUNS, numRuns: 5000 });
	});

	it('has every row of a table with more than a call can take as arguments', () => {
		const table = `<!-- wp:html --><table><tbody>${'<tr><td>a</td></tr>'.repeat(140_000)}</tbody></table><!-- /wp:html -->`;
		expect(formatBlocks(parseBlocks(table), 'markdown').split('| a |')).toHaveLength(140_001);
	});
});

it('reads a lone text as it reads one among other nodes', () => {
	const agrees = fc.property(some(oneOf('a| |\n|&nbsp;|\t'), 5), (text) => {
		const [alone, among] = [text, `${text}<!---->`].map((html) =>
			contentOf(parseHtml(`<b><p>${html}</p></b>`), () => []),
		);
		expect(JSON.stringify(alone)).toBe(JSON.stringify(among));
	});
	fc.assert(agrees, RUNS);
});

it('writes a long list as it writes each item', () => {
	const html = `<ul>${Array.from({ length: 450 }, (_, index) => `<li>${index} &amp;</li>`).join('\n')}</ul>`;
	expect(serializeHtml(parseHtml(html))).toBe(html);
});

it('gives each format from a shared tree what it gives alone', async () => {
	const content = `<p>10<sup>3</sup> <code>a<sub>1</sub></code> <b>bold </b></p>
		<table><tr><td colspan="900"><ul><li>Wide</li></ul></td></tr><tr><td>Narrow</td></tr></table>`;
	const { engine, site } = await testEngine({ entries: [{ id: 1, title: 'Title', content }] }, { images: false });
	const post = site.post(1)!;
	for (const names of [
		['markdown', 'text', 'json', 'jsonld'],
		['text', 'markdown', 'json'],
	]) {
		const alone = await Promise.all(names.map((name) => formatEntry(engine, post, name)));
		expect(await formatEntryAll(engine, post, names)).toEqual(alone);
	}
});
