// Renders 1,000 posts from markup to sanitised HTML and CSS with no cache, beside WordPress's `the_content` on PHP with
// opcache, and takes each side's best round. It needs `php`. The manual's figures are with `--wordpress` naming
// WordPress 7.1 in place of the tests' 6.5.5, and the second with `--export` naming the block posts of its theme test
// data. In a first round, before either side's code is warm, we are 3.4 and 2.0 times as fast.
//
// It misses its target most on the generated posts, which are mainly prose and give WordPress little to do. Our profile
// is flat, with no function above 4%: the passes on the tree take 27%, rendering 16%, parsing blocks 14%, and
// rewriting, typography and image tags 6 to 7% each.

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
