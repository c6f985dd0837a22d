import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { astroConfig, createProject } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser, serveFolder } from '../support/browser.ts';
import { adapterSource, COUNTER, counterBlock, paragraph, sampleSite, WITH_PREACT } from './sample-site.ts';

const counter = (inner: string) => `<!-- wp:acme/counter {"start":5} -->${inner}<!-- /wp:acme/counter -->`;
const group = (inner: string) => `<!-- wp:group --><div class="wp-block-group">${inner}</div><!-- /wp:group -->`;
const nested = {
	id: 20,
	type: 'page',
	slug: 'nested',
	title: 'Nested',
	content: group(counter(group(counter(paragraph('Deep.'))))),
};
const coded = {
	id: 21,
	type: 'page',
	slug: 'coded',
	title: 'Coded',
	content: '<!-- wp:code --><pre class="wp-block-code"><code>a &lt; b</code></pre><!-- /wp:code -->',
};
const site = { ...sampleSite, entries: [...sampleSite.entries, nested, coded] };

describe('with a layout, templates, components and a gutenberg.config.ts', () => {
	const project = createProject({
		'astro.config.mjs': astroConfig('', {
			...WITH_PREACT,
			astro: "base: '/blog', trailingSlash: 'never', outDir: './dist/blog', experimental: { parallelPrerender: true }",
		}),
		'gutenberg.config.ts': `import { defineBlock, defineConfig } from 'astro-gutenberg/config';
const postsPerPage: number = 2;
export default defineConfig({
	source: ${adapterSource(site)},
	layout: './src/Bare.astro',
	templates: { page: './src/Page.astro', archive: './src/List.astro', posts: './src/Page.astro' },
	settings: { postsPerPage },
	pages: { authors: false },
	blocks: [${counterBlock()}, defineBlock({ name: 'core/code', component: './src/Code.astro' })],
});`,
		'src/Bare.astro':
			'<html><head><title>{Astro.props.title}</title></head><body data-entry={Astro.props.entry?.id}><slot /></body></html>',
		'src/Page.astro':
			'---\nimport { Blocks, Content } from \'astro-gutenberg/components\';\n---\n<main id="mine"><Content entry={Astro.props.entry} /><Blocks markup="<!-- wp:site-title /-->" /></main>',
		'src/List.astro': '<ul>{Astro.props.archive.entries.map((entry) => <li>{entry.href}</li>)}</ul>',
		'src/Code.astro': '<samp set:html={Astro.props.attributes.content} />',
		'src/Counter.jsx': COUNTER,
		'src/pages/about.astro': '<p>My own page</p>',
		'src/pages/404.astro': '<p>My own 404</p>',
		'public/rss.xml': 'My own feed',
	});
	let files: Record<string, string>;
	let log: string;
	beforeAll(async () => {
		({ files, log } = await project.build());
	});

	test('links honour base and trailingSlash', () => {
		expect(files['blog/2024/linking/index.html']).toContain('href="/blog/2024/first#top"');
		expect(files['blog/index.html']).toContain('<ul><li>/blog/2024/plugin</li><li>/blog/2024/linking</li></ul>');
	});

	test('a layout with only a slot gets the styles, each once', () => {
		const sheets = [...files['blog/coded/index.html']!.matchAll(/href="\/(blog\/_gutenberg\/[^"]+\.css)"/g)].map(
			([, name]) => name!,
		);
		expect(sheets.length).toBeGreaterThan(0);
		expect(sheets).toEqual([...new Set(sheets)]);
		expect(sheets.filter((name) => !(name in files))).toEqual([]);
	});

	test("the user's own pages and files win, with no warning of a conflict", () => {
		expect(files['blog/about/index.html']).toContain('My own page');
		expect(files['blog/404.html']).toContain('My own 404');
		expect(files['blog/rss.xml']).toBe('My own feed');
		expect(log).not.toMatch(/conflict|collision/i);
	});

	test('a template for no post type is named', () => {
		expect(log).toContain('The template "posts" is not used');
	});

	test('a route that `pages` drops is neither built nor linked', () => {
		expect(Object.keys(files).join() + files['blog/2024/first/index.html']).not.toContain('author/desk');
	});

	test('an Astro component replaces a core block, and only pages with an island have a script', () => {
		expect(files['blog/coded/index.html']).toMatch(/<main id="mine">.*<samp>a &lt; b<\/samp>.*wp-block-site-title/s);
		expect(Object.keys(files).filter((name) => name.endsWith('.html') && files[name]!.includes('<script'))).toEqual([
			'blog/2024/plugin/index.html',
			'blog/nested/index.html',
		]);
	});

	test.skipIf(hasNoBrowser)('islands hydrate at any depth, with their defaults and their inner blocks', async () => {
		const [browser, server] = await Promise.all([launchBrowser(), serveFolder(join(project.root, 'dist'))]);
		const page = await browser.newPage();
		await page.goto(`${server.origin}/blog/nested`);
		await page.waitForFunction(() => !document.querySelector('astro-island[ssr]'));
		await page.locator('.wp-block-group .wp-block-group button').click();
		await page.getByText('Count 7').waitFor();
		expect(await page.locator('button').allTextContents()).toEqual(['Count 5', 'Count 7']);
		expect(await page.locator('astro-island astro-island p').textContent()).toBe('Deep.');
		await browser.close();
		server.close();
	});
});

