import { describe, expect, test } from 'vitest';
import { parseOptions } from '../../integration/options/schema.ts';
import { previewData } from '../../integration/plugin/write-plugin.ts';
import { Publication } from '../../integration/publish/publication.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { liveSite, page as publicPage } from '../discovery/support.ts';
import { start } from '../integration/edited-site.ts';
import { harbourSite, LIGHTHOUSE } from '../integration/themed-site.ts';
import { build, HOME, hrefsIn, linking, post, siteOf, targetOf } from '../redirects/support.ts';
import { MODES, trilingualSite } from '../site/trilingual.ts';
import { segmentsToHtml } from '../support/engine.ts';
import { around, NEW, route } from './support.ts';

const page = (id: number, slug: string, more: object = {}) => post(id, slug, { type: 'page', ...more });
const baseOf = (base: unknown) => (parseOptions({ source: 'a.xml', pages: { base } }).pages as any).base;

test.each([
	...['blog', '/blog', 'blog/', '/blog/'].map((it) => [it, '/blog/']),
	['news/2024', '/news/2024/'],
	['/%E6%B5%B7', '/海/'],
	['cafe\u0301', '/café/'],
	['/', undefined],
	['', undefined],
])('the base %j is %j', (given, base) => expect(baseOf(given)).toBe(base));

test.each([
	['https://example.com/blog/', "The host belongs in Astro's `site`"],
	['//example.com', "The host belongs in Astro's `site`"],
	...['../blog', './blog', '/a//b', '/%2e%2e/'].map((it) => [it, 'no ".", ".." or empty part']),
	...['/blog/*', '/blog?a', '/blog#a', '/[lang]/', '\\blog', '/blog ', '/a%2Fb'].map((it) => [it, "folders' names"]),
	['/blog.html', 'not a file'],
	['/_gutenberg/', 'outside /_gutenberg/'],
	[true, 'Expected a string'],
])('the base %j is refused', (given, fix) => {
	expect(() => baseOf(given)).toThrow('`pages.base` is');
	expect(() => baseOf(given)).toThrow(fix);
});

