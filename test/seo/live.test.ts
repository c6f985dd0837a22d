import { describe, expect, test } from 'vitest';
import type { PluginApi, PublicAnswer, PublicSite } from '../../src/site/public-site.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { readFiles } from '../support/astro.ts';
import { segmentsToHtml, temporaryFolder } from '../support/engine.ts';
import { HOME, metaOf, post, publish, schemaOf, siteOf } from './support.ts';

const ONLINE = { network: 'source' };
const HASH = '38634f47094a100908b74932cf52d31c';

const graphOf = (path: string, name: string) => ({
	'@context': 'https://schema.org',
	'@graph': [
		{ '@type': 'WebPage', '@id': `${HOME}${path}#webpage`, name },
		{
			'@type': 'WebSite',
			url: HOME,
			potentialAction: [{ '@type': 'SearchAction', target: `${HOME}/?s={search_term_string}` }],
		},
	],
});

/** A WordPress whose plugin titles each page by its path. */
function wordpress(namespace: string | undefined, count = 7) {
	const entries = Array.from({ length: count }, (_, index) => post(index + 1, `p${index + 1}`));
	const state = {
		ending: '| Quay',
		/** What a theme or a language plugin adds to the public pages alone. */
		pageOnly: '',
		hasPages: true,
		isDown: false,
		heads: {} as Record<string, string>,
		redirects: {} as Record<string, string>,
		robots: 'index',
		asked: [] as string[],
	};
	const titleOf = (path: string) =>
		`${path.replace(/^(.*\/)page\/(\d+)\/$/, `$1 | Page $2 of ${Math.ceil(count / 2)}`)} ${state.ending}`;
	const headOf = (path: string) =>
		state.heads[path] ??
		`<title>${titleOf(path)}${state.pageOnly}</title><meta name="robots" content="${state.robots}">
		<meta property="og:site_name" content="Quay"><link rel="canonical" href="${HOME}${path}">
		<script type="application/ld+json">${JSON.stringify(graphOf(path, titleOf(path)))}</script>`;
	const page = async (url: string): Promise<PublicAnswer> => {
		const path = url.slice(HOME.length);
		state.asked.push(path);
		if (state.isDown) return 'failed';
		const served = state.redirects[path] ?? path;
		const html = `<html><head>${headOf(served)}</head><body></body></html>`;
		return state.hasPages
			? { url: HOME + served, digest: html, type: 'text/html', body: () => Buffer.from(html) }
			: 'absent';
	};
	const publicSite: PublicSite = {
		isDescribed: true,
		page,
		notFoundPage: () => page(`${HOME}/lost`),
		file: async () => 'absent',
	};
	const answer = (route: string, query: any): unknown => {
		if (route === 'wp/v2/types') return { post: { rest_base: 'posts', rest_namespace: 'wp/v2' } };
		if (route === 'rankmath/v1/getHead')
			return { success: true, head: headOf(query.url.slice(HOME.length)).replace(/<title>.*<\/title>/, '') };
		if (route !== 'wp/v2/posts') return undefined;
		return query.include.map((id: number) => ({
			id,
			yoast_head_json: {
				title: titleOf(`/p${id}/`),
				robots: { index: state.robots },
				canonical: `${HOME}/p${id}/`,
				og_site_name: 'Quay',
				og_image: [{ url: 'https://cdn.example/card.jpg', width: 1200, height: '' }],
				twitter_misc: { 'Written by': 'Desk &amp; Co' },
				schema: graphOf(`/p${id}/`, titleOf(`/p${id}/`)),
			},
		}));
	};
	const pluginApi: PluginApi = {
		namespaces: namespace ? [namespace] : [],
		isSignedIn: false,
		async get(route, query, { keep = (it: unknown) => it } = {}) {
			state.asked.push(route);
			if (state.isDown) return 'failed';
			const data = answer(route, query);
			return data ? { data: keep(data), pages: 1 } : 'refused';
		},
	};
	const site: SourceSite = siteOf(entries, { publicSite, pluginApi });
	const root = temporaryFolder();
	async function build(options: object = {}) {
		state.asked = [];
		const publication = await publish(site, { ...ONLINE, ...options }, root);
		await publication.plan();
		publication.rendered.cache.save();
		return publication;
	}
	const seo = async (route: string | null, options?: object) => (await (await build(options)).page(route)).seo;
	const askedPosts = () => state.asked.filter((it) => /^\/p\d/.test(it));
	return { site, state, root, build, seo, askedPosts };
}

