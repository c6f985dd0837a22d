import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entryOf } from '../integration/edited-site.ts';
import { astroConfig, createProject } from '../support/astro.ts';
import { paragraph } from '../support/content.ts';
import { shore } from './site.ts';

const CONTENT = "import { getAdjacent, getEntries, getEntry, getSite } from 'astro-gutenberg/content';";

/** A project whose `rebuild` edits the site, and gives the pages that Astro rendered. */
function incrementalProject(pages: object, files: Record<string, string>, astro = '') {
	const site = shore();
	const project = createProject({
		'astro.config.mjs': astroConfig(
			`source: { name: 'file', load: () => JSON.parse(readFileSync('site.json', 'utf8')) }, layout: './src/Layout.astro', pages: ${JSON.stringify({ home: false, dates: false, authors: false, taxonomies: { category: false, post_tag: false, post_format: false }, typeArchives: { event: false }, ...pages })}`,
			{
				imports: "import { readFileSync } from 'node:fs';",
				astro: `experimental: { incrementalBuild: true }, ${astro}`,
			},
		),
		...files,
	});
	async function rebuild(edit: () => unknown = () => {}) {
		edit();
		project.write({ 'site.json': JSON.stringify(site) });
		const { log, files: output } = await project.build();
		const written = [...log.matchAll(/─ \/(\S*?)(?:\/?index)?(?:\.html)? \(\+/g)].map(([, path]) => path!);
		return { written: written.filter((it) => it !== '404').sort(), output, log };
	}
	async function coldOutput() {
		rmSync(join(project.root, 'node_modules/.astro'), { recursive: true });
		return (await rebuild()).output;
	}
	return { site, rebuild, coldOutput };
}

test("a page of ours or of the user's is written again only when its own query's result changes", async () => {
	const { site, rebuild, coldOutput } = incrementalProject(
		{ base: '/blog/' },
		{
			'src/Layout.astro': `---
${CONTENT}
const { entry } = Astro.props;
const { next } = entry?.type === 'post' ? await getAdjacent(entry) : {};
const children = entry?.type === 'page' ? await getEntries({ parent: entry }) : [];
const menu = entry?.type === 'event' ? (await getSite()).navigation : [];
---
<slot />{JSON.stringify(menu)}{next?.title}{children.map(({ title }) => title)}`,
			'src/pages/index.astro': `---\n${CONTENT}\n---\n{(await getEntries()).map(({ title }) => title)}`,
			// The key is the natural one, which misses an edit of the author, of a synced pattern or of another entry.
			'src/pages/own/[slug].astro': `---
import { Content } from 'astro-gutenberg/components';
${CONTENT}
export const getStaticPaths = async () =>
	(await getEntries({ type: 'post' })).map((entry) => ({ params: { slug: entry.slug }, props: { entry }, cacheKey: entry.modified }));
const { entry } = Astro.props;
---
{entry.author.name}<Content {entry} />{(await getAdjacent(entry)).previous?.title}`,
			'src/pages/[slug].txt.js': `${CONTENT}
const paths = () => ['nature', 'news'].map((slug) => ({ params: { slug }, cacheKey: 1 }));
export { paths as getStaticPaths };
export const GET = async ({ params }) => new Response((await getEntries({ terms: { category: params.slug } })).map(({ title }) => title).join());`,
		},
		"base: '/site', build: { format: 'file' }",
	);
	await rebuild(() =>
		Object.assign(entryOf(site, 7), { content: `${paragraph('word '.repeat(60))}<!-- wp:block {"ref":30} /-->` }),
	);
	const first = await rebuild(() => {
		entryOf(site, 3).title = 'Ocean';
		entryOf(site, 12).title = 'Barque';
	});
	expect(first.written, first.log).toEqual(
		[
			'',
			'blog/about',
			'blog/about/ship',
			'blog/flood',
			'blog/parts',
			'blog/parts/2',
			'blog/event/regatta',
			'blog/海',
			'nature.txt',
			'own/flood',
			'own/parts',
			'own/海',
		].sort(),
	);
	const second = await rebuild(() => Object.assign(entryOf(site, 30), { content: paragraph('Edited.') }));
	expect(second.written, second.log).toEqual(['', 'blog/neap', 'own/neap']);
	const third = await rebuild(() => Object.assign(site.authors![1]!, { name: 'Ann', slug: 'ann' }));
	expect(third.written).toEqual([
		'',
		'blog/ebb',
		'blog/flood',
		'blog/海',
		'news.txt',
		'own/ebb',
		'own/flood',
		'own/海',
	]);
	expect(third.output).toEqual(await coldOutput());
});

test('no page is stale when a module keeps an answer for other pages, or the layout reads a collection', async () => {
	const { site, rebuild } = incrementalProject(
		{},
		{
			'src/kept.ts': `${CONTENT}
let title: string | undefined;
export const crew = async () => (title ??= (await getEntry({ id: 13 }))!.title);`,
			'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { gutenbergLoader } from 'astro-gutenberg/loader';
export const collections = { birds: defineCollection({ loader: gutenbergLoader({ terms: { category: 'nature' } }) }) };`,
			'src/Layout.astro': `---
import { getCollection } from 'astro:content';
import { crew } from './kept.ts';
---
<p>{await crew()}: {(await getCollection('birds')).map(({ data }) => data.title)}</p>`,
		},
	);
	const shown = async (edit: () => unknown) => {
		const pages = Object.entries((await rebuild(edit)).output).filter(([name]) => name.endsWith('index.html'));
		return [...new Set(pages.flatMap(([, html]) => /<p>(.*: .*)<\/p>/.exec(html)?.[1] ?? []))];
	};
	expect(await shown(() => {})).toEqual(['crew: Sea']);
	// The next post links to it by its title.
	expect((await rebuild(() => Object.assign(entryOf(site, 1), { title: 'Low' }))).written).toEqual(['ebb', 'flood']);
	expect(await shown(() => Object.assign(entryOf(site, 13), { title: 'Hands' }))).toEqual(['Hands: Sea']);
	expect(await shown(() => Object.assign(entryOf(site, 3), { title: 'Ocean' }))).toEqual(['Hands: Ocean']);
});
