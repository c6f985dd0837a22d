import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { build, HOME, index, liveSite, page, texts, urlset } from './support.ts';

const UPLOADS = `${HOME}/wp-content/uploads`;
const single = (id: number, inner: string, head = '', classes = '') =>
	page(
		`crew-template-default single single-crew postid-${id}`,
		`<article id="post-${id}" class="post-${id} crew type-crew ${classes}">${inner}</article>
		<ul><li class="post-1 type-post post-password-required"><h1 class="entry-title">Other</h1><div class="entry-content"><form class="post-password-form"></form></div></li></ul>`,
		head,
	);
const member = (id: number, content = '<p>On duty.</p>') =>
	single(id, `<h1 class="entry-title">Ann &amp; <em>co</em></h1><div class="entry-content">${content}</div>`);
const CORE = {
	'/wp-sitemap.xml': index('/wp-sitemap-posts-post-1.xml', '/wp-sitemap-posts-crew-1.xml'),
	'/wp-sitemap-posts-post-1.xml': urlset('/tide/'),
	'/wp-sitemap-posts-crew-1.xml': urlset('/crew/ann/'),
	'/crew/ann/': member(7),
};
const crewOf = async (served: Record<string, string | Buffer>, options = {}, source = {}) => {
	const live = liveSite({ ...CORE, ...served }, source);
	const built = await build(live.site, options);
	return { ...built, asked: live.asked, crew: built.site.query({ type: 'crew', orderBy: 'id', order: 'asc' }).posts };
};

describe('finding them', () => {
	const none = { '/wp-sitemap.xml': 'absent' };
	test.each([
		['core', {}],
		[
			'Yoast, by a redirect',
			{
				'/wp-sitemap.xml': '-> /sitemap_index.xml',
				'/sitemap_index.xml': index('/crew-sitemap2.xml'),
				'/crew-sitemap2.xml': urlset('/crew/ann/'),
			},
		],
		[
			'All in One SEO',
			{
				...none,
				'/robots.txt': `Sitemap: ${HOME}/sitemap.xml\nSitemap: ${HOME}/sitemap.rss`,
				'/sitemap.xml': `<sitemapindex><sitemap><loc><![CDATA[${HOME}/crew-sitemap.xml]]></loc></sitemap></sitemapindex>`,
				'/crew-sitemap.xml': urlset('/crew/ann/'),
			},
		],
		[
			'one gzipped list',
			{ ...none, '/robots.txt': 'sitemap: /all.xml.gz', '/all.xml.gz': gzipSync(urlset('/', '/tide/', '/crew/ann/')) },
		],
		[
			'an index of indexes that lists itself',
			{
				...none,
				'/sitemap.xml': index('/sitemap-index-1.xml'),
				'/sitemap-index-1.xml': index('/sitemap-1.xml', '/sitemap.xml'),
				'/sitemap-1.xml': urlset('/crew/ann/'),
			},
		],
	])('goes by the sitemap of %s', async (_, served) => {
		expect((await crewOf(served)).crew).toMatchObject([{ id: 7, path: '/crew/ann/', slug: 'ann', title: 'Ann & co' }]);
	});

	test("asks for no page of a known type, few of what is no entry, and nothing of another host's sitemap", async () => {
		const shelves = Array.from({ length: 20 }, (_, at) => `/shelf/${at}/`);
		const { asked } = await crewOf({
			'/robots.txt': 'Sitemap: https://other.example/sitemap.xml',
			'/wp-sitemap.xml': index('/post-sitemap.xml', '/shelf-sitemap.xml'),
			'/shelf-sitemap.xml': urlset(...shelves),
			...Object.fromEntries(shelves.map((it) => [it, page('archive tax-shelf', '')])),
		});
		expect(asked.filter((it) => it.startsWith('/shelf/'))).toHaveLength(3);
		expect(asked.filter((it) => /other\.example|post-sitemap/.test(it))).toEqual([]);
	});

	test.each([
		[
			'the folder of its entries',
			{ '/crew/': page('archive post-type-archive-crew', '<h1>Archives: <span>Our crew</span></h1>') },
			'/crew/',
			'Our crew',
		],
		[
			'another slug',
			{
				'/?post_type=crew': page(
					'archive post-type-archive-crew',
					'',
					['/', '/comments/', '/people/']
						.map((it) => `<link rel="alternate" type="application/rss+xml" href="${HOME}${it}feed/">`)
						.join(''),
				),
			},
			'/people/',
			'Crew',
		],
		['none', { '/crew/': page('page page-id-3', '') }, undefined, 'Crew'],
	])('gives the type the archive that WordPress has: %s', async (_, served, path, label) => {
		const type = (await crewOf(served)).site.postTypes().find(({ name }) => name === 'crew');
		expect([type?.archivePath, type?.label]).toEqual([path, label]);
	});
});

