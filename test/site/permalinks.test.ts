import { describe, expect, test } from 'vitest';
import type { SourceEntry } from '../../src/site/source.ts';
import { siteOf } from '../support/export.ts';

const entry = (id: number, slug: string, more: Partial<SourceEntry> = {}) => ({
	id,
	slug,
	title: slug,
	content: '',
	date: '2020-03-04T23:30:00',
	...more,
});
const page = (id: number, slug: string, more: Partial<SourceEntry> = {}) => entry(id, slug, { type: 'page', ...more });
const pathsOf = (items: { path: string }[]) => items.map(({ path }) => path);

const BLOG = {
	entries: [
		entry(1, 'tide', { link: '/2020/03/tide/', author: 1, terms: [8, 9] }),
		entry(2, 'soup', { type: 'recipe', link: '/cook/soup/' }),
	],
	terms: [
		{ id: 7, taxonomy: 'category', slug: 'sea', name: 'Sea' },
		{ id: 8, taxonomy: 'category', slug: 'moon', name: 'Moon', parent: 7 },
		{ id: 9, taxonomy: 'post_tag', slug: 'neap', name: 'Neap' },
		{ id: 10, taxonomy: 'post_tag', slug: 'unused', name: 'Unused' },
	],
	authors: [{ id: 1, slug: 'cook', name: 'Cook' }],
};

describe("an entry's path", () => {
	test.each([
		['https://blog.example/wp/2020/03/tide/', '/2020/03/tide/'],
		['http://www.blog.example/wp/tide', '/tide/'],
		['https://blog.example/wp/2020/tide.html', '/2020/tide.html'],
		['https://blog.example/wp/index.php/tide/', '/index.php/tide/'],
		['https://blog.example/wp/%e6%b5%b7/', '/海/'],
		['https://blog.example/wp/%ce%b1%ce/', '/α/'],
		['https://blog.example/wp/?p=1', '/tide/'],
		['https://blog.example/wp/index.php?p=1', '/tide/'],
		['https://old.example/2020/tide/', '/2020/tide/'],
		['https://elsewhere.example/offer/', '/tide/'],
		[undefined, '/tide/'],
	])('for the link %s is %s', (link, path) => {
		expect(
			siteOf({ settings: { home: 'https://blog.example/wp/' }, entries: [entry(1, 'tide', { link })] }).post(1)!.path,
		).toBe(path);
	});

	test.each(['../../etc', '..', '%2e%2e%2f%2e%2e', '..\\..\\x', '%252e%252e', 'a\0b', 'C:', '海'.repeat(200)])(
		'stays in its folder for the slug %j',
		(slug) => {
			const site = siteOf({
				entries: [entry(1, slug), entry(2, 'b', { link: `https://blog.example/x/${encodeURIComponent(slug)}/` })],
			});
			for (const { path } of site.entryPages()) {
				expect(path).toMatch(/^(?:\/(?!\.\.?\/)[^/\\%:\0]+){1,2}\/$/);
				expect(Buffer.byteLength(path)).toBeLessThan(255);
			}
		},
	);

	test('keeps its end where it is too long for a file system', () => {
		const site = siteOf({ entries: [entry(1, 'tide', { link: `${'/abcdefghi'.repeat(500)}/tide/` })] });
		expect(site.post(1)!.path).toBe(`${'/abcdefghi'.repeat(69)}/tide/`);
	});

	test('has the slugs of its parent pages, also when they form a loop', () => {
		const site = siteOf({
			entries: [page(1, 'a'), page(2, 'b', { parent: 1 }), page(3, 'c', { parent: 4 }), page(4, 'd', { parent: 3 })],
		});
		expect(pathsOf(site.entryPages())).toEqual(['/a/', '/a/b/', '/d/c/', '/d/']);
	});

	test('is made from the title where there is no slug, as sanitize_title does', () => {
		const titles = ['Crème Brûlée &amp; <b>Co.</b>', 'It’s 50% — off', 'Θάλασσα 海'];
		expect(pathsOf(siteOf({ entries: titles.map((title) => ({ title, content: '' })) }).entryPages())).toEqual([
			'/creme-brulee-co/',
			'/its-50-off/',
			'/θάλασσα-海/',
		]);
	});

	test('is numbered where another has it, with a warning that names both', () => {
		const site = siteOf({ entries: [entry(1, 'about'), page(2, 'about'), entry(3, 'about-2')] });
		expect(pathsOf(site.entryPages())).toEqual(['/about-3/', '/about/', '/about-2/']);
		expect(site.diagnostics.map(({ message }) => message)).toEqual([
			'Both the page "about" (id 2) and the post "about" (id 1) have the path /about/, so the second is at /about-3/.',
		]);
	});

	test.each([
		['/hello.html', '/hello/', '/hello-2/'],
		['/hello/', '/hello.html', '/hello-2.html'],
		['/a/index.html', '/a/index/', '/a/index-2/'],
		['/a.html/b/', '/a/b/', '/a/b-2/'],
	])('is numbered where it would be the same route in Astro: %s and %s', (first, second, numbered) => {
		const site = siteOf({ entries: [entry(1, 'a', { link: first }), entry(2, 'b', { link: second })] });
		expect(pathsOf(site.entryPages())).toEqual([first, numbered]);
		expect(site.diagnostics).toMatchObject([
			{ code: 'duplicate-path', message: expect.stringContaining('(id 1) and') },
		]);
		expect(site.locate(second)).toMatchObject({ kind: 'page', path: numbered, post: 2 });
	});

	test('is numbered where Astro has an error page', () => {
		const site = siteOf({ entries: [entry(404, 'a'), entry(500, 'b')] }, { pages: { types: { post: '/%post_id%/' } } });
		expect(pathsOf(site.entryPages()).sort()).toEqual(['/404-2/', '/500-2/']);
		expect(site.diagnostics[0]?.message).toContain('the error page 404');
	});

	test('is still reached by its old link when a new structure only drops the .html', () => {
		const site = siteOf(
			{ entries: [entry(1, 'tide', { link: '/tide.html' })] },
			{ pages: { types: { post: '/%postname%/' } } },
		);
		expect(site.redirects()).toEqual([{ from: '/tide.html', to: '/tide/' }]);
	});
});

