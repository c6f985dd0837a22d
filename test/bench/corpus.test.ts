import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { type CorpusOptions, writeCorpus } from '../../bench/corpus.ts';
import { keptWords } from '../../bench/kept-text.ts';
import { wxr } from '../../content-adapters/index.ts';
import { temporaryFolder, testEngine } from '../support/engine.ts';
import { loadIn } from '../support/export.ts';

async function corpus(options: CorpusOptions) {
	const folder = temporaryFolder();
	const file = join(folder, 'corpus.xml');
	await writeCorpus(file, options);
	return { text: readFileSync(file, 'utf8'), load: () => loadIn(folder, wxr(file)) };
}

describe("the benchmark's corpus", () => {
	it('depends on its seed alone', async () => {
		const [one, again, other] = await Promise.all([1, 1, 2].map((seed) => corpus({ posts: 20, seed })));
		expect(again!.text).toBe(one!.text);
		expect(other!.text).not.toBe(one!.text);
	});

	it('differs in one post when one is edited', async () => {
		const before = (await (await corpus({ posts: 20 })).load()).entries;
		const after = (await (await corpus({ posts: 20, edited: 7 })).load()).entries;
		const changed = after.filter((entry, index) => JSON.stringify(entry) !== JSON.stringify(before[index]));
		expect(changed.map(({ id }) => id)).toEqual([7]);
	});

	it('has posts that render with no invalid block, dead link or missing pattern', async () => {
		const { site, renderEntry } = await testEngine(await (await corpus({ posts: 100 })).load(), { images: false });
		const { posts } = site.query({ type: 'any' });
		expect(posts).toHaveLength(100);
		for (const { id } of posts) expect((await renderEntry(id)).diagnostics).toEqual([]);
	});
});

describe('the share of the text that a converter keeps', () => {
	it('counts each saved word as often as it occurs, in HTML or in data', () => {
		const markup = '<!-- wp:paragraph --><p>One <em>two</em> two [gallery ids="1"]</p><!-- /wp:paragraph -->';
		expect(keptWords(markup, '<p>One two</p><p>two</p>')).toEqual({ kept: 3, all: 3 });
		expect(keptWords(markup, [{ children: [{ text: 'two' }] }])).toEqual({ kept: 1, all: 3 });
	});
});
