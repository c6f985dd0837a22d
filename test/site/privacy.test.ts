import { expect, test } from 'vitest';
import { siteOf } from '../support/export.ts';

/** All that a site can be asked for. */
function everything(site: ReturnType<typeof siteOf>) {
	const ids = Array.from({ length: 30 }, (_, id) => id);
	return JSON.stringify([
		ids.map((id) => [
			site.post(id),
			site.content(id),
			site.protectedMeta(id, '_key'),
			site.comments(id),
			site.attachments(id),
			site.media(id),
			site.author(id),
		]),
		[
			site.query({ type: 'any' }),
			site.latestComments(9),
			site.menus(),
			site.entryPages(),
			site.archives(),
			site.redirects(),
			site.diagnostics,
		],
	]);
}

test.each([
	{ status: 'draft' },
	{ status: 'private' },
	{ status: 'future' },
	{ status: 'trash' },
	{ status: 'pending' },
	{ hasPassword: true },
	{ type: 'flamingo_inbound' },
	{ type: 'shop_order' },
])('nothing is left of an entry with %j', (hidden) => {
	const site = siteOf({
		entries: [
			{ id: 1, type: 'page', slug: 'open', content: 'Open', parent: 2, featuredMedia: 3 },
			{
				id: 2,
				type: 'page',
				slug: 'secret',
				title: 'Secret',
				content: 'Secret',
				author: 5,
				terms: [6],
				oldSlugs: ['secret-old'],
				meta: { _key: 'secret' },
				...hidden,
			},
		],
		terms: [{ id: 6, taxonomy: 'post_tag', slug: 'secret', name: 'Secret' }],
		authors: [{ id: 5, slug: 'secret', name: 'Secret' }],
		media: [{ id: 3, parent: 2, url: 'https://blog.example/a.jpg', link: 'https://blog.example/secret/a/' }],
		comments: [{ id: 1, entry: 2, authorName: 'Secret', content: 'Secret' }],
		menus: [
			{
				id: 1,
				slug: 'main',
				name: 'Main',
				items: [
					{ id: 1, entry: 2, label: 'Secret' },
					{ id: 2, entry: 1, parent: 1, label: 'Open' },
					{ id: 3, url: '/?page_id=2', label: 'Secret' },
					{ id: 4, url: 'https://blog.example/secret/', label: 'Secret' },
				],
			},
		],
	});
	expect(everything(site)).not.toMatch(/secret/i);
	expect(site.menus()[0]!.items).toMatchObject([{ label: 'Open' }]);
	expect(site.media(3)!.url).toBe('https://blog.example/a.jpg');
});

test('an address that was typed as a login, a name or a website is not shown', () => {
	const site = siteOf({
		entries: [1, 2, 3].map((id) => ({ id, author: id, content: '' })),
		authors: [
			{ id: 1, slug: 'cook@mail.test', name: 'The Cook' },
			{ id: 2, slug: 'matemail-test', name: 'mate@mail.test', link: '/author/matemail-test/' },
			{ id: 3, slug: 'bosun', name: 'bosun@mail.test', url: 'mailto:bosun@mail.test' },
		],
		comments: [
			{ id: 1, entry: 1, authorName: 'r@mail.test', authorUrl: 'http://r@mail.test', content: '' },
			{ id: 2, entry: 1, authorName: '203.0.113.9', authorUrl: 'http://203.0.113.9/a', type: 'pingback', content: '' },
			{ id: 3, entry: 1, authorName: '@reader', authorUrl: 'https://social.example/@reader.one', content: '' },
		],
	});
	expect(everything(site)).not.toMatch(/mail.test|203\.0/);
	expect(site.authors().map(({ path }) => path)).toEqual(['/author/author-2/', '/author/bosun/', '/author/the-cook/']);
	expect(site.comments(1).map(({ authorName, authorUrl }) => [authorName, authorUrl])).toEqual([
		['Anonymous', undefined],
		['Anonymous', undefined],
		['@reader', 'https://social.example/@reader.one'],
	]);
});

test("editors' notes, order notes and trashed media are left out", () => {
	const site = siteOf({
		entries: [{ id: 1, content: '' }],
		comments: ['note', 'order_note', 'comment'].map((type, id) => ({
			id: id + 1,
			entry: 1,
			type,
			authorName: 'A',
			content: '',
		})),
		media: [{ id: 2, url: '/a.jpg', status: 'trash' }],
	});
	expect([site.comments(1).length, site.post(1)!.commentCount, site.media(2)]).toEqual([1, 1, undefined]);
});

test('protected meta is not on the entry, and any key is only data', () => {
	const site = siteOf({
		entries: [{ id: 1, content: '', meta: JSON.parse('{"_a":1,"__proto__":{"b":2},"constructor":3}') }],
	});
	expect(Object.entries(site.post(1)!.meta)).toEqual([['constructor', 3]]);
	expect([site.protectedMeta(1, '_a'), site.protectedMeta(1, 'toString'), site.pattern('toString')]).toEqual([
		1,
		undefined,
		undefined,
	]);
});

const TYPES = [
	{ id: 1, slug: 'a', link: '/2020/a/', content: '' },
	{ id: 2, type: 'recipe', slug: 'b', link: '/recipes/b/', content: '' },
	{ id: 3, type: 'lead', slug: 'c', link: '/?post_type=lead&p=3', content: '' },
	{ id: 4, type: 'acf-field-group', slug: 'd', link: '/acf-field-group/d/', content: '' },
	{ id: 5, type: 'wp_block', slug: 'e', link: '/e/', content: '' },
];

test('a type with no pages in WordPress gets none, with a warning where that is a guess', () => {
	const site = siteOf({ entries: TYPES });
	expect(site.entryPages().map(({ id }) => id)).toEqual([1, 2]);
	expect([site.post(3), site.post(4), site.post(5)!.path]).toEqual([undefined, undefined, '']);
	expect(site.diagnostics).toMatchObject([{ code: 'private-type', subject: 'lead' }]);
});

test('the source, and above it the user, say which types have pages', () => {
	const postTypes = [{ name: 'recipe', isPublic: false }];
	const site = siteOf({ entries: TYPES, postTypes }, { pages: { types: { lead: true } } });
	expect(site.entryPages().map(({ path }) => path)).toEqual(['/2020/a/', '/lead/c/']);
	expect(siteOf({ entries: TYPES }, { pages: { types: { lead: false } } }).diagnostics).toEqual([]);
});
