import { describe, expect, test } from 'vitest';
import { parseOptions } from '../../integration/options/schema.ts';
import { blockComponents } from '../../src/blocks/options.ts';
import { block, paragraph } from '../support/content.ts';
import { publish, siteWith } from './support.ts';

const level = {
	name: 'level',
	source: { meta: ['_level'] },
	entry: (_: any, { meta }: any) => ({ level: meta._level }),
};
const withHook = (hook: object, more: object = {}) => ({ extensions: [{ name: 'acme', ...hook }], ...more });
const bound = (source: string) =>
	block('paragraph', { metadata: { bindings: { content: { source } } } }, '<p>Saved.</p>');

describe('entry', () => {
	test('gives an entry its data, on its page and in lists', async () => {
		const { pages } = await publish({ extensions: [level] });
		expect(pages.one.entry.extensions).toEqual({ level: { level: 'easy' } });
		expect(pages[''].archive.entries.map((it: any) => it.extensions)).toEqual([
			{ level: { level: 'easy' } },
			{ level: {} },
		]);
	});

	test('keeps named meta from templates and from other extensions, which see only what was returned', async () => {
		const nosy = {
			name: 'nosy',
			entry: async (entry: any, { meta, site }: any) => [
				meta,
				site.protectedMeta(1, '_level') ?? null,
				entry.extensions.level,
			],
			shortcodes: { key: ({ site }: any) => site.protectedMeta(1, '_key') ?? 'none' },
		};
		const quiet = { ...level, entry: (_: any, { meta }: any) => Object.keys(meta) };
		const all = await publish({ extensions: [quiet, nosy] }, siteWith(paragraph('Key: [key].')));
		expect(all.pages.one.entry.extensions.nosy).toEqual([{ mood: 'calm' }, null, ['mood', '_level']]);
		expect(all.pages.one.html).toContain('Key: none.');
		expect(JSON.stringify(all)).not.toMatch(/easy|SECRET/);
	});

	test("keeps named meta from another's hiddenFrom and from the user's own functions, which still read other keys", async () => {
		const seen: unknown[] = [];
		const nosy = { name: 'nosy', source: { hiddenFrom: ({ id, meta }: any) => void (id === 1 && seen.push(meta)) } };
		const shortcodes = { a: ({ site }: any) => ['_level', '_key'].map((key) => site.protectedMeta(1, key)).join() };
		const { pages } = await publish({ extensions: [level, nosy], shortcodes }, siteWith(paragraph('([a])')));
		expect(seen).toEqual([{ mood: 'calm' }]);
		expect(pages.one.html).toContain('(,SECRET)');
	});

	test('may return the entry, and is a method of its extension', async () => {
		const hooks = {
			entry(this: any, entry: any) {
				return { ...entry, by: this.name };
			},
		};
		expect((await publish(withHook(hooks))).pages.one.entry.extensions.acme).toMatchObject({ id: 1, by: 'acme' });
	});

	test('refuses what JSON would change', async () => {
		await expect(publish(withHook({ entry: () => ({ at: new Date() }) }))).rejects.toThrow(
			/post \/one\/ \(id 1\).*extension "acme" returned an instance of Date as data\.at/,
		);
	});
});

describe('head', () => {
	const meta = (name: string, content: unknown) => ({ tag: 'meta', attributes: { name, content } });

	test('is asked for entries, archives and the 404, with the request', async () => {
		const head = ({ request, entry, archive }: any) => [
			meta(
				'seen',
				[request.kind, request.page, request.language, request.query?.offset, entry?.id, archive?.kind].join(),
			),
		];
		const { pages } = await publish(withHook({ head }, { settings: { postsPerPage: 1, language: 'fr-FR' } }));
		expect(pages.one.head).toContain('content="entry,1,fr-FR,,1,"');
		expect(pages['page/2'].head).toContain('content="archive,2,fr-FR,1,,home"');
		expect(pages[404].head).toContain('content="not-found,1,fr-FR,,,"');
	});

	test('replaces earlier tags by key, and may repeat a key of its own', async () => {
		const image = (content: string) => ({ tag: 'meta', attributes: { property: 'og:image', content } });
		const canonical = { tag: 'link', attributes: { rel: 'canonical', href: 'https://first.example/' } };
		const extensions = [
			{ name: 'first', head: () => [meta('description', 'First'), image('/first.png'), canonical] },
			{ name: 'second', head: () => [meta('description', 'Second'), image('/a.png'), image('/b.png')] },
		];
		const { head } = (await publish({ extensions })).pages.one;
		expect(head.match(/<[^<]*(?:name="description"|og:image|canonical)[^<]*/g)).toEqual([
			'<link rel="canonical" href="https://first.example/">',
			'<meta name="description" content="Second">',
			'<meta property="og:image" content="/a.png">',
			'<meta property="og:image" content="/b.png">',
		]);
	});

	test('leaves a comparison in a script as it is', async () => {
		const content = 'for(let i=0;i<scripts.length;i++);';
		expect((await publish(withHook({ head: () => [{ tag: 'script', content }] }))).pages.one.head).toContain(content);
	});

	test('keeps text from becoming markup', async () => {
		const text = '"></script></style><!--<script>';
		const json = { tag: 'script', attributes: { type: 'application/ld+json' }, content: JSON.stringify(text) };
		const head = () => [meta('a', text), json, { tag: 'style', content: `a{content:'${text}'}` }];
		const [tag, script, style] = (await publish(withHook({ head }))).pages.one.document.head.slice(-3);
		expect(tag.attributes.content).toBe(text);
		expect(JSON.parse(script.html)).toBe(text);
		expect(script.html).not.toMatch(/<\/?script|<!--/);
		expect(style.html).not.toContain('<');
	});

	test.each([
		[[{ tag: 'title' }], /result\[0\]\.tag is wrong/],
		[[{ tag: 'meta', attributes: { 'a><b': '' } }], /result\[0\]\.attributes/],
		['<meta>', /result is wrong/],
	])('refuses %j', async (result, message) => {
		await expect(publish(withHook({ head: () => result }))).rejects.toThrow(message);
	});
});

