// Parses 300 posts and reads every attribute, beside the block editor's `parse` on jsdom, and takes each side's best
// round.

import { type Block, parseBlocks } from '../../src/block-api/index.ts';
import { openEntries, roundsFor, timeRounds } from '../entries.ts';
import { exportFor } from '../export.ts';
import { type Bench, type Row, speed, timesAsFast } from '../measure.ts';
import { loadEditor } from '../peers/editor.ts';
import { staticFiles } from '../wordpress/native.ts';

/** Attributes are worked out when first read, and the editor works out all of them. */
function countAttributes(blocks: readonly Block[]): number {
	let count = 0;
	for (const { attributes, innerBlocks } of blocks) {
		count += Object.keys(attributes).length + countAttributes(innerBlocks);
	}
	return count;
}

export default async function parse(bench: Bench): Promise<Row[]> {
	const entries = await openEntries(bench, await exportFor(bench, 300));
	const best = async (rounds: number, read: (markup: string) => unknown): Promise<number> => {
		const times = await timeRounds(rounds, () => {
			for (const { markup } of entries.list) read(markup);
		});
		return Math.min(...times);
	};
	const ours = await best(roundsFor(entries), (markup) => countAttributes(parseBlocks(markup)));
	const theirs = await best(3, await loadEditor(await staticFiles(bench)));
	return [
		{
			measure: 'parseBlocks, every attribute read',
			ours: speed(entries.bytes, ours),
			beside: "the editor's parse",
			theirs: speed(entries.bytes, theirs),
			...timesAsFast(ours, theirs, 40),
			note: `each side's best round over ${entries.list.length} entries. The editor runs on jsdom, and also validates each block against its save function.`,
		},
	];
}
