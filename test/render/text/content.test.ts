import { describe, expect, it } from 'vitest';
import { createPage } from '../../../src/engine/page-state.ts';
import { excerptHtml } from '../../../src/render/text/excerpt.ts';
import { splitPages } from '../../../src/render/text/split-pages.ts';
import { block, paragraph, photo, renderPost, UPLOADS } from '../../support/content.ts';

describe('the filters of an entry', () => {
	it('give classic content paragraphs, typography and smilies', async () => {
		expect((await renderPost('"One" :)\n\nTwo')).html).toBe('<p>“One” 🙂</p>\n<p>Two</p>\n');
	});

	it('lose no text after a > in an attribute', async () => {
		const markup = `<abbr title="it's > all">"One"</abbr> <i title='a > b'>two</i> three`;
		expect((await renderPost(markup)).html).toMatch(/“One”<\/abbr> <i title=.a (>|&gt;) b.>two<\/i> three/);
	});

	it('add no paragraphs to an entry that has a block', async () => {
		const { html } = await renderPost(`${paragraph('"One"')}\n\nTwo\n\nThree`);
		expect(html).toContain('“One”');
		expect(html).not.toContain('<p>Two');
	});

	it('leave finished HTML alone', async () => {
		const content = '"One" :)\n\n[b]Two[/b] [gallery]';
		expect((await renderPost(content, { post: { isRendered: true } })).html).toBe(content);
	});
});

describe('the more tag', () => {
	const loop = block('query', { query: { postType: 'post' } }, block('post-template', {}, block('post-content')));
	const inLoop = (content: string) =>
		renderPost(loop, { post: { type: 'page' }, entries: [{ id: 2, slug: 'two', title: 'Two', content }] });

	it("is an anchor on the entry's page", async () => {
		const { html } = await renderPost('One\n\n<!--more-->\n\nTwo');
		expect(html).toBe('<p>One</p>\n<p><span id="more-1"></span></p>\n<p>Two</p>\n');
	});

	it('hides the teaser there when it says so', async () => {
		const more = block('more', { noTeaser: true }, '<!--more--><!--noteaser-->');
		const { html } = await renderPost(paragraph('Teaser') + more + paragraph('Body'));
		expect(html).toContain('Body');
		expect(html).not.toContain('Teaser');
	});

	it("ends a listed entry with a link in the author's words", async () => {
		const { html, all } = await inLoop('<div>One<!--more Go on-->Two</div>');
		expect(all('.more-link')).toEqual([{ href: '/two/#more-2', class: 'more-link' }]);
		expect(html).toMatch(/Go on<\/a>.*<\/div>/s);
		expect(html).not.toContain('Two');
	});

	it('shows nothing of a hidden block that it cuts', async () => {
		const inner = paragraph('Secret') + block('more', {}, '<!--more-->');
		const { html } = await inLoop(paragraph('Open') + block('group', { metadata: { blockVisibility: false } }, inner));
		expect(html).toContain('Open');
		expect(html).not.toContain('Secret');
	});

	it('is not needed to keep later pages out of a list', async () => {
		expect((await inLoop('One<!--nextpage-->Later')).html).not.toContain('Later');
	});
});

describe('page breaks', () => {
	it('cut an entry, except at its very start', () => {
		expect(splitPages('<!--nextpage-->One\n<!--nextpage-->\nTwo')).toEqual(['One', 'Two']);
	});

	it('keep a guard around what is on the next page', () => {
		expect(splitPages('[members]One<!--nextpage-->Two[/members]')).toEqual([
			'[members]One[/members]',
			'[members]Two[/members]',
		]);
	});
});

