import { readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { readRecord, writeRecord } from '../../src/cache/record.ts';
import { sweepCache } from '../../src/cache/sweep.ts';
import { img, photo, serveUploads } from '../optimize/images/support.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

const DAY = 86_400_000;

/** A site whose post `a` shows `a.jpg`, and so on. */
async function setUp() {
	const colours = { 'a.jpg': 'red', 'b.jpg': 'lime', 'c.jpg': 'blue' };
	const files = await Promise.all(Object.entries(colours).map(async ([name, it]) => [name, await photo(60, 40, it)]));
	const server = await serveUploads(Object.fromEntries(files));
	const root = temporaryFolder();
	const cacheDir = join(root, 'cache');

	async function build(slugs: string, options = {}) {
		const entries = [...slugs].map((slug) => ({
			id: slug.charCodeAt(0),
			slug,
			content: img(`${slug}.jpg`).replace('~/', server.url('')),
		}));
		const site = { settings: { home: server.origin }, entries };
		const project = { ...testProject(root, site, { network: 'source', ...options }), info: expect.unreachable };
		const publication = new Publication(await openSite(project));
		for (const { route } of await publication.routes()) await publication.page(route);
		for (const name of publication.assets) await publication.open.environment.assets.ensure(name);
		publication.rendered.cache.save();
		publication.rendered.cache.close();
		sweepCache(project);
	}

	const names = () => readdirSync(cacheDir, { recursive: true, encoding: 'utf8' });
	/** Makes all that is in the cache older. */
	function wait(days: number) {
		const record = join(cacheDir, 'swept.json');
		writeRecord(record, 1, [Number(readRecord(record, 1).values[0]) - days * DAY]);
		for (const file of names().map((name) => join(cacheDir, name))) {
			const time = new Date(statSync(file).mtimeMs - days * DAY);
			utimesSync(file, time, time);
		}
	}
	const count = (pattern: RegExp) => names().filter((name) => pattern.test(name)).length;
	const times = () => names().flatMap((name) => (name.endsWith('.webp') ? statSync(join(cacheDir, name)).mtimeMs : []));
	return { server, build, wait, times, held: () => ({ originals: count(/originals./), encoded: count(/\.webp$/) }) };
}

test('an image that no page shows leaves the cache at the second sweep, and one in use is never fetched again', async () => {
	const { server, build, wait, held } = await setUp();
	await build('ab');
	wait(31);
	await build('a');
	expect(held()).toEqual({ originals: 2, encoded: 2 });
	wait(29);
	await build('a');
	expect(held()).toEqual({ originals: 2, encoded: 2 });
	wait(2);
	await build('a');
	expect(held()).toEqual({ originals: 1, encoded: 1 });
	await build('a');
	expect(server.requests.sort()).toEqual(['a.jpg', 'b.jpg']);
});

test('a second build on the same day leaves an encoded file as it is', async () => {
	const { build, wait, times } = await setUp();
	await build('a');
	wait(0.5);
	const before = times();
	await build('a');
	expect([before.length, times()]).toEqual([1, before]);
});

test('parts that share a cache keep all their files, however seldom they are built', async () => {
	const { build, wait, held } = await setUp();
	for (let round = 0; round < 3; round++) {
		for (const part of 'abc') {
			await build(part);
			if (round > 0) expect(held()).toEqual({ originals: 3, encoded: 3 });
		}
		wait(365);
	}
});

test("originals stay with network: 'none', which could not fetch them again", async () => {
	const { build, wait, held } = await setUp();
	await build('ab');
	for (let round = 0; round < 2; round++) {
		wait(31);
		await build('a', { network: 'none' });
	}
	expect(held()).toEqual({ originals: 2, encoded: 1 });
});
