import { expect, test } from 'vitest';
import { files } from '../../../content-adapters/index.ts';
import { folderWith, loadIn, siteOf } from '../../support/export.ts';

const read = async (contents: Record<string, string | Uint8Array>) =>
	siteOf(await loadIn(folderWith(contents), files('.')));

const POST = `---
id: 7
title: Fish & <em>chips</em>
date: 2024-03-01 09:30
author: The Cook
categories: R&D
tags: [Cod, 2024]
image: /fish.jpg
imageAlt: A cod
serves: 4
---
<p>Crème</p>
`;

test('front matter gives an entry its fields, and other keys become meta', async () => {
	const site = await read({ 'fish.html': POST });
	const post = site.post(7)!;
	expect(post).toMatchObject({
		type: 'post',
		path: '/fish/',
		title: 'Fish & chips',
		date: '2024-03-01T09:30:00+00:00',
		meta: { serves: 4 },
	});
	expect(site.content(7)).toBe('<p>Crème</p>\n');
	expect(site.author(post.author!)!.name).toBe('The Cook');
	expect([...site.terms('category'), ...site.terms('post_tag')].map(({ name }) => name)).toEqual([
		'R&D',
		'2024',
		'Cod',
	]);
	expect(site.media(post.featuredMedia!)).toMatchObject({ url: '/fish.jpg', alt: 'A cod' });
});

test.each([
	['a byte-order mark and CRLF', `\uFEFF${POST.replaceAll('\n', '\r\n')}`],
	['UTF-16', Buffer.from(`\uFEFF${POST}`, 'utf16le')],
	['Windows-1252', Buffer.from(POST, 'latin1')],
])('a file with %s reads the same', async (_, bytes) => {
	const site = await read({ 'fish.html': bytes });
	expect([site.post(7)!.title, site.content(7)]).toEqual(['Fish & chips', '<p>Crème</p>\n']);
});

test("without front matter, a file's place and name say what it is", async () => {
	const names = [
		'index',
		'pages/about/index',
		'pages/about/Our Crew',
		'pages/legal/terms',
		'patterns/note',
		'posts/2023-05-06-low-tide',
	];
	const site = await read(Object.fromEntries(names.map((name) => [`${name}.html`, '<p>Text</p>'])));
	expect(site.entryPages().map(({ type, path, title }) => `${type} ${path} ${title}`)).toEqual([
		'page / Home',
		'page /about/our-crew/ Our Crew',
		'page /about/ About',
		'page /legal/terms/ Terms',
		'post /low-tide/ Low tide',
	]);
	expect(site.query({}).posts[0]!.date).toBe('2023-05-06T00:00:00+00:00');
	expect(site.query({ type: 'wp_block' }).total).toBe(1);
});

test.each(['draft: true', 'Draft: true', 'private: true', 'status: private', 'password: 1234', 'published: false'])(
	'a file with "%s" is not published',
	async (line) => {
		expect((await read({ 'a.html': `---\n${line}\n---\nText` })).entryPages()).toEqual([]);
	},
);

test.each([
	['---\ntitle: a\n<p>', 'is not closed'],
	['---\ntitle: a: b\n---\n', 'is not valid YAML: Nested mappings are not allowed in compact mappings at line 2'],
	['---\na: &x [*x]\n---\n', 'is not valid YAML'],
	['---\n- a\n---\n', 'is not a set of fields'],
	['---\ndate: 01/02/2024\n---\n', 'has a wrong `date`: Expected a date such as 2024-03-01'],
	['---\ndate: 2023-02-30\n---\n', 'has a wrong `date`'],
	['---\ndraft: yes\n---\n', 'has a wrong `draft`'],
])('bad front matter fails with the file and the cause (%#)', async (text, cause) => {
	await expect(read({ 'bad.html': text })).rejects.toThrow(`bad.html ${cause}`);
});

test('two files with one id are both named', async () => {
	await expect(read({ 'a.html': POST, 'b.html': POST })).rejects.toThrow('Both a.html and b.html have the id 7.');
});

test('a title, a slug or a name that looks like a number stays as it was typed', async () => {
	const site = await read({ 'a.html': '---\nid: 1\ntitle: 1.10\nslug: 007\ntags: [2.0]\nprice: 1.50\n---\n' });
	expect(site.post(1)).toMatchObject({ title: '1.10', path: '/007/', meta: { price: 1.5 } });
	expect(site.terms('post_tag').map(({ name }) => name)).toEqual(['2.0']);
});

test.each(['2023-02-30', '2023-13-01', '2023-00-00'])(
	'the day %s in a name is no date, and gives a warning',
	async (day) => {
		const folder = folderWith({ [`${day}-a.html`]: 'Text', [`${day}-b.html`]: '---\ndate: 2023-02-28\n---\n' });
		const { entries, warnings } = await loadIn(folder, files('.'));
		expect(entries).toMatchObject([
			{ slug: 'a', date: undefined },
			{ slug: 'b', date: '2023-02-28' },
		]);
		expect(warnings).toEqual([`The name of ${day}-a.html has the date ${day}, which does not exist.`]);
	},
);

test('a date in a name needs no zeros, and no words after it', async () => {
	const { entries } = await loadIn(folderWith({ '2024-02-29.html': '', '2024-3-1-a.html': '' }), files('.'));
	expect(entries).toMatchObject([
		{ slug: '2024-02-29', date: '2024-02-29' },
		{ slug: 'a', date: '2024-03-01' },
	]);
});

test('the index of the posts or the patterns is not the front page', async () => {
	const contents = { 'index.html': '', 'posts/index.html': '', 'patterns/index.html': '', 'posts/a.html': '' };
	const site = await read(contents);
	expect(
		site
			.entryPages()
			.map(({ type, path, title }) => `${type} ${path} ${title}`)
			.sort(),
	).toEqual(['page / Home', 'page /posts/ Posts', 'post /a/ A']);
	expect(site.query({ type: 'wp_block' }).posts).toMatchObject([{ slug: 'index' }]);
	expect(site.diagnostics).toEqual([]);
});

test.each([
	['2024/03/01', '2024-03-01T00:00:00'],
	['2024-3-1 9:30', '2024-03-01T09:30:00'],
	['2024-03-01 09:30:00 +0100', '2024-03-01T08:30:00'],
	['2024-03-01T09:30:00-02:00', '2024-03-01T11:30:00'],
])('the date %s has one meaning', async (typed, utc) => {
	expect((await read({ 'a.html': `---\ndate: ${typed}\n---\n` })).post(1)!.date).toBe(`${utc}+00:00`);
});

test('a number may be in quotes, and a no-break space may follow a key', async () => {
	const site = await read({ 'a.html': '---\nid: "7"\nmenuOrder: "-2"\ntitle:\u00a0Tide\n---\n' });
	expect(site.post(7)).toMatchObject({ menuOrder: -2, title: 'Tide' });
});

test('names with the same slug, or none, each get an archive', async () => {
	const site = await read({ 'a.html': '---\ntags: [C, C++, C#, 🌙, ✅]\nauthor: ✅\n---\n' });
	const paths = [...site.terms('post_tag'), ...site.authors()].map(({ path }) => path);
	expect(new Set(paths).size).toBe(6);
	for (const path of paths) expect(path).toMatch(/^\/(tag|author)\/[^/]+\/$/);
});

test('an empty file gives a warning', async () => {
	const { warnings } = await loadIn(folderWith({ 'a.html': '\n' }), files('.'));
	expect(warnings).toEqual([expect.stringContaining('a.html is empty')]);
});