describe('routes and redirects', () => {
	test('become files, from the published entries, newest first', async () => {
		const routes = ({ entries }: any) => [
			{ path: '/levels.json', body: JSON.stringify(entries.map((it: any) => [it.id, it.extensions.level.level])) },
			{ path: '/caf%C3%A9/', body: 'A page' },
		];
		const redirects = () => [
			{ from: '/first/', to: '/one/#top' },
			{ from: '/away/', to: 'https://other.example/?a="b"' },
		];
		const { files } = await publish({ extensions: [{ ...level, routes, redirects }] });
		expect(files['levels.json']).toBe('[[1,"easy"],[2,null]]');
		expect(files['café/index.html']).toBe('A page');
		expect(files['first/index.html']).toContain('content="0;url=/one/#top"');
		expect(files['away/index.html']).toContain('url=https://other.example/?a=&quot;b&quot;"');
	});

	test('get the entries that are hidden from lists too, as copies', async () => {
		const routes = ({ entries }: any) => [
			{ path: '/a.txt', body: entries.map((it: any) => Object.assign(it, { title: it.slug }).title).join() },
		];
		const { files, pages } = await publish(
			withHook({ routes, source: { hiddenFrom: ({ id }: any) => (id === 2 ? ['lists'] : []) } }),
		);
		expect([files['a.txt'], pages.one.title]).toEqual(['one,two', 'One']);
	});

	test("never replace an entry's later page in a split build", async () => {
		const routes = () => ['/one/2/', '/one/a.txt', '/b.txt'].map((path) => ({ path, body: 'Mine' }));
		const written = [];
		for (const shard of ['1/3', '2/3', '3/3']) {
			const { files } = await publish(withHook({ routes }, { shard }), siteWith('A<!--nextpage-->B'));
			written.push(...Object.keys(files).filter((name) => files[name] === 'Mine'));
		}
		expect(written.sort()).toEqual(['b.txt', 'one/a.txt']);
	});

	test('are written without pages of ours too', async () => {
		const { files } = await publish(withHook({ routes: () => [{ path: '/a.txt', body: 'A' }] }, { pages: false }));
		expect(files).toEqual({ 'a.txt': 'A' });
	});

	test('make links to them live, and never replace a page or the feed', async () => {
		const routes = () => ['/a.json', '/two/index.html', '/rss.xml'].map((path) => ({ path, body: 'Mine' }));
		const site = siteWith(paragraph('<a href="/a.json">A</a> <a href="https://blog.example/gone/">B</a>'));
		const { files, warnings } = await publish(
			withHook({ routes, redirects: () => [{ from: '/gone/', to: '/' }] }),
			site,
		);
		expect(Object.keys(files).filter((name) => files[name] === 'Mine')).toEqual(['a.json']);
		expect(warnings.map((it) => /"acme" wants the path (\S+),/.exec(it)?.[1]).sort()).toEqual(['/rss.xml', '/two/']);
	});

	test.each(['a.json', '/../a', '/%2e%2e/a', '/a/./b', '//a', '/a\\b', '/a?b', '/_gutenberg/a.css'])(
		'refuse the path %s',
		async (path) => {
			await expect(publish(withHook({ routes: () => [{ path, body: '' }] }))).rejects.toThrow(
				/"acme" failed in `routes`: result\[0\]\.path/,
			);
		},
	);

	test.each(['javascript:alert(1)', '//other.example/', 'one/'])('refuse the target %s', async (to) => {
		await expect(publish(withHook({ redirects: () => [{ from: '/a/', to }] }))).rejects.toThrow(/result\[0\]\.to/);
	});
});

