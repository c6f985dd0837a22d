import { wxr } from '../content-adapters/index.ts';
import type { Post } from '../src/site/model.ts';
import { testEngine } from '../test/support/engine.ts';
import { loadIn } from '../test/support/export.ts';
import { type Bench, time } from './measure.ts';

export interface Entries {
	list: { post: Post; markup: string }[];
	/** Of all their markup. */
	bytes: number;
	/** The entry's finished HTML. */
	render(markup: string, id: number): Promise<{ html: string }>;
}

/** An export's public entries, and the engine with its defaults, but with no images to encode and no network. */
export async function openEntries(bench: Bench, file: string, theme?: string): Promise<Entries> {
	const { site, render } = await testEngine(await loadIn(bench.folder, wxr(file)), { theme, images: false });
	const list = site.query({ type: 'any' }).posts.map((post) => ({ post, markup: site.content(post.id) }));
	const bytes = list.reduce((sum, { markup }) => sum + Buffer.byteLength(markup), 0);
	if (bytes === 0) throw new Error(`${file} has no public content to measure.`);
	return { list, bytes, render };
}

/** Enough rounds over the entries to pass 30 MB, so that a small export is measured as well as a large one. */
export function roundsFor({ bytes }: Entries): number {
	return Math.min(Math.max(Math.ceil(30e6 / bytes), 3), 200);
}

/** The seconds of each round. */
export async function timeRounds(rounds: number, work: () => unknown): Promise<number[]> {
	const times: number[] = [];
	while (times.length < rounds) times.push(await time(work));
	return times;
}

export function timeRendering(entries: Entries): Promise<number[]> {
	return timeRounds(roundsFor(entries), async () => {
		for (const { post, markup } of entries.list) await entries.render(markup, post.id);
	});
}
