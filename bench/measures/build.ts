// Times the whole `astro build` of 5,000 posts in the built-in layout, as the median of three. The site has 14,060
// pages and 310 feeds, and no images, redirects or search. The peer is Astro alone, which writes the same finished
// pages with `set:html`, and no feeds.
//
// The warm build misses its target because about 1.3 s pass before Astro's first page: loading the package, hashing the
// export, and making the site and its routes. The main thread then checks each cached record, and writes the feeds. The
// incremental build misses its target because Astro needs every page's key first, so all records are checked, in 0.65
// s. Loading takes as long again.

import { join } from 'node:path';
import { astroProject, ourConfig, PLAIN, plainConfig } from '../astro-project.ts';
import { writeCorpus } from '../corpus.ts';
import { exportFor } from '../export.ts';
import { type Bench, medians, type Row, skipped, timedRow } from '../measure.ts';

const POSTS = 5000;
const EDITED = "One post edited, with Astro's incremental build";

export default async function (bench: Bench): Promise<Row[]> {
	const posts = bench.posts ?? POSTS;
	const source = await exportFor(bench, POSTS);
	const [ours, plain] = [astroProject(bench.folder, 'ours'), astroProject(bench.folder, 'plain')];
	ours.write(ourConfig(source));
	const [cold = 0, warm = 0, theirs = 0] = await medians(async (number) => {
		ours.clearCache();
		const builds = [await ours.build(), await ours.build()];
		if (number === 1) plain.write(plainConfig(ours));
		return [...builds, await plain.build()].map((built) => built.seconds);
	});
	const what = bench.export ? 'the export' : `${posts.toLocaleString('en')} posts`;
	const rows = [
		timedRow(`Cold build of ${what}, images off`, cold, PLAIN, theirs, 1.5),
		timedRow('The same, warm', warm, PLAIN, theirs, 1.2),
	];
	const beside = "Astro's incremental build of those pages";
	if (bench.export) return [...rows, skipped(EDITED, beside, 'It edits only the generated export.')];

	const buildBoth = async (): Promise<number[]> => {
		const built = await ours.build();
		plain.write(plainConfig(ours, true));
		return [built.seconds, (await plain.build()).seconds];
	};
	const edited = join(bench.folder, 'corpus.xml');
	ours.write(ourConfig(edited, true));
	await buildBoth();
	const [after = 0, theirsAfter = 0] = await medians(async (number) => {
		await writeCorpus(edited, { posts, edited: number % 2 === 1 ? Math.ceil(posts / 2) : undefined });
		return buildBoth();
	});
	return [...rows, timedRow(EDITED, after, beside, theirsAfter, 1.15)];
}
