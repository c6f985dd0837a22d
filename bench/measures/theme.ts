import { appendFileSync, cpSync, existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { astroProject, ourConfig, REPOSITORY } from '../astro-project.ts';
import { exportFor } from '../export.ts';
import { type Bench, medians, type Row, skipped, timedRow } from '../measure.ts';

const POSTS = 5000;
const BUILT_IN = 'the same build with the built-in layout';
const EDITED = 'Entries rendered again after an edit of the footer';
const MOST = 1.3;

export default async function (bench: Bench): Promise<Row[]> {
	const source = await exportFor(bench, POSTS);
	const given = bench.theme ?? join(REPOSITORY, 'test/themes/lighthouse');
	const theme = join(bench.folder, basename(given));
	cpSync(given, theme, { recursive: true });
	const [themed, builtIn] = [astroProject(bench.folder, 'themed'), astroProject(bench.folder, 'built-in')];
	themed.write(ourConfig(source, false, { theme, layout: 'theme' }));
	builtIn.write(ourConfig(source, false, { theme }));
	const [cold = 0, warm = 0, theirsCold = 0, theirsWarm = 0] = await medians(async () => {
		const times: number[] = [];
		for (const project of [themed, builtIn]) {
			project.clearCache();
			times.push((await project.build()).seconds, (await project.build()).seconds);
		}
		return times;
	});
	const what = bench.export ? 'the export' : `${(bench.posts ?? POSTS).toLocaleString('en')} posts`;
	const rows = [
		timedRow(`Cold build of ${what} under ${basename(given)}`, cold, BUILT_IN, theirsCold, MOST),
		timedRow('The same, warm', warm, BUILT_IN, theirsWarm, MOST),
	];
	const footer = join(theme, 'parts/footer.html');
	if (!existsSync(footer)) return [...rows, skipped(EDITED, '', 'The theme has no parts/footer.html.')];
	appendFileSync(footer, '<!-- wp:paragraph --><p>Edited.</p><!-- /wp:paragraph -->');
	const { log } = await themed.build();
	const ours = /Of the entries, ([\d,]+) had to be rendered/.exec(log)?.[1] ?? 'all';
	return [...rows, { measure: EDITED, ours, beside: '', theirs: '', ratio: '', target: '0', isMet: ours === '0' }];
}