describe('with pages: false', () => {
	const project = createProject({
		'astro.config.mjs': astroConfig(`source: ${adapterSource(site)}, pages: false, blocks: [${counterBlock()}]`, {
			...WITH_PREACT,
			astro: "build: { format: 'file' }",
		}),
		'src/Counter.jsx': COUNTER,
		'src/pages/[...path].astro': `---
import { Content } from 'astro-gutenberg/components';
import { getEntries } from 'astro-gutenberg/content';
export async function getStaticPaths() {
	return (await getEntries({ type: 'post' })).flatMap((entry) => entry.paths.map((path) => ({ params: { path }, props: { entry, path } })));
}
---
<Content {...Astro.props} />`,
		'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { gutenbergLoader } from 'astro-gutenberg/loader';
export const collections = { pages: defineCollection({ loader: gutenbergLoader({ type: 'page' }) }) };`,
		'src/pages/collection/[id].astro': `---
import { getCollection, render } from 'astro:content';
import { Content } from 'astro-gutenberg/components';
import { parseBlocks } from 'astro-gutenberg/blocks';
export const getStaticPaths = async () => (await getCollection('pages')).map((entry) => ({ params: { id: entry.id }, props: { entry } }));
const { entry } = Astro.props;
const { Content: Rendered } = await render(entry);
---
<h1>{entry.data.title}</h1><Rendered /><hr /><Content {entry} /><i>{parseBlocks('<!-- wp:spacer /-->')[0].attributes.height}</i>`,
	});
	let files: Record<string, string>;
	beforeAll(async () => {
		({ files } = await project.build());
	});

	test("only the user's routes are built, and links honour build.format", () => {
		expect(Object.keys(files).filter((name) => !/^(_|collection\/)/.test(name))).toEqual(
			['first', 'linking', 'parts', 'parts/2', 'plugin', '海'].map((name) => `2024/${name}.html`),
		);
		expect(files['2024/linking.html']).toContain('href="/2024/first.html#top"');
		expect(files['2024/parts/2.html']).toMatch(/^(?!.*Part one).*Part two/s);
	});

	test("a collection's entries render, and <Content> adds their islands", () => {
		const [rendered, content] = files['collection/nested.html']!.split('<hr>');
		expect(rendered).toMatch(/<h1>Nested<\/h1>.*wp-block-post-content.*Deep\./s);
		expect(rendered).not.toContain('<astro-island');
		expect(content).toContain('<astro-island');
	});

	test('a page can use the block functions', () => {
		expect(files['collection/about.html']).toContain('<i>100px</i>');
	});
});
