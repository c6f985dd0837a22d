import { join } from 'node:path';
import { astroProject, type Built, ourConfig } from '../astro-project.ts';
import { writeCorpus } from '../corpus.ts';
import { type Bench, type Row, seconds, timesAsLong } from '../measure.ts';

const MOST_MEMORY = 8e8;

const megabytes = ({ peak }: Built): string => `${Math.round(peak / 1e6)} MB`;

export default async function ({ folder, posts = 5000 }: Bench): Promise<Row[]> {
	async function build(count: number): Promise<Built> {
		const source = join(folder, `${count}.xml`);
		await writeCorpus(source, { posts: count });
		const project = astroProject(folder, String(count));
		project.write(ourConfig(source));
		return project.build();
	}
	const [small, large] = [await build(posts), await build(posts * 10)];
	const measure = `Cold build of ${(posts * 10).toLocaleString('en')} posts`;
	const beside = `our own ${posts.toLocaleString('en')}`;
	return [
		{
			measure,
			ours: seconds(large.seconds),
			beside,
			theirs: seconds(small.seconds),
			...timesAsLong(large.seconds, small.seconds, 10),
		},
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