describe('reading one', () => {
	test('takes its dates, image, terms and parent from its page', async () => {
		const image = `<img class="wp-post-image" alt="Ann" src="${UPLOADS}/a-300x200.jpg" srcset="${UPLOADS}/a-300x200.jpg 300w, ${UPLOADS}/a.jpg 900w">`;
		const { crew, site } = await crewOf(
			{
				'/wp-sitemap-posts-crew-1.xml': urlset('/crew/ann/', '/crew/ann/mate/'),
				'/crew/ann/mate/': single(
					8,
					`${image}<h1>Mate</h1><time class="published" datetime="2023-01-02T03:00:00+01:00"></time><div class="entry-content"><p>Hi.</p></div>`,
					'',
					'tag-moon',
				),
			},
			{ images: false },
			{ terms: [{ id: 4, taxonomy: 'post_tag', slug: 'moon', name: 'Moon' }] },
		);
		expect(crew[1]).toMatchObject({
			title: 'Mate',
			parent: 7,
			terms: { post_tag: [4] },
			date: '2023-01-02T02:00:00+00:00',
			modified: '2024-05-02T06:00:00+00:00',
		});
		expect(site.media(crew[1]!.featuredMedia!)).toMatchObject({ url: `${UPLOADS}/a.jpg`, alt: 'Ann' });
		expect(site.content(8)).toBe('<p>Hi.</p>');
	});

	test("takes its guid, date and author from the type's feed", async () => {
		const item = `<item><link>${HOME}/crew/ann/</link><guid isPermaLink="false">http://old.example/?post_type=crew&#038;p=7</guid><pubDate>Tue, 18 Mar 2025 09:00:00 +0000</pubDate><dc:creator><![CDATA[Bob]]></dc:creator></item>`;
		const { crew, file } = await crewOf(
			{
				'/?feed=rss2&post_type=crew&paged=1': `<rss><channel>${item}</channel></rss>`,
				'/crew/': page('post-type-archive-crew', ''),
			},
			{},
			{ authors: [{ id: 2, slug: 'bob', name: 'Bob' }] },
		);
		expect(crew).toMatchObject([{ date: '2025-03-18T09:00:00+00:00', author: 2 }]);
		expect(texts(await file('crew/feed/index.html'), 'guid')).toEqual(['http://old.example/?post_type=crew&amp;p=7']);
	});

	test('joins its parts between page breaks', async () => {
		const { site } = await crewOf({
			'/crew/ann/': member(
				7,
				`<p>One.</p><div class="page-links"><a class="post-page-numbers" href="${HOME}/crew/ann/2/">2</a></div>`,
			),
			'/crew/ann/2/': member(7, '<p>Two.</p>'),
		});
		expect(site.content(7)).toBe('<p>One.</p><!--nextpage--><p>Two.</p>');
	});

	test('takes what a template of its own prints, without the title and the comments', async () => {
		const { site, crew } = await crewOf({
			'/crew/ann/': page(
				'single single-crew postid-7',
				'<h1>Ann</h1><dl><dt>Rank</dt></dl><div id="comments">Nice</div>',
			),
		});
		expect([crew[0]?.title, site.content(7)]).toEqual(['Ann', '<dl><dt>Rank</dt></dl>']);
	});

	test('knows a linked heading for the title, in a theme with one template', async () => {
		const { site, crew } = await crewOf({
			'/crew/ann/': single(7, `<h2><a href="${HOME}/crew/ann/">Ann</a></h2><h2>Duties</h2>`),
		});
		expect([crew[0]?.titleHtml, site.content(7)]).toEqual(['Ann', '<h2>Duties</h2>']);
	});

	test('keeps the rules that WordPress prints for its blocks', async () => {
		const head = '<style id="core-block-supports-inline-css">.wp-elements-3 a{color:#f00}</style>';
		const { publication } = await crewOf({
			'/crew/ann/': single(
				7,
				'<div class="entry-content"><p class="wp-elements-3"><a href="#a">Red</a></p></div>',
				head,
			),
		});
		const { source, engine } = publication.open;
		const name = /wp-elements-\d+/.exec(engine.site.content(7))![0];
		const sheets = engine.site.rendering(7)!.looks![0]!.sheets.map((key) => source.theme!.stylesheets![key]!.css);
		expect(sheets).toEqual([`.${name} a{color:#f00}`]);
	});
});

describe('what is not for everyone', () => {
	test.each([
		['a password', member(7, '<form action="/wp-login.php?action=postpass"></form>')],
		['a redirect to a login page', '-> /login/'],
		['no page', 'absent'],
	])('an entry with %s is left out', async (_, answer) => {
		expect((await crewOf({ '/crew/ann/': answer, '/login/': member(9) })).crew).toEqual([]);
	});

	test("a members' entry is its teaser, without the login form", async () => {
		const { site } = await crewOf({ '/crew/ann/': member(7, '<p>Join us.</p><form id="loginform"><input></form>') });
		expect(site.content(7)).toBe('<p>Join us.</p>');
	});

	test("a type that is 'private' is not asked for, and `false` leaves its pages to the user", async () => {
		const hidden = await crewOf({}, { pages: { types: { crew: 'private' } } });
		expect([hidden.crew, hidden.asked.filter((it) => it.includes('crew'))]).toEqual([[], []]);
		const own = await crewOf({}, { pages: { types: { crew: false } } });
		expect([own.crew.length, own.site.entryPages().map(({ id }) => id)]).toEqual([1, [1]]);
	});

	test("a page builder's templates are no entries", async () => {
		const { site } = await crewOf({ '/crew/ann/': page('single single-elementor_library postid-7', '<p>Header</p>') });
		expect(site.post(7)).toBeUndefined();
	});
});