describe('an excerpt', () => {
	async function excerptOf(content: string, post = {}) {
		const { test } = await renderPost(content, { post });
		return excerptHtml(test.site.post(1)!, createPage(test.engine));
	}

	it("is the author's own, with typography", async () => {
		expect(await excerptOf('Body', { excerpt: `It's short` })).toBe('It’s short');
	});

	it('is else the first 55 words', async () => {
		expect(await excerptOf('word '.repeat(60))).toBe(`${'word '.repeat(55)}[&hellip;]`);
	});

	it('is the same 55 words however long the entry is, and wherever its first text stands', async () => {
		const words = (count: number) => paragraph('one two three four five').repeat(count / 5);
		const code = block('code', {}, '<pre>Code</pre>');
		const expected = `${'one two three four five '.repeat(11)}[&hellip;]`;
		for (const content of [words(2000), code.repeat(40) + words(2000), code.repeat(200) + words(100)]) {
			expect(await excerptOf(content)).toBe(expected);
		}
	});

	it('has no shortcode in doubled brackets, which would run in the list that shows it', async () => {
		expect(await excerptOf('Write [[gallery ids="5"]] there')).toBe('Write there');
	});

	it('ends at the more tag', async () => {
		expect(await excerptOf('One<!--more-->Two')).toBe('One');
	});

	it('takes only blocks of text that are shown', async () => {
		const hidden = block('paragraph', { metadata: { blockVisibility: false } }, '<p>Hidden</p>');
		expect(await excerptOf(block('code', {}, '<pre>Code</pre>') + hidden + paragraph('Text'))).toBe('Text');
	});

	it.each([
		['classic content', 'One [members]secret[/members] [sic]'],
		['a guard across the more tag', 'One [sic] [members]secret<!--more-->secret[/members]'],
		[
			'a guard across blocks',
			paragraph('One [sic]') +
				block('shortcode', {}, '[members]') +
				paragraph('secret') +
				block('shortcode', {}, '[/members]'),
		],
		[
			'a guard that ends far into a long entry',
			paragraph('One [sic] [members]') + paragraph('secret words').repeat(300) + paragraph('[/members]'),
		],
	])('has nothing guarded from %s', async (_, content) => {
		expect(await excerptOf(content)).toBe('One [sic]');
	});
});

describe('images and frames', () => {
	const image = (file: string) => `<img class="wp-image-5" src="${UPLOADS}/${file}">`;

	it('get their dimensions and the sizes of the same shape', async () => {
		const { all } = await renderPost(image('5-300x200.jpg'), { media: [photo(5)] });
		expect(all('img')[0]).toMatchObject({
			width: '300',
			height: '200',
			srcset: `${UPLOADS}/5-300x200.jpg 300w, ${UPLOADS}/5.jpg 1200w`,
			sizes: '(max-width: 300px) 100vw, 300px',
			decoding: 'async',
		});
	});

	it.each([
		block('post-featured-image', { sizeSlug: 'medium' }),
		block('latest-posts', { displayFeaturedImage: true, featuredImageSizeSlug: 'medium' }),
		'[gallery ids="5" size="medium"]',
	])('get the sizes of the same shape from %s', async (markup) => {
		const { all } = await renderPost(markup, { media: [photo(5)], post: { featuredMedia: 5 } });
		expect(all('img')[0]).toMatchObject({
			srcset: `${UPLOADS}/5-300x200.jpg 300w, ${UPLOADS}/5.jpg 1200w`,
			sizes: '(max-width: 300px) 100vw, 300px',
		});
	});

	it("get nothing from a file that is not the attachment's", async () => {
		const { all } = await renderPost(image('other.jpg'), { media: [photo(5)] });
		expect(Object.keys(all('img')[0]!)).toEqual(['class', 'src', 'decoding']);
	});

	it('load lazily after the first three, and the first large one with priority', async () => {
		const frame = '<iframe src="https://maps.example/" width="4" height="3"></iframe>';
		const { all } = await renderPost(image('5.jpg').repeat(4) + frame, { media: [photo(5)] });
		expect(all('img').map((it) => it.fetchpriority ?? it.loading)).toEqual(['high', undefined, undefined, 'lazy']);
		expect(all('iframe')[0]?.loading).toBe('lazy');
	});
});
