import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { adapterSource } from '../integration/sample-site.ts';
import { astroConfig, createProject } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser, serveFolder } from '../support/browser.ts';
import { block, paragraph } from '../support/content.ts';
import { post, shore } from './site.ts';

const TYPED = 'if (a < b && c) {\n\tsay("<script>alert(1)</script>", \'[gallery]\' -- &amp;);\n}';
const SAVED = `if (a &lt; b &amp;&amp; <strong>c</strong>) {<br>\tsay("&lt;script>alert(1)&lt;/script>", '&#91;gallery]' -- &amp;amp;);\n}`;
const section = (title: string) => block('heading', {}, `<h2>${title}</h2>`) + paragraph('Text. '.repeat(600));
const ODD_NAME = 'a\'b"c`\\\u2028*/ }';

const site = shore();
site.postTypes!.push({ name: ODD_NAME, isPublic: true });
site.taxonomies = [{ name: ODD_NAME, isPublic: true }];
site.entries.push(
	post(8, 'guide', {
		terms: [101, 111],
		content: `${section('Tides')}${block('code', {}, `<pre class="wp-block-code"><code>${SAVED}</code></pre>`)}${section('潮の満ち引き')}<h3>Tides</h3>${section('Tides')}`,
	}),
);

const IMPORTS = `import * as content from 'astro-gutenberg/content';
import { gutenbergLoader } from 'astro-gutenberg/loader';
const { getAdjacent, getAuthors, getEntries, getEntry, getRelated, getTerms } = content;`;
const WRONG = [
	"getEntries({ type: 'posts' });",
	"getEntries({ type: ['post', 'pages'] });",
	"getEntries({ terms: { categories: 'news' } });",
	"getEntries({ orderby: 'title' });",
	"getEntry({ slug: 'a', type: 'wp_block' });",
	"getTerms('tags');",
	"gutenbergLoader({ type: 'events' });",
];

const project = createProject({
	'astro.config.mjs':
		astroConfig(`source: ${adapterSource(site)}, headingIds: true, layout: './src/Layout.astro', blocks: [
		defineBlock({ name: 'core/code', component: './src/CodeBlock.astro', plainText: ['content'] }),
		defineBlock({ name: 'core/heading', component: './src/Heading.astro' })]`),
	'tsconfig.json': '{ "extends": "astro/tsconfigs/strict", "include": [".astro/types.d.ts", "src"] }',
	'src/CodeBlock.astro': `---
import { Code } from 'astro:components';
import type { BlockProps } from 'astro-gutenberg';
type Props = BlockProps<'core/code'>;
---
<Code code={Astro.props.attributes.content} lang="js" />`,
	'src/Heading.astro': `---
import type { BlockProps } from 'astro-gutenberg';
type Props = BlockProps<'core/heading'>;
const { anchor, content } = Astro.props.attributes;
---
<h2 id={anchor} set:html={content} />`,
	'src/Layout.astro': `---
import type { LayoutProps } from 'astro-gutenberg';
import { getAdjacent, getEntries, getRelated } from 'astro-gutenberg/content';
type Props = LayoutProps;
const { entry } = Astro.props;
const links = entry ? [(await getAdjacent(entry)).previous, ...(await getRelated(entry, { limit: 2 }))] : [];
await getEntries({ type: String('posts') });
---
<html><head><meta charset="utf-8" /><meta name="viewport" content="width=device-width" /><slot name="head" /></head><body>
<nav>{entry?.headings.map(({ slug, text }) => <a href={\`#\${slug}\`}>{text}</a>)}</nav><slot />
<aside>{links.map((it) => <a href={it?.href}>{it?.title}</a>)}</aside></body></html>`,
	'src/right.ts': `${IMPORTS}
declare const name: string;
declare const either: string | string[] | undefined;
const filter = { type: 'post', limit: 3 };
const [entry] = await getEntries(filter);
const [term] = await getTerms('category');
const [author] = await getAuthors();
for (const type of [name, entry!.type]) getEntries({ type, terms: { [name]: name } });
getEntries({ type: either });
getEntries({ type: [name, 'post'] });
getEntries({ type: name === '' ? 'post' : 'page' });
getEntries({ type: ['event', ${JSON.stringify(ODD_NAME).replace('\u2028', '\\u2028')}] as const, terms: { category: [term!, 'news', 1] }, author, exclude: entry });
getEntries({ type: 'any', terms: entry!.terms } satisfies Parameters<typeof getEntries>[0]);
getEntries({ terms: entry!.terms.category });
getEntry({ slug: name, type: 'page' }).then((it) => it && [getAdjacent(it), getRelated(it)]);
getTerms(name).then(([it]) => [it!.count.toFixed(), it!.description.trim(), it!.parent?.toFixed()]);
export const listOf = <Type extends string>(type: Type) => [getEntries({ type }), getEntry({ type }), getTerms(type)];
export const loaderOf = <Type extends string | string[]>(type: Type) => gutenbergLoader({ type });
export const known = <Type extends 'post' | 'page'>(type: Type[]) => getEntries({ type });
gutenbergLoader({ type: either });
gutenbergLoader();`,
	'src/wrong.ts': `${WRONG.join('\n')}\n${IMPORTS.replace(/import \* as content.*\n|\nconst .*/g, '')}\nimport { getEntries, getEntry, getTerms } from 'astro-gutenberg/content';`,
});

test('astro check refuses each wrong name, and takes a variable of the type string', async () => {
	const { log } = await project.astro(['check']);
	const errors = [...log.matchAll(/^(\S+:\d+):\d+ - error/gm)].map(([, place]) => place);
	expect(errors.sort(), log).toEqual(WRONG.map((_, index) => `src/wrong.ts:${index + 1}`));
});

describe.skipIf(hasNoBrowser)('in a browser', () => {
	test("a table of contents leads to each heading, and Astro's <Code> shows the code as it was typed", async () => {
		const { log } = await project.build();
		expect(log.match(/unknown post type "posts"\. Did you mean "post"\?/g)).toHaveLength(1);
		const [server, browser] = await Promise.all([serveFolder(join(project.root, 'dist')), launchBrowser()]);
		try {
			const page = await browser.newPage({ viewport: { width: 360, height: 640 } });
			await page.goto(`${server.origin}/guide/`);
			expect(await page.locator('pre.astro-code').textContent()).toBe(TYPED);
			expect(await page.locator('aside a').allTextContents()).toEqual(['Neap', 'Parts', 'Ébb']);
			const reached = [];
			for (const link of await page.locator('nav a[href^="#"]').all()) {
				await link.click();
				reached.push(
					await page
						.locator(':target')
						.evaluate((it) => [it.tagName, it.id, Math.abs(it.getBoundingClientRect().top) < 2]),
				);
			}
			expect(reached).toEqual([
				['H2', 'tides', true],
				['H2', '潮の満ち引き', true],
				['H3', 'tides-1', true],
				['H2', 'tides-2', true],
			]);
		} finally {
			await browser.close();
			await server.close();
		}
	});
});
