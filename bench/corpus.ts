import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { xmlExport } from '../test/support/export.ts';
import { Plan } from './corpus/plan.ts';
import { records } from './corpus/records.ts';

export interface CorpusOptions {
	posts: number;
	seed?: number;
	/** The id, from 1 to `posts`, of a post that gets one more paragraph. Nothing else differs. */
	edited?: number;
	/** Each post has Yoast SEO's fields. Nothing else differs. */
	hasSeo?: boolean;
}

/** Writes a WordPress export of generated posts. The same options give the same bytes. */
export async function writeCorpus(file: string, { posts, seed = 1, edited, hasSeo }: CorpusOptions): Promise<void> {
	const [start = '', end = ''] = xmlExport('\0').split('\0');
	function* text(): Generator<string> {
		yield start;
		yield* records(new Plan(posts, seed), edited, hasSeo);
		yield end;
	}
	await pipeline(text, createWriteStream(file));
}