describe('Yoast', () => {
	test('gives the heads of entries many at a time, with their URLs moved', async () => {
		const { state, seo, askedPosts } = wordpress('yoast/v1', 60);
		const found = await seo('p3');
		expect(found).toMatchObject({
			title: '/p3/ | Quay',
			canonical: 'https://new.example/blog/p3/',
			image: { src: 'https://cdn.example/card.jpg', width: 1200 },
		});
		expect(metaOf(found, 'twitter:data1')).toEqual(['Desk & Co']);
		expect(schemaOf(found)).toEqual([
			{ '@type': 'WebPage', '@id': 'https://new.example/blog/p3/#webpage', name: '/p3/ | Quay' },
			{ '@type': 'WebSite', url: 'https://new.example/blog/' },
		]);
		expect(state.asked.filter((it) => it === 'wp/v2/posts')).toHaveLength(2);
		expect(askedPosts().length).toBeLessThan(3);
	});

	test('gives way to the public pages where they say something else', async () => {
		const { state, seo } = wordpress('yoast/v1');
		state.pageOnly = ' (fr)';
		expect((await seo('p1')).title).toBe('/p1/ | Quay (fr)');
	});
});

test.each(['yoast/v1', 'rankmath/v1'])('%s serves a site that has no public pages', async (namespace) => {
	const { state, seo } = wordpress(namespace);
	state.hasPages = false;
	expect((await seo('p1')).title).toBe('/p1/ | Quay');
});

describe('a rebuild', () => {
	test('asks for a few pages and those that changed', async () => {
		const { site, build, askedPosts } = wordpress(undefined, 20);
		await build();
		site.entries[2]!.modified = '2025-01-01T00:00:00';
		await build();
		expect(askedPosts()).toContain('/p3/');
		expect(askedPosts()).not.toContain('/p4/');
	});

	test.each(['yoast/v1', undefined])('follows a template that changes with no date, under %s', async (namespace) => {
		const { state, build, seo } = wordpress(namespace, 56);
		await build();
		state.ending = '· Quay';
		expect((await seo('p28')).title).toBe('/p28/ · Quay');
		expect((await seo('p1')).title).toBe('/p1/ · Quay');
	});

	test('keeps the last heads while the site is down, and warns where there are none', async () => {
		const [known, unknown] = [wordpress('rankmath/v1'), wordpress('rankmath/v1')];
		known.state.robots = 'noindex';
		known.state.heads['/'] = '<meta property="og:title" content="Home">';
		await known.build();
		known.state.isDown = true;
		unknown.state.isDown = true;
		expect((await known.seo('p1')).index).toBe(false);
		expect(JSON.stringify((await unknown.build()).open.report.findings())).toContain('may be indexed');
	});
});

test('later pages past the second are numbered with no request', async () => {
	const { state, seo } = wordpress(undefined);
	const found = await seo('page/3');
	expect(found).toMatchObject({ title: '/ | Page 3 of 4 | Quay', canonical: 'https://new.example/blog/page/3/' });
	expect(schemaOf(found)[0]).toMatchObject({ '@id': 'https://new.example/blog/page/3/#webpage', name: found.title });
	expect(state.asked).not.toContain('/page/3/');
});

test('lists are cut where WordPress cuts them, if the source does not say', async () => {
	const { site, state, build } = wordpress('rankmath/v1');
	const list = (ids: number[]) => `</head><body>${ids.map((id) => `<li class="post-${id} type-post">`).join('')}`;
	delete site.settings!.postsPerPage;
	site.entries[0]!.sticky = true;
	Object.assign(state.heads, { '/': list([1, 7, 6, 5]), '/?paged=2': list([4, 3, 2]) });
	expect((await build()).open.engine.site.settings.postsPerPage).toBe(3);
});

test('archives that the plugin turns off redirect to the home page, unless the option pages places them', async () => {
	const { state, build } = wordpress('yoast/v1');
	state.redirects['/?m=202403'] = '/';
	const { site } = (await build()).open.engine;
	expect(site.archives().map(({ kind }) => kind)).toEqual(['home', 'author']);
	expect(site.redirects()).toContainEqual(expect.objectContaining({ from: '/2024/03/', to: '/' }));
	const placed = await build({ pages: { dates: '/on/' } });
	expect(placed.open.engine.site.archives().map(({ path }) => path)).toContain('/on/2024/03/');
});

