import { describe, expect, test } from 'vitest';
import { LanguageHosts } from '../../../content-adapters/live/connection/language-hosts.ts';
import { load, type Trial } from '../../content-adapters/live/support.ts';
import { temporaryFolder } from '../../support/engine.ts';
import { type MockOptions, type MockRecord, mockSite } from './live-mock.ts';
import { amended, EXTENSIONS } from './support.ts';

const records = (): MockRecord[] => [
	{ id: 1, route: 'posts', slug: 'ebb', language: 'en', group: 'a' },
	{ id: 2, route: 'posts', slug: 'jusant', language: 'fr', group: 'a' },
	{ id: 3, route: 'posts', slug: 'brume', language: 'fr' },
	{ id: 4, route: 'posts', slug: 'flood', language: 'en' },
	{ id: 5, route: 'posts', slug: 'swell', language: 'en' },
	{ id: 6, route: 'posts', slug: 'wind', language: 'en' },
	{ id: 7, route: 'pages', slug: 'journal', language: 'fr', hasList: true },
	{ id: 8, route: 'boats', slug: 'petrel' },
	{ id: 20, route: 'categories', slug: 'tides', language: 'en', group: 'b' },
	{ id: 21, route: 'categories', slug: 'marees', language: 'fr', group: 'b' },
];

async function sync(origin: string, trial: Trial = {}) {
	const { source, warnings } = await load(origin, { extensions: EXTENSIONS, retries: 0, ...trial });
	return { ...(await amended(source)), warnings };
}

describe.each<[MockOptions['plugin'], MockOptions['mode']]>([
	['polylang', 'folder'],
	['polylang', 'query'],
	['polylang', 'host'],
	['polylang', 'nowhere'],
	['polylang-pro', 'folder'],
	['old-polylang', 'folder'],
	['wpml', 'folder'],
	['wpml', 'query'],
	['wpml', 'host'],
])('%s with the language in: %s', (plugin, mode) => {
	test('every language is read, and again with no network', async () => {
		const { origin } = await mockSite(records(), { plugin, mode });
		const cacheDir = temporaryFolder();
		for (const network of ['source', 'none'] as const) {
			const { site, group, warnings, reports } = await sync(origin, { cacheDir, network });
			expect(site.settings.languages?.map(({ tag, settings }) => [tag, settings.title, settings.dateFormat])).toEqual([
				['en-US', 'Shore', 'F j, Y'],
				['fr-FR', 'Rivage', 'j F Y'],
			]);
			expect(group(1)).toEqual({
				'en-US': '/ebb/',
				'fr-FR': mode === 'nowhere' || mode === 'query' ? '/jusant/' : '/fr/jusant/',
			});
			expect([3, 4, 8].map((id) => site.post(id)?.language)).toEqual(['fr-FR', 'en-US', undefined]);
			expect(site.translations('term', 20)).toEqual({ 'en-US': 20, 'fr-FR': 21 });
			expect(site.content(7).match(/(?<=>)\w+(?=<\/a>)/g)).toEqual(['jusant', 'brume']);
			expect([...warnings, ...reports]).toEqual([]);
		}
	});
});

test('a translated type with nothing but the default language keeps to it', async () => {
	const { origin } = await mockSite(
		records().map((it) => (it.id === 8 ? { ...it, language: 'en' } : it)),
		{ plugin: 'polylang' },
	);
	expect((await sync(origin)).site.post(8)?.language).toBe('en-US');
});

test("only the smaller language's pages are read, and later only those that changed", async () => {
	const all = records();
	const { origin, pagesAsked } = await mockSite(all, { plugin: 'polylang' });
	const cacheDir = temporaryFolder();
	await sync(origin, { cacheDir });
	const first = pagesAsked();
	expect(first).toContain('/fr/category/marees/');
	expect(first.filter((path) => /flood|swell|tides/.test(path))).toEqual([]);
	await sync(origin, { cacheDir });
	expect(pagesAsked().filter((path) => /jusant|marees|flood/.test(path))).toEqual([]);

	// Linking two saves only the one that is open in the editor.
	Object.assign(all[2]!, { group: 'c' });
	Object.assign(all[3]!, { group: 'c', modified: '2024-04-01T00:00:00' });
	Object.assign(all[0]!, { group: undefined, modified: '2024-04-01T00:00:00' });
	const { group } = await sync(origin, { cacheDir });
	expect(group(3)).toEqual({ 'en-US': '/flood/', 'fr-FR': '/fr/brume/' });
	expect(group(2)).toEqual({});
});