describe('archives', () => {
	test('are where WordPress has them, for all that has entries', () => {
		expect(pathsOf(siteOf(BLOG).archives())).toEqual([
			'/',
			'/cook/',
			'/category/sea/moon/',
			'/tag/neap/',
			'/category/sea/',
			'/author/cook/',
			'/2020/',
			'/2020/03/',
			'/2020/03/04/',
		]);
	});

	test("take the fixed start of the posts' permalinks", () => {
		const site = siteOf({ ...BLOG, entries: [{ ...BLOG.entries[0]!, link: '/archives/1' }] });
		expect(pathsOf(site.archives())).toEqual(
			expect.arrayContaining(['/archives/tag/neap/', '/archives/author/cook/', '/archives/date/2020/']),
		);
		const byCategory = siteOf({ ...BLOG, entries: [{ ...BLOG.entries[0]!, link: '/sea/moon/tide/' }] });
		expect(byCategory.term(9)!.path).toBe('/tag/neap/');
	});
});

describe('the front page', () => {
	const entries = [page(1, 'welcome', { link: 'https://blog.example/' }), page(2, 'news'), entry(3, 'tide')];

	test('is the page whose link is the home URL, and the posts go to /blog/', () => {
		const site = siteOf({ entries });
		expect([site.settings.frontPage, site.post(1)!.path, site.archives()[0]!.path]).toEqual([1, '/', '/blog/']);
	});

	test('can be chosen, with the posts page, by id, slug or path', () => {
		const site = siteOf({ entries }, { settings: { frontPage: '/news/', postsPage: 1 } });
		expect(pathsOf(site.entryPages())).toEqual(['/', '/tide/']);
		expect(site.archives()[0]).toMatchObject({ kind: 'home', path: '/welcome/', post: 1 });
		expect(site.redirects()).toEqual([{ from: '/news/', to: '/' }]);
		expect(() => siteOf({ entries }, { settings: { postsPage: 'tide' } })).toThrow(
			'`settings.postsPage` is "tide", but the source has no such published page.',
		);
	});

	test('leaves the list to a page at /blog/', () => {
		expect(siteOf({ entries: [...entries, page(4, 'blog')] }).archives()[0]).toMatchObject({ path: '/blog/', post: 4 });
		const listing = siteOf({ entries: [...entries, page(4, 'blog', { content: '<!-- wp:latest-posts /-->' })] });
		expect([listing.archives()[0]!.kind, listing.entryPages().length]).toEqual(['date', 4]);
	});
});