describe('a site with a base is the site without it, moved', () => {
	const borrowed = () => {
		const main = `<article class="post-1 type-post"><div class="entry-content"><p>Text of tide.</p></div></article><a href="https://cms.example/">Home</a><form action="https://cms.example/"><input name="s"></form>`;
		const head = `<link rel="canonical" href="https://cms.example/tide/"><script>var home = "https://cms.example", next = "https:\\/\\/cms.example\\/tide\\/";</script>`;
		const served = { '/': publicPage('home blog', main), '/tide/': publicPage('single postid-1', main, head) };
		const { publicSite, ...site } = liveSite(served).site;
		return { site, live: { publicSite } };
	};
	const extension = {
		name: 'levels',
		routes: ({ entries }: any) => [
			{ path: '/levels.json', body: '[]' },
			...entries.map(({ path }: any) => ({ path: `${path.replace(/\.html$/, '/')}level.txt`, body: 'easy' })),
		],
		redirects: ({ entries }: any) => [{ from: '/first/', to: entries[0].path }],
	};
	const rules = [
		{ from: '/prices/', to: '/' },
		{ from: '/old/*', to: '/new/:splat' },
		{ from: /\.php$/, to: '/' },
		{ from: '/offer/', status: 410 },
	];

	test.each<[string, () => { site: SourceSite; live?: Partial<SourceSite> }, object, string]>([
		['the built-in layout', () => ({ site: start() }), {}, '/'],
		["Astro's base", () => ({ site: start() }), {}, '/docs/'],
		['languages in folders', () => ({ site: trilingualSite() }), {}, '/'],
		['languages by a query', () => ({ site: trilingualSite(MODES.query) }), {}, '/'],
		['a block theme', () => ({ site: harbourSite() }), { layout: 'theme', theme: LIGHTHOUSE }, '/'],
		['borrowed frames', borrowed, { layout: 'theme' }, '/'],
	])('with %s', async (_, setup, options, astro) => {
		const formats = ['netlify'];
		const all = { ...options, formats: ['json', 'jsonld'], extensions: [extension], redirects: { rules, formats } };
		const built = async (base?: string) => {
			const pages = { base, robots: false };
			const { files, ...rest } = await build({ ...all, pages }, { ...setup(), project: around([], { base: astro }) });
			const ours = Object.entries(files).filter(([name]) => !/^(?:404\.html|_gutenberg\/)/.test(name));
			return Object.fromEntries([
				...ours,
				...Object.entries(rest.pages).map(([at, it]) => [`${at}/`.replace(/^\//, ''), it]),
			]);
		};
		const [plain, moved] = [await built(), await built('/log/book/')];
		const names = Object.keys(plain).map((name) => (name === '_redirects' ? name : `log/book/${name}`));
		expect(Object.keys(moved).sort()).toEqual(names.sort());
		for (const [name, text] of Object.entries<string>(moved)) {
			const back = text.replace(/\\*\/log\\*\/book/g, '');
			expect(back, name).toBe(plain[name.replace('log/book/', '')]);
			// WordPress's own URLs, such as a feed's ids, have a host.
			const links = text.match(
				/(?<=(?:href|action|value)=\\?"|"(?:href|previous|next)":"|url=|new\.example|^)\/[^"\s<]*/gm,
			);
			for (const link of links ?? []) expect(link, name).toMatch(new RegExp(`^${astro}(?:log/book\\b|_gutenberg/)`));
		}
	});
});

async function mounted(site: Partial<SourceSite>, options: any = {}, project: object = around()) {
	const built = await build(
		{ ...options, pages: { base: '/blog/', ...options.pages } },
		{ site: siteOf(site), project },
	);
	const at = (route: string) => /"entry":\{"id":(\d+)/.exec(built.pages[route] ?? '')?.[1];
	const isList = (route: string) => built.pages[route]?.includes('"archive":{"kind":"home"');
	return { ...built, at, isList, doubled: JSON.stringify([built.pages, built.files]).includes('/blog/blog') };
}

describe('what WordPress has under the base already', () => {
	const under = (id: number, slug: string, more: object = {}) =>
		post(id, slug, { link: `${HOME}/blog/${slug}/`, ...more });
	const front = page(8, 'welcome', { link: `${HOME}/`, content: 'One<!--nextpage-->Two' });

	test('keeps its address when WordPress lives there', async () => {
		const entries = [
			under(1, 'one', { content: linking(`${HOME}/blog/two/`, '/blog/two/', '/shop/') }),
			under(2, 'two'),
		];
		const { pages, at, doubled } = await mounted({ settings: { home: `${HOME}/blog` }, entries });
		expect([at('blog/one'), at('blog/two'), doubled]).toEqual(['1', '2', false]);
		expect(hrefsIn(pages['blog/one'])).toEqual(['/blog/two/', '/blog/two/', '/shop/']);
	});

	test('keeps it when the permalinks start so, and a page that wants the same gives way', async () => {
		const content = linking(`${HOME}/about/`, `${HOME}/blog/about/`, `${HOME}/about/2/`, `${HOME}/blog/old/`);
		const entries = [
			under(1, 'one', { content, oldSlugs: ['old'] }),
			under(2, 'about'),
			page(3, 'about', { content: front.content }),
		];
		const { pages, at, files, said, doubled } = await mounted({ entries }, { formats: ['markdown'] });
		expect(['one', 'about', 'about-2', 'about-2/2'].map((it) => at(`blog/${it}`))).toEqual(['1', '2', '3', '3']);
		expect(hrefsIn(pages['blog/one'])).toEqual(['/blog/about-2/', '/blog/about/', '/blog/about-2/2/', '/blog/one/']);
		expect(files['blog/about-2/index.md']).toContain('Two');
		expect([targetOf(files['blog/old/index.html']), 'blog/2024/03' in pages, doubled]).toEqual([
			'/blog/one/',
			true,
			false,
		]);
		expect(said('duplicate-path')).toEqual([expect.stringContaining('the second is at /blog/about-2/')]);
	});

	test.each([
		['a posts page', { postsPage: 9 }, [page(9, 'blog')], {}],
		['a page that an export does not know for the posts page', {}, [page(9, 'blog', { content: '' })], {}],
		['`pages.home`', {}, [], { home: '/blog/' }],
	])(
		'the list of posts stays at the base by %s, and the front page takes its slug',
		async (_, settings, more, pages) => {
			const entries = [post(1, 'one'), post(2, 'two'), front, ...more];
			const built = await mounted(
				{ settings: { home: HOME, postsPerPage: 1, ...settings }, entries },
				{ pages, redirects: { rules: [{ from: '/2019/', to: '/one/' }] } },
			);
			expect(['blog', 'blog/page/2'].map(built.isList)).toEqual([true, true]);
			expect(['blog/welcome', 'blog/welcome/2', 'blog/one'].map(built.at)).toEqual(['8', '8', '1']);
			expect(built.files['blog/feed/index.html']).toContain(`<link>${NEW}/blog/one/</link>`);
			expect([targetOf(built.files['blog/2019/index.html']), built.doubled]).toEqual(['/blog/one/', false]);
		},
	);

	test("a language's folder goes inside the base", async () => {
		const linkTo = (path: string, slug: string) => MODES.folder(path === '/' ? path : `/blog${path}`, slug);
		const { at, doubled } = await mounted(trilingualSite(linkTo));
		expect([at('blog/ebb'), at('blog/fr/jusant'), at('blog/fr'), doubled]).toEqual(['1', '2', '11', false]);
	});

	test('a path in the option `pages` may have the base or not', async () => {
		const { pages, doubled } = await mounted({}, { pages: { types: { post: '/blog/%postname%/' }, dates: '/on/' } });
		expect(['blog/one' in pages, 'blog/on/2024' in pages, doubled]).toEqual([true, true, false]);
	});

	test("a page that only has the base's name moves like any other", async () => {
		const { at, isList, pages } = await mounted({
			entries: [post(1, 'one', { content: linking('/blog/') }), page(2, 'blog')],
		});
		expect([isList('blog'), at('blog/blog'), hrefsIn(pages['blog/one'])]).toEqual([true, '2', ['/blog/blog/']]);
	});
});

describe("the user's own pages", () => {
	const links = ['/pricing/#a', `${HOME}/pricing/`, '/team/', '/two/', '/blog/two/', '/blog/team/', '/tag/x/feed/'];
	const site = {
		terms: [{ id: 1, taxonomy: 'post_tag', slug: 'x', name: 'X' }],
		entries: [post(1, 'one', { content: linking(...links), terms: [1] }), post(2, 'two'), post(3, 'three')],
		menus: [{ id: 1, slug: 'main', name: 'Main', items: [{ id: 1, label: 'Pricing', url: `${HOME}/pricing/` }] }],
	};
	const own = ['/', '/pricing', '/two', '/blog/team', '/blog/three'].map((it) => route(it));

	test.each([
		['', own],
		[', beside a route that fits every path', [...own, route('/[...slug]')]],
	])('are linked to where they are, and win under the base%s', async (_, routes) => {
		const { pages, files, said, open } = await mounted(site, {}, around(routes));
		expect(hrefsIn(pages['blog/one'])).toEqual([
			...['/pricing/#a', '/pricing/', '/blog/team/', '/blog/two/', '/blog/two/', '/blog/team/', '/blog/tag/x/feed/'],
		]);
		expect(['blog' in pages, 'blog/three' in pages, said('dead-link')]).toEqual([true, false, []]);
		const { navigation, href, feedHref } = (await new Publication(open).chrome()).site;
		expect([navigation[0]?.href, href, feedHref]).toEqual(['/pricing/', '/blog/', '/blog/rss.xml']);
		expect(files['blog/sitemap.xml']).toContain('/blog/team/');
		expect(files['blog/sitemap.xml']).not.toContain('/pricing/');
	});

	test("show an entry by the paths that it gives, and are not taken for WordPress's", async () => {
		const { open } = await build(
			{ pages: { base: 'blog' }, layout: 'theme', theme: LIGHTHOUSE },
			{ site: harbourSite(), project: around() },
		);
		const publication = new Publication(open);
		const { path, href, paths } = await publication.entry(3);
		expect([path, href, paths]).toEqual(['/blog/parts/', '/blog/parts/', ['/blog/parts/', '/blog/parts/2/']]);
		expect(segmentsToHtml((await publication.content(3, paths[1])).segments)).toContain('Part two.');
		const marksPage = async (at: string) =>
			segmentsToHtml((await publication.part('header', at)).segments).includes('aria-current="page"');
		expect(await Promise.all(['/blog/about/', '/about/', '/'].map(marksPage))).toEqual([true, false, false]);
		publication.rendered.cache.close();
	});
});

test("robots.txt is the user's, and the build gives the line for the sitemap until it has that", async () => {
	const line = `Sitemap: ${NEW}/blog/sitemap.xml`;
	const advice = async (pages: object, files = {}) => {
		const built = await build({ pages: { base: 'blog', ...pages } }, { project: around(), files });
		return [built.files['robots.txt'], built.open.report.findings().some(({ hint }) => hint?.endsWith(line))];
	};
	expect(await advice({})).toEqual([undefined, true]);
	expect(await advice({}, { 'dist/robots.txt': line })).toEqual([line, false]);
	expect(await advice({ robots: true })).toEqual([expect.stringContaining(line), false]);
});

test('the Preview button leads under the base', () => {
	const options = parseOptions({ source: 'a.xml', preview: true, pages: { base: '海' } });
	expect(previewData({ options, ...around() } as any)?.url).toBe(`${NEW}/%E6%B5%B7/_preview/{token}/`);
});
