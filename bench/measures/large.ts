// One cold build of 50,000 posts, beside our own of 5,000 with a worker thread (13.5 s) and without one (20.3 s).
//
// It misses the target for time because it gets no worker, which would add over 400 MB, and because above 10,000
// entries V8 is made to collect sooner, which takes over a tenth of the time. It misses the target for memory because
// about 410 MB is in use, mostly the source's records, the site and Astro's routes, and another 320 MB is outside the
// heap.

import { join } from 'node:path';
import { astroProject, type Built, ourConfig } from '../astro-project.ts';
import { writeCorpus } from '../corpus.ts';
import { type Bench, type Row, timedRow } from '../measure.ts';

const MOST_MEMORY = 8e8;

const megabytes = ({ peak }: Built): string => `${Math.round(peak / 1e6)} MB`;

export default async function ({ folder, posts = 5000 }: Bench): Promise<Row[]> {
	async function build(count: number, env?: Record<string, string>): Promise<Built> {
		const source = join(folder, `${count}.xml`);
		await writeCorpus(source, { posts: count });
		const project = astroProject(folder, env ? 'alone' : String(count));
		project.write(ourConfig(source));
		return project.build([], env);
	}
	// A site of that size gets no worker, so only a build with none shows whether time grows with the number of posts.
	const [small, alone] = [await build(posts), await build(posts, { ASTRO_GUTENBERG_THREADS: '0' })];
	const large = await build(posts * 10);
	const measure = `Cold build of ${(posts * 10).toLocaleString('en')} posts`;
	const beside = `our own ${posts.toLocaleString('en')}`;
	return [
		timedRow(measure, large.seconds, beside, small.seconds, 10),
		timedRow('The same', large.seconds, `${beside} on one thread`, alone.seconds, 10),
		{
			measure: 'Its peak memory',
			ours: megabytes(large),
			beside,
			theirs: megabytes(small),
			ratio: '',
			target: 'under 800 MB',
			isMet: large.peak < MOST_MEMORY,
		},
	];
}