describe('the pages option', () => {
	test('moves pages, and the old paths lead to the new', () => {
		const pages = {
			types: { post: '/%category%/%day%/%postname%/' },
			taxonomies: { post_tag: '/on/%term%/' },
			authors: '/by/%author_id%/',
			dates: '/in/',
			home: '/all/',
			typeArchives: { recipe: '/recipes/' },
		};
		const site = siteOf(BLOG, { pages });
		expect(site.post(1)!.path).toBe('/sea/moon/04/tide/');
		expect(pathsOf(site.archives())).toEqual(
			expect.arrayContaining(['/all/', '/recipes/', '/on/neap/', '/by/1/', '/in/2020/03/']),
		);
		expect(site.redirects()).toContainEqual({ from: '/2020/03/tide/', to: '/sea/moon/04/tide/' });
		expect(site.locate('/tag/neap/')).toMatchObject({ kind: 'page', path: '/on/neap/' });
	});

	test('drops what is false', () => {
		const site = siteOf(BLOG, {
			pages: { types: { recipe: false }, taxonomies: { category: false }, authors: false, dates: false, home: false },
		});
		expect(pathsOf([...site.entryPages(), ...site.archives()])).toEqual(['/2020/03/tide/', '/tag/neap/']);
	});

	test('makes nothing when false, but entries keep their paths', () => {
		const site = siteOf(BLOG, { pages: false });
		expect([site.entryPages(), site.archives(), site.redirects()]).toEqual([[], [], []]);
		expect(site.locate('/?p=1')).toMatchObject({ kind: 'page', path: '/2020/03/tide/' });
	});

	test.each([
		[{ pages: { types: { post: '/%slug%/' } } }, 'Expected only the tags %postname%'],
		[{ pages: { types: { post: '/%year%/' } } }, 'Expected one of the tags %postname%'],
		[{ pages: { home: 'news' } }, 'starts with a slash'],
		[{ settings: { timeZone: 'Mars/Olympus' } }, 'Expected a time zone'],
	])('refuses %j', (options, message) => {
		expect(() => siteOf(BLOG, options)).toThrow(message);
	});
});

