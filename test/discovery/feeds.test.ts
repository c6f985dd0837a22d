import { expect, test } from 'vitest';
import type { SourceSite } from '../../src/site/source.ts';
import { temporaryFolder } from '../support/engine.ts';
import { build, HOME, NEW, post, texts, twoLanguages } from './support.ts';

const blog: SourceSite = {
	entries: [
		post(1, 'tide', { terms: [1], author: 1 }),
		post(2, 'storm', { terms: [2], author: 2, title: '&lt;script>alert(1)&lt;/script>' }),
		post(3, 'secret', { terms: [1], author: 1, hasPassword: true }),
		post(4, 'gull', { type: 'boat', link: `${HOME}/boat/gull/` }),
	],
	terms: [
		{ id: 1, taxonomy: 'category', slug: 'sea', name: 'Sea' },
		{ id: 2, taxonomy: 'category', slug: 'rough', name: 'Rough', parent: 1 },
	],
	authors: ['ann', 'bob'].map((slug, at) => ({ id: at + 1, slug, name: slug })),
	postTypes: [{ name: 'boat', isPublic: true, archiveLink: '/fleet/' }],
};
const linksIn = (xml: string) => texts(xml, 'link').map((it) => it!.replace(NEW, ''));

test.each([
	['feed/index.html', ['/', '/storm/', '/tide/']],
	['feed/atom/index.html', ['/', '/storm/', '/tide/']],
	['category/sea/feed/index.html', ['/category/sea/', '/storm/', '/tide/']],
	['category/sea/rough/feed/index.html', ['/category/sea/rough/', '/storm/']],
	['author/ann/feed/index.html', ['/author/ann/', '/tide/']],
	['fleet/feed/index.html', ['/fleet/', '/boat/gull/']],
])('%s is a feed, and no page that leads to one', async (name, links) => {
	const xml = await (await build(blog)).file(name);
	expect(xml).toMatch(/^<\?xml [^>]*>\n<rss /);
	expect(linksIn(xml)).toEqual(links);
	expect(xml).toContain('Text of ');
	expect(xml).not.toMatch(/refresh|<script|CDATA|secret/);
});