describe('content', () => {
	test("has an extension's shortcodes, bindings and plugins, and the user's own win and run last", async () => {
		const append = (value: string) => () => (tree: any) => void tree.children.push({ type: 'text', value });
		const extension = {
			shortcodes: { a: () => 'A', b: () => 'lost' },
			bindings: { 'acme/c': async () => 'C', 'acme/d': () => 'lost' },
			rehypePlugins: [append('E')],
		};
		const own = { shortcodes: { b: () => 'B' }, bindings: { 'acme/d': () => 'D' }, rehypePlugins: [append('F')] };
		const site = siteWith(paragraph('[a] [b]') + bound('acme/c') + bound('acme/d'));
		const { html } = (await publish(withHook(extension, own), site)).pages.one;
		expect(html.replace(/<[^>]*>|\s/g, '')).toBe('ABCDEF');
	});

	test("keeps each extension's data for a block type apart", async () => {
		const adding = (name: string) => ({
			name,
			blockTypes: () => ({ 'acme/box': { data: name.toUpperCase() } }),
			prepareBlock: (block: any, { dataOf }: any) => ({ attributes: { [name]: dataOf(block.name) } }),
		});
		const options = {
			extensions: [adding('a'), adding('b')],
			blocks: [{ name: 'acme/box', component: './Box.astro' }],
		};
		const { pages } = await publish(options, siteWith(block('acme/box')));
		expect(pages.one.document.body.segments[0].props.attributes).toEqual({ a: 'A', b: 'B' });
	});

	test("has an extension's components, with the attributes and the context that it prepares", async () => {
		const extension = {
			blocks: [
				{ name: 'acme/box', component: './Box.astro' },
				{ name: 'acme/item', component: './Item.astro', usesContext: ['acme/size'] },
			],
			prepareBlock: ({ name }: any, { sanitize }: any) =>
				name === 'acme/box' && {
					attributes: { note: sanitize('<b onclick="a()">B</b>', name) },
					context: { 'acme/size': 2 },
				},
		};
		const site = siteWith(block('acme/box', { note: 'SECRET' }, block('acme/item')));
		const { pages, files } = await publish(withHook(extension, { formats: ['json'] }), site);
		const [box] = pages.one.document.body.segments;
		expect(box.props.attributes).toEqual({ note: '<b>B</b>' });
		expect(box.children[0].props.context).toEqual({ 'acme/size': 2 });
		expect(files['one/index.json']).not.toContain('SECRET');
		expect(blockComponents(parseOptions({ source: '.', ...withHook(extension) }))).toHaveLength(2);
	});
});

describe('an extension that throws', () => {
	const fail = () => {
		throw new Error('Out of ink');
	};
	const failOnFirst = (id: unknown) => (id === 1 ? fail() : undefined);
	const site = siteWith(paragraph('[a]') + bound('acme/b') + block('acme/c'));

	test.each([
		['entry', { entry: ({ id }: any) => failOnFirst(id) }],
		['entry', { entry: async ({ id }: any) => failOnFirst(id) }],
		['head', { head: ({ entry }: any) => failOnFirst(entry?.id) }],
		['shortcodes.a', { shortcodes: { a: async () => fail() } }],
		['bindings.acme/b', { bindings: { 'acme/b': fail } }],
		['blocks.acme/c.resolve', { blocks: [{ name: 'acme/c', component: './C.astro', resolve: fail }] }],
		['prepareBlock', { prepareBlock: (_: any, { entry }: any) => failOnFirst(entry?.id) }],
		['rehypePlugins', { rehypePlugins: [() => (_: any, file: any) => failOnFirst(file.data.entry?.id)] }],
		['source.hiddenFrom', { source: { hiddenFrom: ({ id }: any) => failOnFirst(id) } }],
	])('in %s is named, with the entry', async (hook, extension) => {
		const { message, hint } = await publish(withHook(extension), site).catch((error) => error);
		expect(message).toMatch(/^The post (?:\/one\/ \(id 1\)|1) /);
		expect(message).toContain(`The extension "acme" failed in \`${hook}\``);
		expect(message).toContain('Out of ink');
		expect(hint).toMatch(/^Mend/);
	});

	test('or that gives a promise from prepareBlock stops the build', async () => {
		await expect(publish(withHook({ prepareBlock: async () => ({}) }))).rejects.toThrow(
			'failed in `prepareBlock`: It returned a promise',
		);
	});

	test("in an archive's head is named, with the page", async () => {
		await expect(publish(withHook({ head: ({ archive }: any) => archive && fail() }))).rejects.toThrow(
			'The page / could not be rendered: The extension "acme" failed in `head`: Out of ink.',
		);
	});
});

test.each([
	[[{}], '`extensions[0].name` is missing'],
	[[{ name: 'a', haed: () => [] }], '`extensions[0].haed` is no option'],
	[[{ name: 'a', cacheKey: 1 }], '`extensions[0].cacheKey` is 1. Expected a string'],
	[[{ name: 'a', source: { meta: '_a' } }], '`extensions[0].source.meta` is "_a". Expected an array'],
	[
		[
			new (class {
				name = 'a';
			})(),
		],
		'for a plain object',
	],
	[[{ name: 'a' }, { name: 'a' }], 'Two extensions have the same name'],
])('the option refuses %j', (extensions, message) => {
	expect(() => parseOptions({ source: '.', extensions })).toThrow(message);
});
