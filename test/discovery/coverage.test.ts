import { expect, test } from 'vitest';
import { checkCoverage } from '../../integration/publish/sitemap/coverage.ts';
import { build, HOME, index, liveSite, page, post, urlset } from './support.ts';

async function check(served: Record<string, string>, options = {}, source = {}) {
	const { site, asked } = liveSite(served, source);
	const { publication, findings } = await build(site, options);
	await checkCoverage(publication);
	return { asked, findings, missing: findings('missing-pages') };
}

test('an address with a page, a redirect or a rule that it is gone is no loss', async () => {
	const { missing } = await check(
		{ '/wp-sitemap.xml': urlset('/', '/tide/', '/ebb/', '/moved/', '/gone/', '/%e6%b8%af/') },
		{
			redirects: {
				rules: [
					{ from: '/moved/', to: '/tide/' },
					{ from: '/gone/', status: 410 },
				],
			},
		},
		{ entries: [post(1, 'tide', { oldSlugs: ['ebb'] }), post(2, '%e6%b8%af')] },
	);
	expect(missing).toEqual([]);
});

test('all others are in one warning, each under its likely cause', async () => {
	const { missing } = await check({
		'/wp-sitemap.xml': index(
			'/wp-sitemap-posts-post-1.xml',
			'/wp-sitemap-taxonomies-shelf-1.xml',
			'/forum-sitemap.xml',
		),
		'/wp-sitemap-posts-post-1.xml': urlset('/tide/', '/locked/', '/members/', '/old/', '/slow/', '/filtered/'),
		'/wp-sitemap-taxonomies-shelf-1.xml': urlset('/shelf/a/', '/shelf/b/'),
		'/forum-sitemap.xml': urlset('/forum/'),
		'/locked/': page('single single-post postid-5', '<form class="post-password-form"></form>'),
		'/old/': '-> /tide/',
		'/tide/': page('single single-post postid-1', ''),
		'/slow/': 'failed',
		'/filtered/': page('single single-post postid-6', ''),
		'/forum/': page('forum', ''),
	});
	expect(missing).toMatchObject([{ level: 'warning' }]);
	expect(missing[0]!.pages).toHaveLength(8);
	for (const sentence of [
		/8 addresses/,
		/password[^.]*\(1\): \/locked\/\./,
		/login[^.]*\(1\): \/members\/\./,
		/Redirected by WordPress[^:]*: \/old\/\./,
		/Not answered[^.]*: \/slow\/\./,
		/Not listed by the API[^.]*: \/filtered\/\./,
		/`show_in_rest` \(2\): \/shelf\/a\/, \/shelf\/b\/\./,
		/Made by a plugin[^.]*: \/forum\/\./,
	])
		expect(missing[0]!.message).toMatch(sentence);
});

test('a plain permalink has no page on a static host', async () => {
	const { missing } = await check(
		{ '/?sitemap=index': urlset('/?p=1') },
		{},
		{ entries: [post(1, 'tide', { link: `${HOME}/?p=1` })] },
	);
	expect(missing[0]?.message).toMatch(/Moved from a query[^:]*: \/\?p=1\./);
});

test("what only the user's options leave out is a note", async () => {
	const served = {
		'/wp-sitemap.xml': index('/wp-sitemap-users-1.xml'),
		'/wp-sitemap-users-1.xml': urlset('/author/ann/'),
	};
	const source = { entries: [post(1, 'tide', { author: 1 })], authors: [{ id: 1, slug: 'ann', name: 'Ann' }] };
	expect((await check(served, { pages: { authors: false } }, source)).missing).toMatchObject([{ level: 'note' }]);
});

test('a thousand lost addresses cost the host a few requests, and are all listed', async () => {
	const paths = Array.from({ length: 1000 }, (_, at) => `/lost-${at}/`);
	const { missing, asked } = await check({
		'/wp-sitemap.xml': index('/post-sitemap.xml'),
		'/post-sitemap.xml': urlset(...paths),
	});
	expect(missing[0]!.pages).toHaveLength(1000);
	expect(asked.filter((it) => it.startsWith('/lost-'))).toHaveLength(25);
});

test('a part of the sitemap that does not come is said, and a site with no sitemap is no fault', async () => {
	const served = {
		'/wp-sitemap.xml': index('/post-sitemap.xml', '/crew-sitemap.xml'),
		'/post-sitemap.xml': urlset('/tide/'),
		'/crew-sitemap.xml': 'failed',
	};
	expect((await check(served)).findings('sitemap-unread')).toMatchObject([
		{ level: 'warning', message: expect.stringContaining('/crew-sitemap.xml') },
	]);
	const { findings, missing } = await check({});
	expect([findings('sitemap-unread'), missing]).toEqual([[], []]);
});