test("an archive names its feed after the site's, and a date has none", async () => {
	const { head, names } = await build(blog);
	const feedsOf = async (route: string) => (await head(route)).match(/(?<=rss\+xml"[^>]*href=")[^"]*/g);
	expect(await feedsOf('category/sea')).toEqual([`${NEW}/rss.xml`, `${NEW}/category/sea/feed/`]);
	expect(await feedsOf('2024')).toEqual([`${NEW}/rss.xml`]);
	expect(names.filter((it) => it.startsWith('2024'))).toEqual([]);
});

test('each language has a feed of its own posts, which its pages name', async () => {
	const { file, head } = await build(twoLanguages());
	expect(linksIn(await file('rss.xml'))).toEqual(['/', '/tide/']);
	const french = await file('fr/feed/index.html');
	expect(linksIn(french)).toEqual(['/fr/', '/fr/fete/', '/fr/maree/']);
	expect([texts(french, 'title')[0], ...texts(french, 'language')]).toEqual(['Port', 'fr-FR']);
	expect((await head('fr/maree')).match(/<link[^>]*rss\+xml[^>]*>/g)).toEqual([
		`<link rel="alternate" type="application/rss+xml" title="Port" href="${NEW}/fr/feed/">`,
	]);
});

// What a reader has after `the_guid`, which is `esc_url`, and an XML parser.
test.each([
	['http://old.example/?p=7', 'http://old.example/?p=7'],
	['http://old.example/?post_type=boat&#038;p=7', 'http://old.example/?post_type=boat&amp;p=7'],
	['http://old.example/?post_type=boat&p=7', 'http://old.example/?post_type=boat&amp;p=7'],
	['imported 17', 'http://imported%2017'],
	['tag:blogger.com,1999:post-1', `${HOME}/tide/`],
	[undefined, `${HOME}/?p=1`],
])('the stored guid %s is the id %s', async (guid, id) => {
	const { file } = await build({ entries: [post(1, 'tide', { guid })] });
	expect(texts(await file('rss.xml'), 'guid')).toEqual([id]);
});

test("an archive that the option moves keeps its feed at WordPress's address too", async () => {
	const { file } = await build(blog, { pages: { authors: '/by/%author%/' } });
	expect(linksIn(await file('by/ann/feed/index.html'))).toEqual(['/by/ann/', '/tide/']);
	expect(await file('author/ann/feed/index.html')).toBe(await file('by/ann/feed/index.html'));
});

test('a host with rules sends /feed/ to the file, and no page of its own takes that place', async () => {
	const { redirects } = await build(blog, {}, { urls: { base: '/blog' } });
	expect(redirects.plain).toContainEqual(
		expect.objectContaining({ from: '/feed/', to: '/blog/rss.xml', isForHosts: true }),
	);
});

test("with `build.format: 'file'`, a feed is still in the folder that subscribers ask for", async () => {
	const { names, head } = await build(blog, {}, { urls: { format: 'file', base: '/blog' } });
	expect(names).toEqual(expect.arrayContaining(['feed/index.html', 'feed.html', 'category/sea/feed/index.html']));
	expect(await head('category/sea')).toContain(`href="${NEW}/blog/category/sea/feed/index.html"`);
});

test('a taxonomy of over 100 terms has excerpts in its feeds, and others keep whole posts', async () => {
	const tags = Array.from({ length: 101 }, (_, at) => ({
		id: 10 + at,
		taxonomy: 'post_tag',
		slug: `t${at}`,
		name: `T${at}`,
	}));
	const { file } = await build({
		entries: [post(1, 'tide', { terms: [1, ...tags.map(({ id }) => id)] })],
		terms: [blog.terms![0]!, ...tags],
	});
	expect(texts(await file('tag/t0/feed/index.html'), 'description').at(-1)).toBe('Text of tide.');
	expect(await file('tag/t0/feed/index.html')).not.toContain('<content:encoded>');
	expect(await file('category/sea/feed/index.html')).toContain('<content:encoded>');
});

test('an entry that a rule withdraws is in no feed', async () => {
	const { names, file } = await build(blog, { redirects: { rules: [{ from: '/tide/', status: 410 }] } });
	const all = (await Promise.all(names.map(file))).join();
	expect(all).toContain('/storm/');
	expect(all).not.toContain('/tide/');
});

test.each([{ feed: false }, false])('`pages: %j` makes no feed', async (pages) => {
	expect((await build(blog, { pages })).names.filter((it) => /feed|rss/.test(it))).toEqual([]);
});

test('the parts of a split build have each feed once', async () => {
	const parts = await Promise.all(['1/2', '2/2'].map((shard) => build(blog, { shard })));
	expect(parts.flatMap(({ names }) => names).sort()).toEqual((await build(blog)).names.sort());
});

test("a feed from the cache has a post's new text and new address", async () => {
	const cacheDir = temporaryFolder();
	const feed = async (content: string, site: string, changes = {}) => {
		const built = await build({ entries: [post(1, 'tide', { content })] }, {}, { urls: { site }, ...changes });
		const xml = await built.file('rss.xml');
		built.publication.rendered.cache.save();
		return xml;
	};
	const [ebb, flood] = ['<p><a href="#ebb">Ebb</a></p>', '<p><a href="#flood">Flood</a></p>'];
	for (const [content, site] of [
		[ebb, NEW],
		[ebb, NEW],
		[flood, NEW],
		[flood, 'https://other.example'],
	] as const) {
		const xml = await feed(content, site, { cacheDir });
		expect(xml).toContain(`${site}/tide/#${content === ebb ? 'ebb' : 'flood'}`);
		expect(xml).toBe(await feed(content, site));
	}
});
