import { expect, test } from 'vitest';
import type { PostQuery } from '../../src/site/query-model.ts';
import { siteOf } from '../support/export.ts';

const site = siteOf({
	entries: [
		{ id: 1, title: 'banks', date: '2020-01-05', content: 'Low water', terms: [7], author: 1, sticky: true },
		{ id: 2, title: 'Écluse', date: '2020-02-05', content: 'High water', terms: [8, 9] },
		{ id: 3, title: 'Anchor', date: '2021-02-05', content: 'Low cloud', author: 1 },
		{ id: 4, title: 'Fog', date: '2021-02-05', content: '', terms: [7] },
		{ id: 5, type: 'page', date: '2020-06-01', content: '', terms: [7] },
		{ id: 6, type: 'wp_block', content: '' },
	],
	terms: [
		{ id: 7, taxonomy: 'category', slug: 'sea', name: 'Sea' },
		{ id: 8, taxonomy: 'category', slug: 'moon', name: 'Moon', parent: 7 },
		{ id: 9, taxonomy: 'post_format', slug: 'post-format-aside', name: 'Aside' },
	],
	authors: [{ id: 1, slug: 'cook', name: 'Cook' }],
});

test.each<[PostQuery, number[]]>([
	[{}, [4, 3, 2, 1]],
	[{ type: 'any' }, [4, 3, 5, 2, 1]],
	[{ orderBy: 'title', order: 'asc' }, [3, 1, 2, 4]],
	[{ include: [2, 5, 4, 1], orderBy: 'include' }, [2, 4, 1]],
	[{ terms: { category: [7] } }, [4, 2, 1]],
	[{ terms: { category: [7] }, includeChildren: false }, [4, 1]],
	[{ terms: { category: [99] } }, []],
	[{ terms: { category: [] }, authors: [] }, [4, 3, 2, 1]],
	[{ excludeTerms: { category: [7] } }, [3]],
	[{ authors: [1], period: '2020' }, [1]],
	[{ formats: ['aside'] }, [2]],
	[{ formats: ['standard'] }, [4, 3, 1]],
	[{ search: 'LOW -cloud' }, [1]],
	[{ slug: 'ecluse' }, [2]],
	[{ sticky: 'first' }, [1, 4, 3, 2]],
	[{ sticky: 'exclude', limit: 2, offset: 1 }, [3, 2]],
	[{ exclude: [4, 3], offset: 1 }, [1]],
])('the query %j finds %j', (query, ids) => {
	expect(site.query(query).posts.map(({ id }) => id)).toEqual(ids);
});

test('the total counts past the limit, and not what is excluded', () => {
	expect(site.query({ exclude: [2, 2, 5], limit: 1 }).total).toBe(3);
});

test('the adjacent entry has the same type, and optionally a term in common', () => {
	const found = [
		site.adjacent(3, 'next'),
		site.adjacent(3, 'previous'),
		site.adjacent(4, 'next'),
		site.adjacent(4, 'previous', 'category'),
		site.adjacent(3, 'previous', 'category'),
	];
	expect(found.map((post) => post?.id)).toEqual([4, 2, undefined, 1, undefined]);
});

test('date archives are counted, newest first', () => {
	expect(site.dateArchives('year')).toEqual([
		{ period: '2021', path: '/2021/', count: 2 },
		{ period: '2020', path: '/2020/', count: 2 },
	]);
});

test("dates are on the site's clock, with summer time", () => {
	const entries = [{ date: '2024-01-01T00:30:00' }, { dateGmt: '2024-06-30T22:30:00' }].map((dates) => ({
		...dates,
		content: '',
	}));
	const paris = siteOf({ entries }, { settings: { timeZone: 'Europe/Paris' } });
	expect(paris.entryPages().map(({ date }) => date)).toEqual([
		'2024-01-01T00:30:00+01:00',
		'2024-07-01T00:30:00+02:00',
	]);
});

test('entities in titles and names are decoded once', () => {
	const text = 'Q&amp;A: &amp;lt;b&amp;gt; &lt;i&gt; &#8211; R&D';
	const named = siteOf({
		entries: [{ id: 1, title: `<em>${text}</em>`, content: '' }],
		terms: [{ id: 1, taxonomy: 'category', slug: 'a', name: text }],
	});
	expect([named.post(1)!.title, named.term(1)!.name]).toEqual(Array(2).fill('Q&A: &lt;b&gt; <i> – R&D'));
});

test("a setting of the source's that cannot be used gives way to the default, with a warning", () => {
	const odd = siteOf({ settings: { timeZone: 'Nowhere', language: 'de_DE' } });
	expect(odd.settings).toMatchObject({ timeZone: 'UTC', language: 'de-DE', postsPerPage: 10 });
	expect(odd.diagnostics).toMatchObject([{ code: 'unusable-setting', subject: 'timeZone' }]);
});

test('a date has its offset also in a summer time that lasted only a week', () => {
	const entries = ['07', '09', '14', '16'].map((day) => ({ date: `2000-10-${day}T12:00:00`, content: '' }));
	const { posts } = siteOf({ entries }, { settings: { timeZone: 'America/Boa_Vista' } }).query({ order: 'asc' });
	expect(posts.map(({ date }) => date.slice(-6))).toEqual(['-04:00', '-03:00', '-03:00', '-04:00']);
});

test('the latest comments are the newest of all entries, whatever order the source has', () => {
	const comments = [
		[1, 1, '05'],
		[2, 2, '04'],
		[3, 1, '01'],
		[4, 1, '03'],
		[5, 2, '02'],
	].map(([id, entry, day]) => ({
		id: Number(id),
		entry: Number(entry),
		date: `2020-01-${day}`,
		authorName: 'A',
		content: '',
	}));
	const { latestComments } = siteOf({ entries: [1, 2].map((id) => ({ id, content: '' })), comments });
	expect(latestComments(3).map(({ id }) => id)).toEqual([1, 2, 4]);
});

test('a size leads to the attachment that has it, however its URL is spelt', () => {
	const file = (name: string) => `https://blog.example/wp-content/uploads/${name}.jpg`;
	const sizes = (name: string) => ({ small: { url: file(name), width: 9, height: 9 } });
	const { mediaByUrl } = siteOf({
		media: [
			{ id: 1, url: file('a'), sizes: sizes('a-9x9') },
			{ id: 2, url: file('a') },
			{ id: 3, url: file('b-scaled'), originalUrl: file('b'), sizes: sizes('b-9x9') },
			{ id: 4, url: file('c-e17'), sizes: sizes('c-9x9') },
		],
	});
	const spelt = ['http://www.blog.example/wp-content/uploads/b-9x9.jpg', '/wp-content/x/../uploads/%62-9x9.jpg?v=1'];
	const urls = [file('a-9x9'), file('c-9x9'), file('b-9x9'), ...spelt];
	expect(urls.map((url) => mediaByUrl(url)?.id)).toEqual([1, 4, 3, 3, 3]);
});
