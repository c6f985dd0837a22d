import { afterEach, beforeEach, describe, expect, type MockInstance, test, vi } from 'vitest';
import { getAdjacent, getAuthors, getEntries, getEntry, getRelated, getTerms } from '../../integration/content.ts';
import { answer, type Call } from '../../integration/publish/host.ts';
import { serve } from '../../integration/runtime/bridge.ts';
import { post, publish, shore } from './site.ts';

let stop = () => {};
let warn: MockInstance;
async function use(...input: Parameters<typeof publish>) {
	const publication = await publish(...input);
	stop();
	// Calls cross threads and processes.
	stop = serve((call) => answer(publication, JSON.parse(JSON.stringify(call)) as Call));
	return publication;
}
beforeEach(async () => {
	warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
	await use();
});
afterEach(() => {
	stop();
	warn.mockRestore();
});

const idsOf = (items: { id: number }[]) => items.map(({ id }) => id);
const found = async (filter: object) => idsOf(await getEntries(filter));
const warnings = () =>
	warn.mock.calls.map(([text]) => text.replace(/^.*?gutenberg\] |\n {2}Docs: .*#unknown-in-query$/g, ''));

describe('getEntries', () => {
	test.each<[object, number[]]>([
		[{}, [20, 13, 12, 11, 10, 7, 6, 3, 2, 1]],
		[{ type: ['event', 'page'], limit: 2 }, [20, 13]],
		[{ terms: { category: ['news'] } }, [20, 7, 6, 2, 1]],
		[{ type: 'post', terms: { category: 'local' } }, [2]],
		[{ terms: { category: [102, 'nature'] } }, [20, 3, 2]],
		[{ terms: { category: 'News', post_tag: ['潮'] } }, [6, 1]],
		[{ terms: { post_tag: '%E6%BD%AE', category: undefined } }, [6, 1]],
		[{ terms: { post_tag: '111' } }, [3]],
		[{ terms: { post_tag: '112' } }, [6, 1]],
		[{ terms: { post_tag: 101 } }, []],
		[{ terms: { post_tag: [] } }, []],
		[{ terms: [] }, []],
		[{ author: 2 }, [2]],
		[{ type: 'post', author: ['desk'] }, [7, 6, 3, 1]],
		[{ parent: 10 }, [12, 11]],
		[{ parent: 'about' }, [12, 11]],
		[{ parent: '/about/' }, [12, 11]],
		[{ type: 'page', parent: 0 }, [13, 10]],
		[{ type: 'page', parent: null }, [13, 10]],
		[{ include: [1, 4, 5, 30, '6', 'neap', 999] }, [7, 6, 1]],
		[{ include: [2, 7, 1, 2], orderBy: 'include' }, [2, 7, 1]],
		[{ include: [] }, []],
		[{ type: 'post', exclude: [7, 'flood'], offset: 1, limit: 2 }, [3, 1]],
		[{ type: 'post', order: 'ASC', offset: 3 }, [6, 7]],
		[{ type: 'post', orderBy: 'title', order: 'asc' }, [1, 2, 7, 6, 3]],
		[{ type: 'post', orderBy: 'modified', limit: 2 }, [1, 7]],
		[{ type: 'page', orderBy: 'menuOrder', order: 'asc' }, [10, 13, 12, 11]],
		[{ parent: 10, orderBy: 'menu_order' }, [11, 12]],
		[{ type: 'post', limit: -1, offset: '4' }, [1]],
		[{ limit: 0 }, []],
	])('%j gives %j', async (filter, ids) => {
		expect(await found(filter)).toEqual(ids);
		expect(warnings()).toEqual([]);
	});

	test('takes the objects that queries gave, and the items of a collection', async () => {
		const [ebb, about] = [(await getEntry({ id: 1 }))!, (await getEntry({ id: 10 }))!];
		const [birds] = await getTerms('category');
		expect(await found({ terms: ebb.terms, exclude: ebb })).toEqual([6, 2]);
		expect(await found({ terms: birds })).toEqual([3]);
		expect(await found({ terms: ebb.terms.post_tag, author: ebb.author })).toEqual([6, 1]);
		expect(await found({ parent: { id: 'about', data: about } })).toEqual([12, 11]);
		expect(await found({ include: new Set([ebb]) })).toEqual([1]);
	});

	test('leaves out an entry that a rule redirects, in every query', async () => {
		await use(shore(), { redirects: { rules: [{ from: '/parts/', to: '/ebb/' }] } });
		expect(await found({ type: 'post' })).toEqual([7, 3, 2, 1]);
		expect([await getEntry({ id: 6 }), (await getAdjacent(7)).previous?.id]).toEqual([undefined, 3]);
	});

	test('renders only the entries that it gives', async () => {
		const entries = Array.from({ length: 300 }, (_, index) =>
			post(index + 1, `post-${index}`, { date: '2024-01-01T00:00:00' }),
		);
		const { rendered } = await use({ ...shore(), entries }, { pages: false });
		expect(await found({ orderBy: 'id', offset: 100, limit: 2 })).toEqual([200, 199]);
		await Promise.all([getTerms('category'), getAuthors()]);
		expect([...rendered.renderedIds].sort()).toEqual([199, 200]);
	});
});

describe('getEntry', () => {
	test.each<[object, number | undefined]>([
		[{ id: 1 }, 1],
		[{ id: '1' }, 1],
		[{ id: 1, type: 'page' }, undefined],
		[{ slug: 'crew', type: 'page' }, 13],
		[{ slug: 'about/crew' }, 11],
		[{ slug: '海', type: 'post' }, 3],
		[{ slug: '%E6%B5%B7' }, 3],
		[{ slug: undefined, type: 'post' }, undefined],
		...[4, 5, 30].map((id): [object, undefined] => [{ id }, undefined]),
		[{ slug: 'draft' }, undefined],
		[{ path: '/locked/' }, undefined],
		[{ path: '/parts/2/' }, 6],
		[{ path: '/parts/3/' }, undefined],
		[{ path: '/%E0%A4%A' }, undefined],
	])('%j gives %j', async (key, id) => {
		expect((await getEntry(key))?.id).toBe(id);
		expect(warnings()).toEqual([]);
	});

	test('takes a path in any form, with or without either base', async () => {
		await use(shore(), { pages: { base: '/blog/' } }, '/site/');
		const { path, href } = (await getEntry({ id: 3 }))!;
		expect([path, href]).toEqual(['/blog/海/', '/site/blog/%E6%B5%B7/']);
		const paths = [
			path,
			href,
			'海',
			'/%e6%b5%b7',
			'blog/海',
			'/site/blog/海.html',
			`${href}index.html`,
			`https://new.example${href}?a#b`,
		];
		for (const given of paths) expect((await getEntry({ path: given }))?.id, given).toBe(3);
		expect((await getEntry({ path: '/site/blog/parts/2/' }))?.id).toBe(6);
	});
});

test("getTerms gives the terms of published entries and their parents, by name, with WordPress's counts", async () => {
	const term = (id: number, path: string, name: string, more: object) => ({
		...{ id, slug: path.split('/').at(-1), name, taxonomy: 'category', href: `/category/${path}/`, description: '' },
		...more,
	});
	expect(await getTerms('category')).toEqual([
		term(104, 'nature/birds', 'Birds', { parent: 103, count: 1 }),
		term(102, 'news/local', 'Local', { parent: 101, count: 2 }),
		term(103, 'nature', 'Nature', { count: 0 }),
		term(101, 'news', 'News & views', { description: 'What is new.', count: 3 }),
	]);
});

test('getAuthors gives those with a published entry, and the catalogue holds nothing private', async () => {
	const publication = await use();
	expect(await getAuthors()).toEqual([
		{ id: 2, slug: 'author-2', name: 'Author 2', href: '/author/author-2/', description: '', count: 1 },
		{ id: 1, slug: 'desk', name: 'The Desk', href: '/author/desk/', description: 'Writes most of it.', count: 9 },
	]);
	expect(JSON.stringify(publication.catalogue())).not.toMatch(/secret|draft|locked|example/i);
});

describe('getAdjacent and getRelated', () => {
	const around = async (entry: Parameters<typeof getAdjacent>[0]) => {
		const { previous, next } = await getAdjacent(entry);
		return [previous?.id, next?.id];
	};

	test('give the older and the newer published entry of the type', async () => {
		expect(await Promise.all([1, 3, 7, 20].map(around))).toEqual([
			[undefined, 2],
			[2, 6],
			[6, undefined],
			[undefined, undefined],
		]);
	});

	test('give those that share the most terms first, and count no post format', async () => {
		expect(idsOf(await getRelated((await getEntry({ id: 1 }))!))).toEqual([6, 7, 2]);
		expect(idsOf(await getRelated({ id: 1 }, { limit: 1 }))).toEqual([6]);
		expect(await getRelated(3)).toEqual([]);
	});

	test("place a preview's draft among the published entries", async () => {
		const draft = { ...(await getEntry({ id: 2 }))!, id: 4, date: '2024-03-04T10:00:00+00:00' };
		expect([await around(draft), idsOf(await getRelated(draft))]).toEqual([
			[3, 6],
			[2, 6, 1],
		]);
	});

	test('say what to do when they get no entry', async () => {
		await expect(getAdjacent(undefined as never)).rejects.toThrow('getAdjacent() was given no entry.');
	});
});

test('each query keeps to a language, and takes a term for its translation', async () => {
	const languages = ['en-US', 'fr-FR'].map((tag) => ({
		tag,
		slug: tag.slice(0, 2),
		name: tag,
		home: `https://cms.example/${tag === 'fr-FR' ? 'fr/' : ''}`,
	}));
	const french = (id: number, slug: string) =>
		post(id, slug, { language: 'fr', link: `https://cms.example/fr/${slug}/`, terms: [102] });
	await use({
		...shore(),
		languages,
		terms: [
			{ id: 101, taxonomy: 'category', slug: 'news', name: 'News', language: 'en', translationGroup: 'a' },
			{ id: 102, taxonomy: 'category', slug: 'actus', name: 'Actus', language: 'fr', translationGroup: 'a' },
		],
		entries: [french(1, 'jusant'), french(3, 'taxi'), post(2, 'taxi', { language: 'en', terms: [101] })],
	});
	expect(await found({ language: 'fr', terms: { category: 'news' } })).toEqual([3, 1]);
	expect([(await getEntry({ slug: 'taxi' }))?.id, (await getEntry({ slug: 'taxi', language: 'fr' }))?.id]).toEqual([
		2, 3,
	]);
	expect([(await getAdjacent(1)).next?.id, idsOf(await getTerms('category', { language: 'fr' }))]).toEqual([3, [102]]);
	expect(await getAuthors({ language: 'fr' })).toMatchObject([{ href: '/fr/author/desk/', count: 2 }]);
});

test('an unknown key or name warns once, with the nearest right one, and a wrong condition matches nothing', async () => {
	const { open } = await use();
	const wrong = [
		{ type: 'posts' },
		{ terms: { categories: 'news' } },
		{ terms: { tags: 'gulls' } },
		{ terms: { category: 'newz' } },
		{ author: 'dsk' },
		{ language: 'de' },
		{ terms: 'news' },
	];
	for (const filter of [...wrong, ...wrong]) expect(await found(filter)).toEqual([]);
	expect(await found({ type: 'event', orderby: 'title', orderBy: 'titel', limit: 'ten' })).toEqual([20]);
	expect([await getTerms('colour'), await getEntry({ slugs: 'ebb' } as never)]).toEqual([[], undefined]);
	expect(warnings().map((text) => text.replace('A query has the unknown ', ''))).toEqual([
		'post type "posts". Did you mean "post"?',
		'taxonomy "categories". Did you mean "category"?',
		'taxonomy "tags". Did you mean "post_tag"?',
		'category "newz". Did you mean "news"?',
		'author "dsk". Did you mean "desk"?',
		'language "de". Use one of en-US.',
		'`terms` "news". Name the taxonomy, as in `terms: { category: [\'news\'] }`.',
		'key "orderby". Did you mean "orderBy"?',
		'`orderBy` "titel". Did you mean "title"?',
		'`limit` "ten". Give a number.',
		'taxonomy "colour". Use one of category, post_tag, post_format.',
		'key "slugs". Did you mean "slug"?',
	]);
	// As in the release, `strict` passes.
	expect(open.report.warnings()).toEqual([]);
	expect(open.report.findings().filter(({ code }) => code === 'unknown-in-query')).toHaveLength(12);
});
