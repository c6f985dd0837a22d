import rehypeSlug from 'rehype-slug';
import { describe, expect, test } from 'vitest';
import { defineBlock } from '../../src/blocks/define-block.ts';
import type { ComponentSegment, Segment } from '../../src/render/segments.ts';
import { framed, harbourSite, loop, themedProject } from '../integration/themed-site.ts';
import { block, photo, renderPost, UPLOADS } from '../support/content.ts';
import { segmentsToHtml } from '../support/engine.ts';
import { post, publish, shore } from './site.ts';

const heading = (html: string, id = '', level = 2) =>
	block('heading', { level }, `<h${level} class="wp-block-heading"${id && ` id="${id}"`}>${html}</h${level}>`);
const idsIn = (html: string) => Array.from(html.matchAll(/<h\d[^>]* id="([^"]*)"/g), ([, id]) => id);
const slugsOf = ({ headings }: { headings: { slug: string }[] }) => headings.map(({ slug }) => slug);
const propsOf = (segments: Segment[]) =>
	segments.flatMap((it) => (typeof it === 'string' ? [] : (it as ComponentSegment).props));
const ON = { headingIds: true };

describe('headingIds', () => {
	test('is off by default', async () => {
		const page = await renderPost(heading('Tides'));
		expect([slugsOf(page), idsIn(page.html)]).toEqual([[''], []]);
	});

	test("gives the slugs of Astro's Markdown, which are github-slugger's", async () => {
		const texts = [
			...[
				'Tides',
				'Tides',
				'Tides 1',
				'Tides',
				'What&#8217;s <em>new</em>, in 2024?',
				'Fish &amp; chips',
				'a_b-c.d',
				'Über Ångström',
			],
			...[
				'Привет, мир!',
				'潮の満ち引き。',
				'المدّ والجزر',
				'ज्वार-भाटा',
				'น้ำขึ้น',
				'🌊 Waves',
				'x² ½ Ⅳ',
				'İstanbul',
				'__proto__',
				'&lt;b&gt; "q"',
			],
		];
		const content = texts.map((text) => heading(text)).join('');
		const page = await renderPost(content, {}, ON);
		expect(slugsOf(page)).toEqual(slugsOf(await renderPost(content, {}, { rehypePlugins: [rehypeSlug] })));
		expect(idsIn(page.html)).toEqual(slugsOf(page));
	});

	test("keeps an author's anchor, and repeats no id of the page", async () => {
		const content = `${heading('Tides')}${heading('Other', 'tides')}<p id="moon">a</p><h3>Moon</h3>${heading('Comments')}${heading('???')}${heading('Sea&nbsp;salt&nbsp;')}${heading('')}`;
		expect(slugsOf(await renderPost(content, {}, ON))).toEqual([
			'tides-1',
			'tides',
			'moon-1',
			'comments-1',
			'heading',
			'sea-salt',
		]);
	});

	const PARTS = `${heading('Tides')}${heading('Moon')}<!--nextpage-->${heading('Tides')}${heading('Luna', 'moon')}`;

	test('is unique across the pages of an entry, which has the same ids when it is shown whole', async () => {
		const publication = await publish({ ...shore(), entries: [post(1, 'ebb', { content: PARTS })] }, ON);
		const shown = async (path?: string) => idsIn(segmentsToHtml((await publication.content(1, path)).segments));
		const all = ['tides', 'moon-1', 'tides-1', 'moon'];
		expect(slugsOf(await publication.entry(1))).toEqual(all);
		expect([await shown('/ebb/'), await shown('/ebb/2/'), await shown()]).toEqual([all.slice(0, 2), all.slice(2), all]);
		expect(idsIn(segmentsToHtml((await publication.markup(heading('Tides') + heading('Mine'), 1)).segments))).toEqual(
			[],
		);
	});

	test("under a theme, is on an entry's own pages and not in a list of whole entries", async () => {
		const narrow = block('column', { width: '200px' }, `<div class="wp-block-column">${block('post-content')}</div>`);
		const { publish } = themedProject({
			'templates/single.html': framed(block('columns', {}, `<div class="wp-block-columns">${narrow}</div>`)),
			'templates/home.html': framed(loop({ inherit: true }, block('post-content'))),
		});
		const image = `<img class="wp-image-9" src="${UPLOADS}/9.jpg">`;
		const entries = [post(1, 'ebb', { content: PARTS + image }), post(2, 'flood', { content: heading('Content') })];
		const { page } = await publish({ ...harbourSite(), entries, media: [photo(9)] }, { ...ON, images: false });
		const shown = async (route: string) => idsIn((await page(route)).html);
		expect([await shown('ebb/2'), await shown('flood'), await shown('')]).toEqual([
			['tides-1', 'moon'],
			['content-1'],
			[],
		]);
	});

	test("reaches a heading's component as `anchor`, and the headings inside another component", async () => {
		const blocks = ['core/heading', 'acme/box'].map((name) => defineBlock({ name, component: './Any.astro' }));
		const content = `${heading('A &amp; <b>B</b>', '', 3)}${block('acme/box', {}, block('html', {}, '<h2>A &amp; B</h2>'))}${heading('C', 'own')}`;
		const page = await renderPost(content, {}, { ...ON, blocks });
		expect(page.headings).toEqual([
			{ depth: 3, text: 'A & B', slug: 'a--b' },
			{ depth: 2, text: 'A & B', slug: 'a--b-1' },
			{ depth: 2, text: 'C', slug: 'own' },
		]);
		expect(propsOf(page.segments)).toMatchObject([
			{ attributes: { anchor: 'a--b' } },
			{},
			{ attributes: { anchor: 'own' } },
		]);
	});
});

describe('plainText', () => {
	const attributesOf = async (content: string, definition: object) => {
		const blocks = [{ name: 'core/code', component: './Any.astro', ...definition }];
		return propsOf((await renderPost(content, {}, { blocks })).segments)[0]!.attributes;
	};
	const code = (html: string) => block('code', {}, `<pre class="wp-block-code"><code>${html}</code></pre>`);

	test('gives the text as it was typed', async () => {
		const html = `\n\tif (a &lt; b &amp;&amp; <strong>c</strong>) {<br>  say("it's" -- &#91;gallery]...);\r\n}  &amp;lt; &lt;script&gt; https:&#47;&#47;blog.example/first/ `;
		expect(await attributesOf(code(html), { plainText: ['content'] })).toMatchObject({
			content: `\n\tif (a < b && c) {\n  say("it's" -- [gallery]...);\n}  &lt; <script> https://blog.example/first/ `,
		});
		expect(await attributesOf(code('a &lt; b'), {})).toMatchObject({ content: 'a &lt; b' });
	});

	test('decodes nothing twice', async () => {
		const attributes = { content: { type: 'string', source: 'text', selector: 'code' } };
		expect(await attributesOf(code('&lt;b&gt;&amp;lt;'), { attributes, plainText: ['content'] })).toMatchObject({
			content: '<b>&lt;',
		});
	});

	test.each([[['code']], [['style']], ['content'], [true]])('refuses %j', async (plainText) => {
		await expect(attributesOf(code('a'), { plainText })).rejects.toMatchObject({
			message: expect.stringContaining('"plainText" of core/code'),
			hint: expect.stringContaining("plainText: ['content']"),
		});
	});
});