test("an entry that redirects does not get its target's head", async () => {
	const { state, seo } = wordpress(undefined);
	state.redirects['/p2/'] = '/p1/';
	expect(await seo('p2')).toMatchObject({ title: 'P2 – Quay', canonical: 'https://new.example/blog/p2/' });
});

test("a theme's relative URLs are moved, and of a tag that is written twice the first stays", async () => {
	const { state, seo } = wordpress(undefined);
	state.heads['/p1/'] =
		`<link rel="canonical" href="../p2/"><meta property="og:image" content="/wp-content/uploads/a.jpg">
		<meta name="description" content="First"><meta name="description" content="Second">`;
	const found = await seo('p1');
	expect(found).toMatchObject({
		canonical: 'https://new.example/blog/p2/',
		image: { src: `${HOME}/wp-content/uploads/a.jpg` },
	});
	expect(metaOf(found, 'description')).toEqual(['First']);
});

test("breadcrumbs that the API rendered get the page's trail and keep their separator, in a rebuild too", async () => {
	const { site, state, build } = wordpress(undefined, 2);
	const content =
		'<div class="yoast-breadcrumbs"><span><span>Home</span> / <span class="breadcrumb_last">P1</span></span></div>';
	Object.assign(site.entries[0]!, { content, isRendered: true });
	for (const name of ['News', 'Log']) {
		const itemListElement = [
			{ name: 'Home', item: `${HOME}/` },
			{ item: { '@id': `${HOME}/p2/`, name } },
			{ name: 'First' },
		];
		state.heads['/p1/'] =
			`<script type="application/ld+json">${JSON.stringify({ '@type': 'BreadcrumbList', itemListElement })}</script>`;
		expect(segmentsToHtml((await (await build()).content(1)).segments)).toContain(
			`<a href="/blog/">Home</a></span> / <span><a href="/blog/p2/">${name}</a></span> / <span class="breadcrumb_last" aria-current="page">First`,
		);
	}
});

test("the 404 has the plugin's title and is never indexed", async () => {
	expect(await wordpress(undefined).seo(null)).toMatchObject({ title: '/lost | Quay', index: false, canonical: '' });
});

test('a WordPress that is hidden from search engines does not hide the new site', async () => {
	const { state, build } = wordpress('yoast/v1');
	state.robots = 'noindex';
	const publication = await build();
	expect((await publication.page('p1')).seo.index).toBe(true);
	expect(JSON.stringify(publication.open.report.findings())).toContain('hidden-source');
});

test("no login, email address or its hash reaches an author's head or the cache", async () => {
	const { site, state, root, seo } = wordpress(undefined);
	const person = {
		'@type': 'Person',
		name: 'jo@mail.example',
		url: `${HOME}/author/desk/`,
		image: `https://secure.gravatar.com/avatar/${HASH}?s=96`,
	};
	state.heads['/'] = '<meta property="og:image" content="https://cdn.example/cover.jpg">';
	state.heads['/author/desk/'] = `<title>jo@mail.example, Author</title><link rel="canonical" href="${person.url}">
		<meta property="og:image" content="${person.image}"><script type="application/ld+json">${JSON.stringify(person)}</script>`;
	site.authors![0]!.name = 'Jo';
	const found = await seo('author/jo', { settings: { authorSlugs: { desk: 'jo' } } });
	expect(found).toMatchObject({
		title: 'Jo, Author',
		canonical: 'https://new.example/blog/author/jo/',
		image: { src: 'https://cdn.example/cover.jpg' },
	});
	expect(JSON.stringify(found)).not.toMatch(/desk|mail\.example/);
	expect(JSON.stringify(readFiles(root))).not.toMatch(new RegExp(`${HASH}|mail\\.example`));
});

test('a site whose pages nothing describes is asked nothing', async () => {
	const { site, state, seo } = wordpress(undefined);
	site.publicSite!.isDescribed = false;
	expect((await seo('p1')).title).toBe('P1 – Quay');
	expect(state.asked.filter((it) => it.startsWith('/'))).toEqual([]);
});
