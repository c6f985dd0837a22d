import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { wxr } from '../../../content-adapters/index.ts';
import { toBytes } from '../../../src/values/byte-text.ts';
import { maybeUnserialize } from '../../../src/values/unserialize.ts';
import { folderWith, loadIn, siteOf, xmlExport, xmlItem, xmlMeta, xmlRecord } from '../../support/export.ts';

const read = (...records: string[]) => loadIn(folderWith({ 'site.xml': xmlExport(...records) }), wxr('site.xml'));
const readSite = async (...records: string[]) => siteOf(await read(...records));
const term = (domain: string, slug: string, name = slug) =>
	`<category domain="${domain}" nicename="${slug}">${name}</category>`;

test('long protected meta reads as short meta does', async () => {
	const text = 'é'.repeat(2000);
	const site = await readSite(
		xmlItem(
			{ post_id: 1 },
			xmlMeta('_builder', `a:1:{i:0;s:4000:"${text}";}`) + xmlMeta('_oembed_ab12', text) + xmlMeta('__proto__', text),
		),
	);
	expect(site.protectedMeta(1, '_builder')).toEqual([text]);
	expect(site.protectedMeta(1, '__proto__')).toBe(text);
	expect(site.embedCache(1)).toEqual({ ab12: text });
	expect(site.post(1)!.meta).toEqual({});
});

test('an entry keeps its guid as a feed reader has it', async () => {
	const guid = '<guid isPermaLink="false">http://old.example/?post_type=boat&#038;p=1</guid>';
	const source = await read(xmlItem({ post_id: 1 }, guid));
	expect(source.entries[0]?.guid).toBe('http://old.example/?post_type=boat&p=1');
});

test('an entry has its fields, author, terms, format and meta', async () => {
	const site = await readSite(
		xmlRecord('wp:author', { author_id: 4, author_login: 'Ship.Cook', author_display_name: 'The Cook' }),
		xmlRecord('wp:category', { term_id: 8, category_nicename: 'soup', category_parent: 'food', cat_name: 'Soup' }),
		xmlRecord('wp:category', { term_id: 7, category_nicename: 'food', cat_name: 'Food' }),
		xmlItem(
			{
				title: 'Fish',
				link: 'https://blog.example/2020/fish/',
				creator: 'Ship.Cook',
				post_id: 12,
				post_name: 'fish',
				is_sticky: 1,
			},
			term('category', 'soup', 'Soup') + term('post_format', 'post-format-aside'),
			xmlMeta('serves', '4') + xmlMeta('with', 'rice') + xmlMeta('with', 'bread') + xmlMeta('_thumbnail_id', '30'),
			xmlMeta('_wp_old_slug', 'cod') + xmlMeta('_wp_old_slug', 'ling'),
			xmlMeta('_oembed_ab12', '<iframe></iframe>') + xmlMeta('_oembed_time_ab12', '1'),
		),
	);
	expect(site.settings).toMatchObject({ title: 'Salt & Rope', home: 'https://blog.example', language: 'en-GB' });
	expect(site.post(12)).toMatchObject({
		path: '/2020/fish/',
		author: 4,
		sticky: true,
		featuredMedia: 30,
		terms: { category: [8] },
	});
	expect(site.post(12)!.meta).toEqual({ serves: '4', with: ['rice', 'bread'] });
	expect(site.author(4)).toMatchObject({ name: 'The Cook', path: '/author/ship-cook/' });
	expect(site.term(8)!.path).toBe('/category/food/soup/');
	expect(site.terms('post_format')).toMatchObject([{ name: 'Aside', path: '/type/aside/' }]);
	expect(site.embedCache(12)).toEqual({ ab12: '<iframe></iframe>' });
	expect(site.redirects().map(({ from }) => from)).toEqual(['/2020/cod/', '/2020/ling/']);
});

test('version 1.0 needs no ids and no list of authors, and lists each term twice', async () => {
	const site = await readSite(
		xmlRecord('wp:category', { category_nicename: 'sea', cat_name: 'The Sea' }),
		xmlRecord('wp:category', { category_nicename: 'tides', category_parent: 'The Sea', cat_name: 'Tides' }),
		xmlItem(
			{ title: 'Neap Tide', creator: 'admin' },
			'<category>Tides</category>',
			term('category', 'tides', 'Tides'),
			'<category domain="tag">Full Moon</category>',
		),
		xmlItem({ title: '' }),
	);
	expect(site.entryPages().map(({ path }) => path)).toEqual(['/neap-tide/', '/2/']);
	expect(site.terms('category').map(({ path }) => path)).toEqual(['/category/sea/', '/category/sea/tides/']);
	expect(site.terms('post_tag')).toMatchObject([{ path: '/tag/full-moon/', count: 1 }]);
	expect(site.authors()).toMatchObject([{ name: 'admin' }]);
});

