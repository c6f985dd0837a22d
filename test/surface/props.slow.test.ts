// No type says what an .astro file hands to the user's components, so only a build can tell.
import { beforeAll, expect, it } from 'vitest';
import { astroConfig, createProject } from '../support/astro.ts';
import { EXPORT } from './site.ts';

/** Writes its props as JSON, and then its slots. */
const probe = (name: string, more = '') => `---
import { Blocks, Content, Image } from 'astro-gutenberg/components';
const json = JSON.stringify(Astro.props);
---
<script type="application/json" id="${name}" set:html={json} /><${name}-slot><slot /></${name}-slot>${more}`;

let files: Record<string, string>;
const propsOf = (name: string, page = 'hello/index.html') =>
	JSON.parse(new RegExp(`id="${name}">(.*?)</script>`).exec(files[page]!)![1]!);
const inside = (tag: string) => new RegExp(`<${tag}>(.*?)</${tag}>`, 's').exec(files['hello/index.html']!)?.[1];

beforeAll(async () => {
	const project = createProject({
		'export.xml': EXPORT,
		'astro.config.mjs': astroConfig(`source: './export.xml', network: 'none', settings: { postsPerPage: 1 },
			layout: './src/layout.astro', templates: { post: './src/post.astro', archive: './src/archive.astro' },
			blocks: [{ name: 'acme/price', usesContext: ['postId'], resolve: () => 7, component: './src/block.astro' }],
			shortcodes: { note: { component: './src/shortcode.astro' } },
			embeds: { providers: [{ name: 'tube', match: /w\\/(?<id>\\d)/, component: './src/embed.astro' }] },
			pages: { search: true }`),
		...Object.fromEntries(['archive', 'block', 'shortcode', 'embed'].map((name) => [`src/${name}.astro`, probe(name)])),
		'src/layout.astro': probe('layout', '<head-slot><slot name="head" /></head-slot>'),
		'src/post.astro': probe(
			'post',
			`<x-content><Content entry={{ data: { id: 2 } }} path="/parts/2/" /></x-content>
			<x-blocks><Blocks markup="<!-- wp:post-title /-->" entry={{ id: 2 }} /></x-blocks>
			<x-image><Image src={{ src: '/a.webp', srcset: '/a.webp 1w', alt: 'A' }} sizes="5em" class="own" priority /></x-image>`,
		),
	});
	({ files } = await project.build());
});

it('gives a layout its props and slots', () => {
	expect(propsOf('layout')).toMatchObject({ title: 'hello', entry: { id: 1 } });
	expect(propsOf('layout', 'tag/gulls/index.html')).toMatchObject({ archive: { kind: 'term' } });
	expect(inside('layout-slot')).toContain('Tides');
	expect(inside('head-slot')).toContain('rel="canonical"');
});

it('gives templates their props, and the content as their slot', () => {
	expect(propsOf('post')).toMatchObject({ entry: { id: 1 }, pagination: { current: 1, total: 1 }, comments: [] });
	expect(propsOf('archive', 'index.html')).toMatchObject({ archive: { kind: 'home' } });
	expect(inside('post-slot')).toContain('Tides');
});

it('gives the components of blocks, shortcodes and embeds their props and children', () => {
	expect(propsOf('block')).toMatchObject({ attributes: { cents: 5 }, context: { postId: 1 }, data: 7 });
	expect(propsOf('shortcode')).toMatchObject({ tag: 'note', attributes: { kind: 'tip' } });
	expect(propsOf('embed')).toMatchObject({ url: 'https://tube.example/w/7', params: { id: '7' } });
	expect(inside('block-slot')).toContain('Inside');
	expect(inside('shortcode-slot')).toContain('Enclosed');
	expect(inside('embed-slot')).toContain('href="https://tube.example/w/7"');
});

it('heeds the props of <Content>, <Blocks> and <Image>', () => {
	expect(inside('x-content')).toContain('Two');
	expect(inside('x-content')).not.toContain('One');
	expect(inside('x-blocks')).toContain('>parts<');
	for (const attribute of ['src="/a.webp"', 'alt="A"', 'sizes="5em"', 'class="own"', 'fetchpriority="high"'])
		expect(inside('x-image')).toContain(attribute);
});

it('writes later pages, the search and the 404 where the release did', () => {
	const pages = ['page/2/', 'tag/gulls/page/2/', 'parts/2/', 'search/'].map((path) => `${path}index.html`);
	expect(Object.keys(files)).toEqual(expect.arrayContaining([...pages, '404.html', '_gutenberg/pagefind/pagefind.js']));
});
