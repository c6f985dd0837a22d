import { join } from 'node:path';
import { writeCorpus } from './corpus.ts';
import type { Bench } from './measure.ts';

/** The path of the export to measure on: the user's, or a generated one of `--posts` posts, by default `posts`. */
export async function exportFor(bench: Bench, posts: number, hasSeo = false): Promise<string> {
	if (bench.export) return bench.export;
	const file = join(bench.folder, 'corpus.xml');
	await writeCorpus(file, { posts: bench.posts ?? posts, hasSeo });
	return file;
}