test('a category and a tag that share an id, as before WordPress 4.2, stay apart', async () => {
	const site = await readSite(
		xmlRecord('wp:category', { term_id: 5, category_nicename: 'news', cat_name: 'News' }),
		xmlRecord('wp:tag', { term_id: 5, tag_slug: 'news', tag_name: 'News' }),
		xmlItem({ post_id: 1 }, term('category', 'news'), term('post_tag', 'news')),
	);
	expect(site.post(1)!.terms).toEqual({ category: [5], post_tag: [6] });
});

test('a zero date gives way to the other dates', async () => {
	const zero = '0000-00-00 00:00:00';
	const site = await readSite(
		xmlItem({ post_id: 1, post_date: '2020-01-02 03:04:05', post_date_gmt: zero }),
		xmlItem({ post_id: 2, post_date: zero, post_date_gmt: zero, pubDate: 'Tue, 03 Mar 2015 10:00:00 +0100' }),
		xmlItem({
			post_id: 3,
			post_date: zero,
			pubDate: 'Wed, 30 Nov -0001 00:00:00 +0000',
			post_modified: '2018-01-01 00:00:00',
		}),
	);
	expect([1, 2, 3].map((id) => site.post(id)!.date)).toEqual([
		'2020-01-02T03:04:05+00:00',
		'2015-03-03T09:00:00+00:00',
		'2018-01-01T00:00:00+00:00',
	]);
});

test.each([
	['+05:30', { '2020-01-10 12:00': '2020-01-10 06:30', '2020-07-10 12:00': '2020-07-10 06:30' }],
	['America/New_York', { '2020-01-10 12:00': '2020-01-10 17:00', '2020-07-10 12:00': '2020-07-10 16:00' }],
	[
		'+09:00',
		{
			'2010-01-10 12:00': '2010-01-10 12:00',
			'2011-01-10 12:00': '2011-01-10 12:00',
			'2020-07-10 12:00': '2020-07-10 03:00',
		},
	],
])('the pairs of dates show the time zone %s', async (zone, pairs) => {
	const items = Object.entries(pairs).map(([local, gmt]) =>
		xmlItem({ post_date: `${local}:00`, post_date_gmt: `${gmt}:00` }),
	);
	expect((await read(...items)).settings!.timeZone).toBe(zone);
});

test('an attachment has its sizes and its original', async () => {
	const uploads = 'https://blog.example/wp-content/uploads/2020/01';
	const metadata =
		'a:4:{s:5:"width";i:2560;s:6:"height";s:4:"1440";s:14:"original_image";s:6:"é.jpg";s:5:"sizes";a:1:{s:6:"medium";a:3:{s:4:"file";s:14:"é-300x169.jpg";s:5:"width";i:300;s:6:"height";i:169;}}}';
	const site = await readSite(
		xmlItem(
			{ post_id: 30, post_type: 'attachment', status: 'inherit', attachment_url: `${uploads}/é-scaled.jpg` },
			xmlMeta('_wp_attachment_metadata', metadata) + xmlMeta('_wp_attachment_image_alt', 'A quay'),
		),
	);
	expect(site.media(30)).toMatchObject({
		mimeType: 'image/jpeg',
		alt: 'A quay',
		width: 2560,
		height: 1440,
		originalUrl: `${uploads}/é.jpg`,
	});
	expect(site.media(30)!.sizes).toEqual({ medium: { url: `${uploads}/é-300x169.jpg`, width: 300, height: 169 } });
	expect(site.mediaByUrl('http://www.blog.example/wp-content/uploads/2020/01/%C3%A9-640x360.jpg?v=2')?.id).toBe(30);
});

