import { expect, test } from 'vitest';
import { Entries } from '../../integration/publish/entries.ts';
import { openSite } from '../../integration/publish/project.ts';
import { Recent } from '../../src/values/recent.ts';
import { paragraph } from '../support/content.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

test('a map of recent values keeps what is in use, and forgets the rest', () => {
	const made: number[] = [];
	const recent = new Recent<number, number>(2);
	for (const key of [1, 2, 3, 1, 4, 1, 5, 1, 2]) recent.get(key, () => made.push(key));
	expect(made).toEqual([1, 2, 3, 4, 5, 2]);
});

test("a large site's records leave memory, and come back as they were, once the cache is saved too", async () => {
	const ids = Array.from({ length: 6500 }, (_, index) => index + 1);
	const site = { entries: ids.map((id) => ({ id, slug: `post-${id}`, content: paragraph(`Text ${id}.`) })) };
	const root = temporaryFolder();
	for (const build of ['cold', 'warm']) {
		const open = await openSite(testProject(root, site, { network: 'none' }));
		const entries = new Entries(open);
		const recordsOf = (id: number) =>
			Promise.all([entries.summary(open.engine.site.post(id)!), entries.pages(open.engine.site.post(id)!)]);
		const first = await recordsOf(1);
		// The warm build leaves half of the records unused, so its file is written anew.
		for (const id of ids.slice(1, build === 'cold' ? 4500 : 2200)) await recordsOf(id);
		entries.cache.save();
		const [summary, pages] = await recordsOf(1);
		expect(pages).not.toBe(first[1]);
		expect([summary, pages]).toEqual(first);
		expect([entries.readSummary(summary).excerpt, entries.readContent(pages, 0).segments.join()]).toEqual([
			'Text 1.',
			expect.stringContaining('Text 1.'),
		]);
		expect(open.report.blocks()[0]?.count).toBe(entries.count);
		entries.cache.close();
	}
});
