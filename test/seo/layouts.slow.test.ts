import sharp from 'sharp';
import { expect, test } from 'vitest';
import { parseMarkupElement } from '../../src/html/html-element.ts';
import { adapterSource } from '../integration/sample-site.ts';
import { nodeConfig, startBuilt } from '../integration/server-site.ts';
import { LIGHTHOUSE } from '../integration/themed-site.ts';
import { astroConfig, createProject, get } from '../support/astro.ts';
import { HOME, post, siteOf } from './support.ts';

const meta = {
	_yoast_wpseo_title: 'Low <water> & more',
	_yoast_wpseo_metadesc: 'The plugin’s.',
	'_yoast_wpseo_opengraph-image': `${HOME}/wp-content/uploads/card.png`,
};
const OWN_TAGS = '<meta name="description" content="Mine." /><link rel="canonical" href="https://mine.example/" />';

const project = createProject({
	'astro.config.mjs': astroConfig('', nodeConfig("site: 'https://new.example'")),
	'gutenberg.config.ts': `export default {
		source: ${adapterSource(siteOf([post(1, 'ebb', { meta }), post(2, 'flood', { meta })]))}, layout: './src/Layout.astro',
		theme: ${JSON.stringify(LIGHTHOUSE)}, network: 'none', images: { uploads: './uploads' } };`,
	'uploads/card.png': await sharp({ create: { width: 60, height: 30, channels: 3, background: '#37a' } })
		.png()
		.toBuffer(),
	'src/Counter.jsx': 'export default () => <button>0</button>;',
	'src/Layout.astro': `---
import Counter from './Counter.jsx';
const { seo, entry } = Astro.props;
---
<html><head><title>{seo.title}</title><slot name="head" />{entry?.slug === 'ebb' && <>${OWN_TAGS}</>}</head>
<body><Counter client:load /><slot /></body></html><style>body { color: teal }</style>`,
	'src/pages/shop.astro': `---
import { ThemeLayout } from 'astro-gutenberg/components';
export const prerender = false;
---
<ThemeLayout title="Shop"><Fragment slot="head"><title>My shop</title><meta name="viewport" content="width=500" /><script>console.log(1)</script></Fragment></ThemeLayout>`,
	'src/pages/own.astro': `---
import { getEntries } from 'astro-gutenberg/content';
const [entry] = await getEntries();
---
<html><head>{entry.seo.tags.map(({ tag: Tag, attributes, content }) => <Tag {...attributes} set:html={content} />)}</head></html>`,
});

async function checkPages(origin: string) {
	const read = async (path: string) => {
		const html = await (await get(origin + path, { accept: 'text/html' })).text();
		expect(html).not.toContain('gutenberg-head');
		const page = parseMarkupElement(html, true);
		return (selector: string) =>
			page.selectAll(`head ${selector}`).map((it) => it.attributes.content ?? it.attributes.href ?? it.text);
	};
	const [ebb, flood, shop, own] = await Promise.all([read('/ebb/'), read('/flood/'), read('/shop/'), read('/own/')]);
	expect(['title', '[name=description]', '[rel=canonical]'].map(ebb)).toEqual([
		['Low & more'],
		['Mine.'],
		['https://mine.example/'],
	]);
	for (const page of [flood, own]) {
		expect(['[name=description]', '[rel=canonical]'].map(page)).toEqual([
			['The plugin’s.'],
			['https://new.example/flood/'],
		]);
		expect(JSON.parse(page('[type="application/ld+json"]')[0]!)['@graph'][0].name).toBe('Low & more');
	}
	expect(['title', '[name=viewport]'].map(shop)).toEqual([['My shop'], ['width=500']]);
	expect(shop('script[type=module]').length).toBeGreaterThan(0);
	const image = await get(String(flood('[property="og:image"]')[0]).replace('https://new.example', origin));
	expect(image.headers.get('content-type')).toBe('image/png');
}

test("a layout's tags take the place of ours in a build, and on demand", async () => {
	await project.build();
	const { origin } = await startBuilt(project.root);
	await checkPages(origin);
});

test('and in astro dev', async () => {
	await checkPages((await project.serve('dev')).origin);
});
