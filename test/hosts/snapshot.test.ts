import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createOwnPaths, type OwnRoute } from '../../integration/project/own-paths.ts';
import { answer, type Call } from '../../integration/publish/host.ts';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { answerFromSnapshot } from '../../integration/runtime/snapshot/answerer.ts';
import { Tables } from '../../integration/runtime/snapshot/tables.ts';
import type { OnDemandUse } from '../../integration/server/on-demand-use.ts';
import { snapshotKey, writeSnapshot } from '../../integration/server/snapshot/index.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { hashOf } from '../../src/values/hash.ts';
import { paragraph } from '../integration/sample-site.ts';
import { harbourSite, LIGHTHOUSE } from '../integration/themed-site.ts';
import { trilingualSite } from '../site/trilingual.ts';
import { readFiles } from '../support/astro.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';
import { route } from './routes.ts';

const TITLE = '<!-- wp:post-title /-->';
const USE: OnDemandUse = {
	...{ hasQueries: true, hasContent: true, hasThemeLayout: true, hasAnyPart: true, hasAnyImage: false },
	...{ parts: new Set(), images: new Set(), markup: new Map([[TITLE, true]]) },
	...{ withAnyMarkup: [], withNodeOnly: [], isInMiddleware: false },
};

async function snapshotOf(site: SourceSite, options = {}, use: Partial<OnDemandUse> = {}, routes: OwnRoute[] = []) {
	const project = testProject(temporaryFolder(), site, { network: 'none', theme: LIGHTHOUSE, ...options });
	const adapter = { name: 'given', load: () => site };
	const publication = new Publication(
		await openSite({ ...project, adapter: () => adapter, ownPaths: createOwnPaths(() => routes, project.root) }),
	);
	const [folder, key] = [temporaryFolder(), snapshotKey(publication)];
	await writeSnapshot(publication, { ...USE, ...use }, { folder, key, routes });
	const read: string[] = [];
	const answerer = answerFromSnapshot(
		new Tables(async (name) => {
			read.push(name);
			return readFileSync(join(folder, name));
		}, key),
	);
	const ask = (method: string, ...input: unknown[]): Promise<any> => answerer({ method, input } as Call);
	return {
		...{ folder, read, ask },
		/** The engine's answers are the expected ones. */
		async expectSame(...calls: [string, ...unknown[]][]) {
			for (const [method, ...input] of calls) {
				const expected = JSON.stringify(await answer(publication, { method, input } as Call));
				expect(await ask(method, ...input), `${method} ${input}`).toEqual(expected && JSON.parse(expected));
			}
		},
	};
}

describe('a snapshot answers as the engine does', () => {
	test.each(['/', '/blog/'])('under %s', async (base) => {
		const { expectSame } = await snapshotOf(harbourSite(), { pages: { base } }, {}, [route('/[...rest]')]);
		await expectSame(
			['entries', { terms: { category: ['news'] }, offset: 1 }],
			['findEntry', { path: `${base}parts/2/` }],
			['findEntry', { slug: 'draft' }],
			...[['terms', 'category'], ['authors'], ['adjacent', 3], ['related', 1], ['chrome']].map((it) => it as [string]),
			['content', 3],
			['content', 3, `${base}parts/2/`],
			['markup', TITLE, 2],
			['markup', TITLE],
			...['/', '/shop/', '/about', '/any/thing/', `${base}about/`, `${base}category/news/`].flatMap((path): any[] => [
				['around', path, `"Bob's" -- $& <b>`],
				['around', path, ''],
				['part', 'header', path],
				['part', 'footer', path],
			]),
		);
	});

	test('in each language', async () => {
		const { expectSame, ask } = await snapshotOf(trilingualSite(), {}, {}, [route('/[lang]/shop')]);
		await expectSame(
			['entries', { language: 'fr' }],
			['chrome', 'fr'],
			['around', '/fr/shop/', `L'"été"`],
			['part', 'header', '/ar/shop/'],
		);
		await expect(ask('chrome', 'de')).rejects.toThrow('no language "de"');
	});

	test('with a borrowed frame', async () => {
		const html = `<html lang="en"><head><title>Own | Harbour</title></head><body class="home"><header><ul>
			<li class="menu-item"><a href="https://cms.example/shop/">Shop</a></li></ul></header><main>Text</main><footer>Foot</footer></body></html>`;
		const get = async (url: string) => ({ url, digest: hashOf(html), type: '', body: () => Buffer.from(html) });
		const publicSite = { page: get, file: get, notFoundPage: () => get('https://cms.example/404/') };
		const site = { ...harbourSite(), publicSite };
		const { expectSame } = await snapshotOf(site, { theme: undefined }, {}, [route('/[name]')]);
		await expectSame(['around', '/shop/', "Bob's"], ['around', '/other/', "Bob's"], ['part', 'footer', '/other/']);
	});
});

test('a snapshot has only what is public, is unreadable without its key, and is the same in each build', async () => {
	const site = harbourSite();
	const cached = { ...site, entries: site.entries.map((it) => Object.fromEntries(Object.entries(it).reverse())) };
	const [first, second] = [await snapshotOf(site), await snapshotOf(cached as SourceSite)];
	expect(readFiles(first.folder)).toEqual(readFiles(second.folder));
	for (const id of [6, 7]) await expect(first.ask('content', id)).rejects.toThrow('No published entry');
	const stranger = new Tables(async (name) => readFileSync(join(first.folder, name)), '0'.repeat(32));
	await expect(stranger.get('site', 'about')).rejects.toThrow();
});

test('a request reads only the parts that it needs, each once', async () => {
	const entries = Array.from({ length: 60 }, (_, index) => ({
		...{ id: index + 1, slug: `post-${index}`, date: `${2000 + index}-01-01T00:00:00` },
		...{ content: paragraph(`${index} `.repeat(9000)), meta: { long: 'x'.repeat(30_000) } },
	}));
	const use = { hasThemeLayout: false, hasAnyPart: false, markup: new Map() };
	const { ask, read, folder } = await snapshotOf({ entries }, {}, use);
	expect(readdirSync(folder)).toEqual(expect.arrayContaining(['content-2.bin', 'entries-2.bin']));
	expect(await ask('entries', { offset: 20, limit: 10 })).toHaveLength(10);
	expect((await ask('content', 60)).segments[0]).toContain('59 59');
	expect(read).toEqual(
		['entries-index', 'entries-0', 'entries-1', 'content-index', 'content-0'].map((it) => `${it}.bin`),
	);
});
