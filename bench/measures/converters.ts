// Converts 1,000 posts on one thread with no cache, with the engine and with other packages, and takes each side's best
// round.

import { type Entries, openEntries, roundsFor, timeRendering, timeRounds } from '../entries.ts';
import { exportFor } from '../export.ts';
import { keptWords } from '../kept-text.ts';
import { type Bench, type Row, speed, timesAsFast } from '../measure.ts';
import { type Converter, loadConverters } from '../peers/converters.ts';

async function shareKept({ list }: Entries, convert: (markup: string, id: number) => unknown): Promise<string> {
	const sum = { kept: 0, all: 0 };
	for (const { markup, post } of list) {
		const { kept, all } = keptWords(markup, await convert(markup, post.id));
		sum.kept += kept;
		sum.all += all;
	}
	return `${(Math.floor((1000 * sum.kept) / sum.all) / 10).toFixed(1)}% of the text`;
}

/** An entry that makes a converter throw keeps none of its text. */
function orNothing({ convert }: Converter): Converter['convert'] {
	return (markup) => {
		try {
			return convert(markup);
		} catch {
			return '';
		}
	};
}

/** Other converters of block markup. They do less, so the share of the saved words that each keeps is shown too. */
export default async function converters(bench: Bench): Promise<Row[]> {
	const entries = await openEntries(bench, await exportFor(bench, 1000));
	const ours = Math.min(...(await timeRendering(entries)));
	const ourShare = await shareKept(entries, async (markup, id) => (await entries.render(markup, id)).html);
	const rows: Row[] = [];
	for (const converter of await loadConverters()) {
		const convert = orNothing(converter);
		const times = await timeRounds(roundsFor(entries), () => {
			for (const { markup } of entries.list) convert(markup);
		});
		const theirs = Math.min(...times);
		rows.push({
			measure: 'Markup to finished HTML and CSS',
			ours: `${speed(entries.bytes, ours)}, ${ourShare}`,
			beside: converter.name,
			theirs: `${speed(entries.bytes, theirs)}, ${await shareKept(entries, convert)}`,
			...timesAsFast(ours, theirs),
		});
	}
	return rows;
}