test('only approved comments are read, and without their addresses', async () => {
	const comment = (id: number, approved: string) =>
		xmlRecord('wp:comment', {
			comment_id: id,
			comment_approved: approved,
			comment_author: 'A reader',
			comment_author_email: 'r@example.org',
			comment_author_IP: '203.0.113.9',
		});
	const { comments } = await read(
		xmlItem({ post_id: 1 }, comment(1, '1'), comment(2, '0'), comment(3, 'spam'), comment(4, 'trash')),
	);
	expect(comments).toMatchObject([{ id: 1, entry: 1 }]);
	expect(JSON.stringify(comments)).not.toMatch(/example\.org|203\.0/);
});

test('a classic menu is nested and ordered, and takes labels from its targets', async () => {
	const menuItem = (id: number, order: number, title: string, meta: Record<string, unknown>) =>
		xmlItem(
			{ post_type: 'nav_menu_item', post_id: id, menu_order: order, title },
			term('nav_menu', 'main', 'Main'),
			...Object.entries(meta).map(([key, value]) => xmlMeta(`_menu_item_${key}`, value)),
		);
	const site = await readSite(
		xmlItem({ post_type: 'page', post_id: 1, title: 'About' }),
		menuItem(11, 2, 'Chart', {
			type: 'custom',
			url: 'https://chart.example/',
			menu_item_parent: 10,
			target: '_blank',
			classes: 'a:1:{i:0;s:3:"out";}',
		}),
		menuItem(10, 1, '', { type: 'post_type', object_id: 1 }),
	);
	const child = { label: 'Chart', url: 'https://chart.example/', opensInNewTab: true, classes: ['out'] };
	expect(site.menus()).toMatchObject([
		{ name: 'Main', items: [{ label: 'About', url: 'https://blog.example/about/', children: [child] }] },
	]);
});

test('the global styles are those that were changed last', async () => {
	const styles = (theme: string, year: number) =>
		xmlItem(
			{ post_type: 'wp_global_styles', post_modified: `${year}-01-01 00:00:00`, content: `{"version":${year}}` },
			term('wp_theme', theme),
		);
	expect((await read(styles('new', 2024), styles('old', 2022))).theme).toEqual({
		slug: 'new',
		userStyles: { version: 2024 },
	});
});

test('an item with no status is a draft, with a warning', async () => {
	const source = await read(xmlItem({ status: undefined }));
	expect(siteOf(source).entryPages()).toEqual([]);
	expect(source.warnings).toEqual(['Items with no <wp:status> (1) count as drafts.']);
});

test.each([[['parts/2.xml', 'parts/10.xml.gz']], ['parts'], ['parts/*']])(
	'the parts %j make one site, and the newer of two copies counts',
	async (paths) => {
		const root = folderWith({
			'parts/2.xml': xmlExport(
				xmlItem({ post_id: 1, post_name: 'a' }, term('category', 'sea')),
				xmlItem({ post_id: 2, post_name: 'b', status: 'private', post_modified: '2021-01-01 00:00:00' }),
			),
			'parts/10.xml.gz': gzipSync(
				xmlExport(
					xmlRecord('wp:category', { term_id: 9, category_nicename: 'sea', cat_name: 'Sea' }),
					xmlItem({ post_id: 1, post_name: 'a' }, term('category', 'sea')),
					xmlItem({ post_id: 2, post_name: 'b', post_modified: '2020-01-01 00:00:00' }),
				),
			),
		});
		const source = await loadIn(root, wxr(paths));
		expect(siteOf(source).entryPages()).toMatchObject([{ id: 1, terms: { category: [9] } }]);
		expect(source.watched).toContain(join(root, 'parts/10.xml.gz'));
	},
);

test.each([
	['a:0:{}', []],
	['a:3:{i:0;b:1;i:1;N;i:2;d:-1.5;}', [true, null, -1.5]],
	['a:1:{i:4;s:4:"a";b";}', { 4: 'a";b' }],
	['O:8:"stdClass":1:{s:1:"a";i:1;}', { a: 1 }],
	['a:2:{s:1:"u";s:99:"replaced";s:1:"v";i:1;}', { u: 'replaced', v: 1 }],
	['a:1:{s:9:"__proto__";a:1:{s:1:"x";i:1;}}', JSON.parse('{"__proto__":{"x":1}}')],
	['i:9007199254740993;', '9007199254740993'],
	['a:999999999:{i:0;i:0;}', 'a:999999999:{i:0;i:0;}'],
	['s:1 is a note', 's:1 is a note'],
])('the meta value %s is unserialised as PHP would, or stays text', (text, value) => {
	expect(maybeUnserialize(toBytes(text))).toEqual(value);
});
