// Gives each reader of our own and the library that it stands in for the same 100 posts, and takes each side's best of
// seven rounds. A property test holds each reader to its library's results, and only this gain justifies keeping it.
// The block grammar is the exception: it is a little slower on well-formed markup, and `splitBlocks` says why it stays.

import { parse as parseGrammar } from '@wordpress/block-serialization-default-parser';
import { selectAll } from 'hast-util-select';
import { parseFragment } from 'parse5';
import { type RawBlock, splitBlocks } from '../../src/blocks/markup/grammar.ts';
import { parseMarkupElement } from '../../src/html/html-element.ts';
import { parseWithOffsets } from '../../src/html/parse.ts';
import { editTags } from '../../src/html/tag.ts';
import { parseTidyHtml } from '../../src/html/tidy-parser.ts';
import { openEntries, timeRounds } from '../entries.ts';
import { exportFor } from '../export.ts';
import { type Bench, type Row, timesAsFast } from '../measure.ts';

/** Some of those in core's block.json. */
const SELECTORS = ['img', 'figure > a', 'a:not([download])', 'td,th', '.blocks-gallery-caption'];

function ownHtmlIn(block: RawBlock | string): string[] {
	return typeof block === 'string' ? [] : [block.innerContent.join(''), ...block.innerBlocks.flatMap(ownHtmlIn)];
}

async function compare<Input>(
	inputs: readonly Input[],
	[measure, ours]: [string, (input: Input) => unknown],
	[beside, theirs]: [string, (input: Input) => unknown],
): Promise<Row> {
	const best = async (read: typeof ours): Promise<number> =>
		Math.min(...(await timeRounds(7, () => inputs.forEach(read))));
	const [ourTime, theirTime] = [await best(ours), await best(theirs)];
	const shown = (seconds: number): string => `${(seconds * 1000).toFixed(1)} ms`;
	return { measure, ours: shown(ourTime), beside, theirs: shown(theirTime), ...timesAsFast(ourTime, theirTime) };
}

/** Each reader of our own, beside the library that its tests hold it to. */
export default async function fastPaths(bench: Bench): Promise<Row[]> {
	const entries = (await openEntries(bench, await exportFor(bench, 100))).list.map(({ markup }) => markup);
	const blocks = entries.flatMap(splitBlocks).flatMap(ownHtmlIn);
	const grammar = (measure: string, inputs: string[]): Promise<Row> =>
		compare(inputs, [measure, splitBlocks], ["WordPress's grammar parser", parseGrammar]);
	return [
		await compare(
			entries,
			['Tidy HTML to a tree', (html) => parseTidyHtml(html) ?? parseFragment(html)],
			['parse5', (html) => parseFragment(html)],
		),
		await compare(
			blocks,
			["A block's HTML with offsets", (html) => parseTidyHtml(html, true) ?? parseWithOffsets(html)],
			['parse5', (html) => parseWithOffsets(html)],
		),
		await compare(
			blocks.map((html) => parseMarkupElement(html)),
			['Selectors', (root) => SELECTORS.map((it) => root.selectAll(it))],
			['hast-util-select', ({ node }) => SELECTORS.map((it) => selectAll(it, node))],
		),
		await compare(
			entries,
			['Each tag and its attributes', (html) => editTags(html, (tag) => tag.get('class'))],
			['parse5', (html) => parseFragment(html)],
		),
		await grammar('Block comments', entries),
		await grammar('5,000 block comments whose JSON does not end', ['<!-- wp:group {"a":1 /-->'.repeat(5000)]),
	];
}
