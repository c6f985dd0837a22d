import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { wxr } from '../../content-adapters/wxr/index.ts';
import { loadSource } from '../../integration/publish/loaded-source.ts';
import { openSharedSource, type SharedSource, shareSource } from '../../integration/publish/shared-source.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { storedAt } from '../../src/values/stored-fields.ts';
import { temporaryFolder } from '../support/engine.ts';
import { folderWith, xmlExport, xmlItem, xmlMeta, xmlRecord } from '../support/export.ts';
import { testProject } from '../support/project.ts';

const share = (source: object, folder = temporaryFolder()) =>
	shareSource({ source: source as SourceSite, warnings: [] }, folder);

/** The source as a worker thread reads it. */
async function inWorker(shared: SharedSource | undefined): Promise<unknown> {
	const module = new URL('../../integration/publish/shared-source.ts', import.meta.url).href;
	const code = `const { parentPort, workerData } = require('node:worker_threads');
		import(${JSON.stringify(module)}).then((it) => parentPort.postMessage(it.openSharedSource(workerData)));`;
	const [source] = await once(new Worker(code, { eval: true, workerData: shared }), 'message');
	return source;
}

test.each([
	['in memory', 100],
	['on disk', 17_000_000],
])('a worker reads an amended export whose content is %s', async (_, length) => {
	const comment = xmlRecord('wp:comment', { comment_id: 1, comment_approved: 1, comment_content: 'Schön' });
	const layout = `a:1:{s:4:"text";s:2000:"${'é'.repeat(1000)}";}`;
	const root = folderWith({
		'site.xml': xmlExport(
			xmlItem({ post_id: 1, content: '[:en]Rope[:de]Tau[:]', title: '[:en]One[:de]Eins[:]' }, comment),
			xmlItem({ post_id: 2, content: `⚓${'x'.repeat(length)}` }, xmlMeta('_layout', layout), xmlMeta('z', 1)),
			...Array.from({ length: 600 }, (_, index) => xmlItem({ post_id: index + 3, content: `Post ${index}` })),
		),
	});
	const project = { ...testProject(root, { entries: [] }, {}), adapter: () => wxr('site.xml') };
	const loaded = await loadSource(project);
	const shared = shareSource(loaded, project.cacheDir) as SharedSource;
	expect(await inWorker(shared)).toStrictEqual(structuredClone(loaded.source));

	const { entries, comments = [] } = openSharedSource(shared);
	expect([...entries, ...comments].filter((it) => !storedAt(it, 'content'))).toEqual([]);
	expect(Object.keys(entries.find(({ id }) => id === 2)?.meta ?? {})).toEqual(['_layout', 'z']);
});

test("a copy keeps the values that JSON would lose, and leaves out the members that ask the source's site", async () => {
	const meta = { when: new Date(0), none: undefined, odd: [Number.NaN, -0, 1n], ...JSON.parse('{"__proto__":1}') };
	const records = {
		settings: { title: undefined },
		entries: [
			{ content: 'Half \ud83d', meta },
			{ content: '', rendering: { html: '<p>Shown</p>', lists: { 'query-1': ['<p>2</p>'] } } },
		],
		terms: [],
	};
	const shared = share({ ...records, oembed() {}, publicSite: { page() {} } });
	expect(shared?.omitted).toEqual(['oembed', 'publicSite']);
	expect(await inWorker(shared)).toStrictEqual(records);
});

test('a source with a function, an object of a class or a loop among its records is not shared', () => {
	const loop: Record<string, unknown> = {};
	loop.self = loop;
	for (const value of [() => 1, new URL('https://blog.example'), loop])
		expect(share({ entries: [{ content: '', meta: { value } }] })).toBeUndefined();
});

test('sharing leaves no file in the cache, and needs no cache that can be written', () => {
	const source = { entries: [{ content: 'x'.repeat(17_000_000) }] };
	const folder = temporaryFolder();
	share(source, folder);
	expect(readdirSync(join(folder, 'source'))).toEqual([]);
	writeFileSync(join(folder, 'file'), '');
	const [entry] = openSharedSource(share(source, join(folder, 'file')) as SharedSource).entries;
	expect(entry?.content.length).toBe(17_000_000);
});
