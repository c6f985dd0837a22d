import { lackOfPhp } from '../../test/wordpress/system-php.ts';
import { openEntries, roundsFor, timeRendering } from '../entries.ts';
import { exportFor } from '../export.ts';
import { type Bench, type Row, skipped, speed, timesAsFast } from '../measure.ts';
import { installWordPress } from '../wordpress/native.ts';

const MEASURE = 'Markup to finished HTML and CSS';

/** The engine on one thread, with sanitising, beside WordPress's filters on the same entries and theme. */
export default async function content(bench: Bench): Promise<Row[]> {
	const lack = lackOfPhp();
	if (lack) return [skipped(MEASURE, "WordPress's the_content", lack)];
	const file = await exportFor(bench, 1000);
	const wordpress = await installWordPress(bench, file);
	const entries = await openEntries(bench, file, wordpress.theme);
	const ours = await timeRendering(entries);
	const ids = entries.list.map(({ post }) => post.id);
	const { version, php, seconds: theirs } = wordpress.timeContent(ids, Math.min(roundsFor(entries), 20));
	const [ourBest, theirBest] = [Math.min(...ours), Math.min(...theirs)];
	const [ourFirst, theirFirst] = [ours, theirs].map(([first = 0]) => speed(entries.bytes, first));
	return [
		{
			measure: MEASURE,
			ours: speed(entries.bytes, ourBest),
			beside: `the_content of WordPress ${version}`,
			theirs: speed(entries.bytes, theirBest),
			...timesAsFast(ourBest, theirBest, 10),
			note: `each side's best round over ${ids.length} entries, on PHP ${php} with opcache. In the first round, before either has warm code, indexes or records, we did ${ourFirst} and WordPress ${theirFirst}.`,
		},
	];
}