test('a page that fails is reported, and asked for again', async () => {
	const { origin, down } = await mockSite(records(), { plugin: 'polylang' });
	const cacheDir = temporaryFolder();
	down.add('/fr/category/marees/');
	expect((await sync(origin, { cacheDir })).warnings).toEqual([
		expect.stringMatching(/1 of them could not be read .*marees/),
	]);
	down.clear();
	expect((await sync(origin, { cacheDir })).site.translations('term', 20)).toEqual({ 'en-US': 20, 'fr-FR': 21 });
});

test("a language's host is read under network: 'source', and gets none of the site's headers", async () => {
	const { origin, other, log } = await mockSite(records(), { plugin: 'polylang', mode: 'host' });
	const { source } = await sync(origin, { headers: { 'x-pass': 'secret' } });
	expect(await source.publicSite?.page(`${other}/jusant/`)).toMatchObject({ url: `${other}/jusant/` });
	const passes = (host: string) =>
		new Set(log.filter(({ url }) => url.origin === host).map(({ headers }) => headers['x-pass']));
	expect([passes(origin), passes(other)]).toEqual([new Set(['secret']), new Set([undefined])]);
});

test("a language's host may be private only if it is as local as the source", () => {
	const mayBePrivate = (source: string, home: string): boolean => {
		const hosts = new LanguageHosts(new URL(source));
		hosts.add([{ home }]);
		return hosts.mayBePrivate(new URL(home));
	};
	expect(mayBePrivate('https://www.shore.test', 'https://fr.shore.test/')).toBe(true);
	expect(mayBePrivate('http://localhost:8000', 'http://fr.localhost:8000/')).toBe(true);
	expect(mayBePrivate('https://shore.example', 'http://127.0.0.1/')).toBe(false);
	expect(mayBePrivate('http://localhost:8000', 'https://rivage.example/')).toBe(false);
});

test("qTranslate's other languages are read at their roots, less the notices of what they lack", async () => {
	const posts: MockRecord[] = [
		{ id: 1, route: 'posts', slug: 'ebb' },
		{ id: 2, route: 'posts', slug: 'brume', language: 'fr' },
		{ id: 3, route: 'posts', slug: 'wind', language: 'en' },
	];
	const { origin } = await mockSite(posts, { plugin: 'qtranslate' });
	const cacheDir = temporaryFolder();
	for (const network of ['source', 'source', 'none'] as const) {
		const { site } = await sync(origin, { cacheDir, network });
		expect(
			site
				.entryPages()
				.map(({ id, path }) => `${path} ${site.content(id)}`)
				.sort(),
		).toEqual([
			'/ebb/ <p>ebb in en</p>',
			'/fr/brume/ <p>brume in fr</p>',
			'/fr/ebb/ <p>ebb in fr</p>',
			'/wind/ <p>wind in en</p>',
		]);
	}
});

test('a site with no language plugin is asked nothing more', async () => {
	const { origin, log } = await mockSite(
		records().map(({ language, group, ...record }) => record),
		{},
	);
	const requests = async (extensions: Trial['extensions']) => {
		await load(origin, { extensions });
		return log
			.splice(0)
			.map(({ url }) => url.href.replace(/&?_=\d+/, ''))
			.sort();
	};
	expect(await requests(EXTENSIONS)).toEqual(await requests([]));
});

test("WPML's default language and roots come from the links where the pages are closed", async () => {
	const { origin, down } = await mockSite(records(), { plugin: 'wpml', mode: 'query' });
	down.add('*');
	const { roots, site, warnings } = await sync(origin);
	expect(roots).toEqual([`en ${origin}/`, `fr ${origin}/?lang=fr`]);
	expect(site.post(3)?.path).toBe('/brume/');
	expect(warnings).toContainEqual(expect.stringContaining('translate each other'));
});

test('a language of WPML that lists nothing is reported', async () => {
	const { origin } = await mockSite(
		records().filter(({ language }) => language !== 'fr'),
		{ plugin: 'wpml' },
	);
	expect((await sync(origin)).warnings).toEqual([
		expect.stringContaining('the language Français, but the REST API lists no entry'),
	]);
});
