import sharp from 'sharp';
import { expect } from 'vitest';
import type { SourceSite } from '../../src/site/source.ts';
import { paragraph } from '../integration/sample-site.ts';
import { block, harbourSite, LIGHTHOUSE } from '../integration/themed-site.ts';
import { get, readFiles } from '../support/astro.ts';

export const UPLOADS = 'https://cms.example/wp-content/uploads';

export const imageBlock = (id: number, name: string) =>
	block(
		'image',
		{ id },
		`<figure class="wp-block-image"><img src="${UPLOADS}/${name}" alt="" class="wp-image-${id}"/></figure>`,
	);

export const TABLE = block(
	'table',
	{},
	'<figure class="wp-block-table"><table><tbody><tr><td>Cell</td></tr></tbody></table></figure>',
);

export const picture = (width: number, background: string) =>
	sharp({ create: { width, height: 200, channels: 3, background } })
		.png()
		.toBuffer();

/** The harbour's site, with images, a server island, a custom field that no page shows, and a draft's upload. */
export function hostedSite(): SourceSite {
	const site = harbourSite();
	const entry = (slug: string) => site.entries.find((it) => it.slug === slug)!;
	Object.assign(entry('neap'), { featuredMedia: 30, meta: { phone: 'UNSHOWN' } });
	entry('neap').content += imageBlock(30, 'sea.png') + TABLE;
	entry('about').content += block('acme/latest', {}, paragraph('Inside.'));
	const media = (id: number, name: string, width: number, parent?: number) => {
		return { id, url: `${UPLOADS}/${name}`, width, height: 200, parent };
	};
	return {
		...site,
		media: [media(30, 'sea.png', 300), media(31, 'secret.png', 311, 6), media(32, 'gull.png', 322, 1)],
	};
}

const SHOP = `---
import { type Block } from 'astro-gutenberg/blocks';
import { Blocks, Content, Image, ThemeLayout } from 'astro-gutenberg/components';
import { getCollection } from 'astro:content';
import { getAdjacent, getEntries, getEntry, getSite, getTerms } from 'astro-gutenberg/content';
export const prerender = false;
const query = Astro.url.searchParams;
const entries = await getEntries({ type: 'post', limit: 3, offset: Number(query.get('offset')) });
const entry = await getEntry({ slug: query.get('slug') ?? 'neap' });
const facts = [(await getSite()).title, (await getTerms('post_tag'))[0].name, (await getAdjacent(entry)).previous.slug, (await getCollection('posts')).length];
---
<ThemeLayout title={query.get('title') ?? 'Shop'}>
	<ul id="list">{entries.map(({ href, slug }) => <li><a {href}>{slug}</a></li>)}</ul>
	<p id="facts">{facts.join()}</p>
	<Blocks markup="<!-- wp:post-title /-->" {entry} />
	<Content {entry} path={entry.paths[Number(query.get('part'))]} />
	<Image id="asked" src={Number(query.get('image') ?? 32)} />
</ThemeLayout>`;

const LATEST = `---
import { TemplatePart } from 'astro-gutenberg/components';
import { getEntries } from 'astro-gutenberg/content';
const [newest] = await getEntries({ type: 'post' });
---
<div id="latest">Newest: {newest.slug} <slot /><TemplatePart slug="header" /></div>`;

export const ANY_MARKUP = `---
import { Blocks } from 'astro-gutenberg/components';
export const prerender = false;
const words = Astro.url.searchParams.get('words');
---
<Blocks markup={\`<!-- wp:paragraph --><p>\${words} -- said</p><!-- /wp:paragraph -->\` + ${JSON.stringify(imageBlock(33, 'new.png') + block('latest-posts') + block('calendar'))}} />`;

export async function hostedFiles(options = '') {
	const theme = Object.entries(readFiles(LIGHTHOUSE)).map(([name, text]) => [`lighthouse/${name}`, text]);
	return {
		...Object.fromEntries(theme),
		'site.ts': `export const site: object = ${JSON.stringify(hostedSite())};`,
		'gutenberg.config.ts': `import { defineBlock, defineConfig } from 'astro-gutenberg/config';
			import { site } from './site';
			export default defineConfig({
				source: { name: 'harbour', load: () => site }, network: 'none', theme: './lighthouse', images: { uploads: './uploads' },
				blocks: [defineBlock({ name: 'acme/latest', component: './src/Latest.astro', server: 'defer' })],
				redirects: { rules: [{ from: '/old/', to: '/about/' }] }, ${options}
			});`,
		'uploads/sea.png': await picture(300, 'teal'),
		'uploads/secret.png': await picture(311, 'red'),
		'uploads/gull.png': await picture(322, 'white'),
		'uploads/new.png': await picture(333, 'blue'),
		'src/content.config.ts': `import { defineCollection } from 'astro:content';
			import { gutenbergLoader } from 'astro-gutenberg/loader';
			export const collections = { posts: defineCollection({ loader: gutenbergLoader() }) };`,
		'tsconfig.json': '{ "extends": "astro/tsconfigs/strict" }',
		'src/Latest.astro': LATEST,
		'src/pages/shop.astro': SHOP,
	};
}

/** The text of an answer that must succeed. */
export async function textAt(url: string) {
	const response = await get(url);
	const text = await response.text();
	expect(response.status, `${url}: ${text.slice(0, 500)}`).toBe(200);
	return text;
}

/** What the page `shop` must show on any host. `root` is the site's URL, and `pages` that of WordPress's pages. */
export async function expectShop(root: string, pages = root) {
	const html = await textAt(`${root}shop/?title=${encodeURIComponent(`Bob's <shop>`)}`);
	expect(html).toContain('<title>Bob’s &lt;shop&gt; – Tide &amp; Time</title>');
	expect(html).toMatch(/aria-current="page"[^>]*>(?:<[^>]*>)*Shop/);
	expect(html).toMatch(
		/id="facts"[^>]*>Tide &amp; Time,Gulls,teaser,5<.*wp-block-post-title[^>]*>neap<.*Text of neap.*<td>Cell/s,
	);
	expect(html).toMatch(/<img [^>]*width="322"[^>]*id="asked"/);
	const links = [...html.matchAll(/<li(?: data-astro[^>]*)?><a href="([^"]+)"/g)].map(
		([, href]) => new URL(href!, root).href,
	);
	expect(links).toEqual(['neap', 'teaser', 'parts'].map((slug) => `${pages}${slug}/`));
	const files = new Set(html.match(/\/[\w/]*_gutenberg\/[^" )]+/g));
	expect([...files].join()).toMatch(/\.css.*\.webp/);
	for (const url of [...links, ...files]) await textAt(new URL(url, root).href);

	const other = await textAt(`${root}shop/?slug=parts&part=1&offset=3&image=30`);
	expect(other).toMatch(/>flood<.*>ebb<.*Part two.*width="300"/s);
	expect(other).not.toContain('Part one');
}