describe('a link', () => {
	const site = siteOf(
		{
			...BLOG,
			entries: [...BLOG.entries, entry(3, '%e6%b5%b7', { content: 'a<!--nextpage-->b', oldSlugs: ['umi'] })],
			media: [{ id: 20, parent: 1, url: 'https://cdn.example/a.jpg', link: '/2020/03/tide/a/' }],
		},
		{ settings: { postsPerPage: 1 } },
	);

	test.each([
		['http://www.blog.example/2020/03/tide?x=a+b#end', '/2020/03/tide/?x=a+b#end'],
		['/?p=1#end', '/2020/03/tide/#end'],
		['/?p=3&page=2', '/海/2/'],
		['/%E6%B5%B7/2/', '/海/2/'],
		['/umi/', '/海/'],
		['/2019/12/tide/', '/2020/03/tide/'],
		['/2020/03/tide/comment-page-2/#c', '/2020/03/tide/#c'],
		['/2020/03/tide/query-3/2/', '/2020/03/tide/query-3/2/'],
		['/海/2/query-3/2/', '/海/2/query-3/2/'],
		['/page/2/', '/page/2/'],
		['/?paged=2', '/page/2/'],
		['/page/9/', '/'],
		['/?cat=8', '/category/sea/moon/'],
		['/?tag=neap', '/tag/neap/'],
		['/?author=1', '/author/cook/'],
		['/?m=202003', '/2020/03/'],
		['/?recipe=soup', '/cook/soup/'],
		['/?post_type=recipe', '/cook/'],
		['/feed/', '/rss.xml'],
	])('to %s leads to the page %s', (link, to) => {
		const location = site.locate(link);
		expect(location?.kind === 'page' && location.path + location.rest).toBe(to);
	});

	test.each(['/2020/03/tide/a/', '/?attachment_id=20', 'https://cdn.example/a.jpg'])(
		'to %s leads to the file',
		(link) => {
			expect(site.locate(link)).toEqual({ kind: 'file', url: 'https://cdn.example/a.jpg', media: 20 });
		},
	);

	test("to an attachment's page is redirected to its file", () => {
		expect(site.redirects()).toContainEqual({ from: '/2020/03/tide/a/', to: 'https://cdn.example/a.jpg' });
	});

	test.each(['/gone/', '/?p=99', '/1999/', '/tag/unused/'])('to %s is unknown', (link) => {
		expect(site.locate(link)?.kind).toBe('unknown');
	});

	test.each(['https://www.cdn.example/a.jpg', 'HTTPS://CDN.example/a.jpg', 'https://cdn.example:443/a.jpg?w=9'])(
		'to %s leads to the file, however its host is written',
		(link) => {
			expect(site.locate(link)).toMatchObject({ kind: 'file', media: 20 });
		},
	);

	test.each(['https://other.example/2020/03/tide/', '#top', 'tide/', 'mailto:a@b.example', 'https://'])(
		"to %s is not the site's",
		(link) => {
			expect(site.locate(link)).toBeUndefined();
		},
	);
});

describe('a term with no entries', () => {
	const terms = [...BLOG.terms, { id: 11, taxonomy: 'category', slug: 'dry', name: 'Dry' }];
	const emptyArchives = (more: object) => {
		const site = siteOf({ ...BLOG, terms, ...more });
		return pathsOf(site.archives().filter(({ query }) => site.query(query).total === 0));
	};

	test.each([
		['<!-- wp:categories {"showEmpty":true} /-->', ['/category/dry/']],
		['<!-- wp:categories {"taxonomy":"post_tag","showEmpty":true} /-->', ['/tag/unused/']],
		['<!-- wp:categories {"showPostCounts":true} /-->', []],
		['<!-- wp:categories {"showEmpty":tru} /-->', []],
		['<!-- wp:terms-query {"termQuery":{"taxonomy":"post_tag","hideEmpty":false}} -->', ['/tag/unused/']],
		['<!-- wp:terms-query {"termQuery":{"taxonomy":"post_tag","hideEmpty":false,"include":[9]}} -->', []],
		['<!-- wp:terms-query {"termQuery":{"taxonomy":"post_tag","hideEmpty":true}} -->', []],
		['<!-- wp:navigation-link {"label":"Dry","kind":"taxonomy","id":11} /-->', ['/category/dry/']],
		['<!-- wp:navigation-link {"label":"Page","kind":"post-type","id":11} /-->', []],
	])('beside %s has the archives %j', (content, paths) => {
		expect(emptyArchives({ entries: [...BLOG.entries, page(3, 'map', { content })] })).toEqual(paths);
	});

	test('has an archive if a classic menu or a rendered list links to it', () => {
		const menus = [{ id: 1, slug: 'main', name: 'Main', items: [{ id: 1, term: 10 }] }];
		const list = page(3, 'map', { isRendered: true, content: '<li class="cat-item cat-item-11">Dry</li>' });
		expect(emptyArchives({ menus, entries: [...BLOG.entries, list] })).toEqual(['/category/dry/', '/tag/unused/']);
	});

	test('gets none from a draft', () => {
		const draft = page(3, 'map', { status: 'draft', content: '<!-- wp:categories {"showEmpty":true} /-->' });
		expect(emptyArchives({ entries: [...BLOG.entries, draft] })).toEqual([]);
	});
});
