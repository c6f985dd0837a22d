import { describe, expect, it } from 'vitest';
import { block, paragraph, photo, renderPost, UPLOADS } from '../../support/content.ts';

const featured = { media: [photo(5, { alt: 'A lake' })], post: { featuredMedia: 5 } };
const classesOf = (attributes?: Record<string, string>) => attributes?.class?.split(' ');

it.each([
	['paragraph', '<p>a</p>', '<p class="wp-block-paragraph">a</p>'],
	['heading', '<h3 class="b">a</h3>', '<h3 class="b wp-block-heading">a</h3>'],
	['list', '<ol><li>a<ul></ul></li></ol>', '<ol class="wp-block-list"><li>a<ul></ul></li></ol>'],
	['button', '<div class="wp-block-button"><a class="wp-block-button__link"></a></div>', ''],
	['image', '<figure class="wp-block-image"><img alt=""/></figure>', ''],
])('serves a saved %s as WordPress does', async (name, saved, served) => {
	expect((await renderPost(block(name, {}, saved))).html).toBe(served);
});

it.each([
	['50%', ['wp-block-button__width', 'wp-block-button__width-50'], '--wp--block-button--width:50;'],
	['120px', [], 'width:120px;'],
	['1px;position:fixed', [], undefined],
])('gives a button the width %s', async (width, classes, style) => {
	const saved = '<div class="wp-block-button"><a class="wp-block-button__link">a</a></div>';
	const [button] = (await renderPost(block('button', { style: { dimensions: { width } } }, saved))).all('div');
	expect(classesOf(button)).toEqual(['wp-block-button', 'has-custom-width', ...classes]);
	expect(button?.style).toBe(style);
});

describe('the featured image', () => {
	const cover = (attributes: object) =>
		block(
			'cover',
			{ useFeaturedImage: true, focalPoint: { x: 0.25, y: 1 }, ...attributes },
			'<div class="wp-block-cover"><div class="wp-block-cover__inner-container"></div></div>',
		);

	it("is a cover's background", async () => {
		const [image] = (await renderPost(cover({}), featured)).all('img');
		expect(image).toMatchObject({ src: `${UPLOADS}/5.jpg`, alt: 'A lake', style: 'object-position:25% 100%;' });
		expect(classesOf(image)).toEqual(['wp-block-cover__image-background', 'wp-post-image']);
	});

	it('is a CSS background in a fixed cover', async () => {
		const [box] = (await renderPost(cover({ hasParallax: true }), featured)).all('.has-parallax');
		expect(box).toMatchObject({ role: 'img', 'aria-label': 'A lake', style: expect.stringContaining('/5.jpg') });
	});

	it('is not missed where the entry has none', async () => {
		expect((await renderPost(cover({}))).all('img')).toEqual([]);
	});

	it('fills the figure of media and text', async () => {
		const saved = '<div class="wp-block-media-text"><figure class="wp-block-media-text__media"></figure></div>';
		const { html } = await renderPost(block('media-text', { useFeaturedImage: true }, saved), featured);
		expect(html).toMatch(/__media"><img src="[^"]*5\.jpg" alt="A lake" class="wp-image-5 size-full"/);
	});
});

describe("a cover's background video", () => {
	const video = 'https://youtu.be/abcdefghijk';
	function embedded(url: string, embeds: boolean) {
		const saved = `<div class="wp-block-cover"><figure class="wp-block-embed"><div>\n${url}\n</div></figure></div>`;
		return renderPost(block('cover', { backgroundType: 'embed-video', url }, saved), {}, { embeds });
	}

	it('plays by itself if it is an upload', async () => {
		const url = `${UPLOADS}/waves.mp4`;
		const saved = `<div class="wp-block-cover"><video autoplay muted loop src="${url}"></video></div>`;
		const { all } = await renderPost(block('cover', { backgroundType: 'video', url }, saved), {}, { embeds: true });
		expect(all('video')).toEqual([{ autoplay: '', muted: '', loop: '', src: url }]);
	});

	it("waits for a click if it is a provider's", async () => {
		const { all } = await embedded(video, true);
		expect(all('iframe')).toEqual([]);
		expect(all('a')[0]?.['data-gutenberg-frame']).toMatch(/\/embed\/abcdefghijk\?autoplay=1&.*loop=1.*mute=1/);
	});

	it('plays by itself with `embeds: false`', async () => {
		const { all } = await embedded(video, false);
		expect(all('iframe')[0]?.src).toMatch(/\/embed\/abcdefghijk\?autoplay=1&mute=1&loop=1.*playlist=abcdefghijk$/);
		expect(all('figure')).toEqual([]);
	});

	it.each([
		['https://vimeo.com/123/0a1b2c3d4e?share=copy', '0a1b2c3d4e'],
		['https://player.vimeo.com/video/123?badge=0&h=0a1b2c3d4e', '0a1b2c3d4e'],
		['https://vimeo.com/123?share=copy', null],
	])('has the hash of an unlisted video, if %s has one', async (url, hash) => {
		const players = [
			(await embedded(url, false)).all('iframe')[0]?.src,
			(await embedded(url, true)).all('a')[0]?.['data-gutenberg-frame'],
		];
		expect(players.map((it) => new URL(it!).searchParams.get('h'))).toEqual([hash, hash]);
	});
});

describe('a gallery', () => {
	it('gets a rule for its gap, and its images their ids', async () => {
		const image = block('image', { id: 5 }, `<figure class="wp-block-image"><img src="${UPLOADS}/5.jpg"/></figure>`);
		const style = { spacing: { blockGap: { left: 'var:preset|spacing|20' } } };
		const { head, all } = await renderPost(
			block('gallery', { style }, `<figure class="wp-block-gallery">${image}</figure>`),
		);
		expect(head).toContain('.wp-block-gallery-1{--wp--style--unstable-gallery-gap:var(--wp--preset--spacing--20)');
		expect(all('img')[0]?.['data-id']).toBe('5');
	});

	const ids = [5, 6, 7, 8, 9, 10];
	const images = ids.map((id) => block('image', { id }, `<figure><img src="${UPLOADS}/${id}.jpg"/></figure>`)).join('');
	it.each([
		['block', block('gallery', { randomOrder: true }, `<figure class="wp-block-gallery">${images}</figure>`)],
		['block of uploads', block('gallery', { randomOrder: true, dynamicContent: { source: 'core/attached-media' } })],
		['shortcode', `[gallery ids="${ids}" orderby="rand"]`],
	])('as a %s in random order is shuffled, the same way in every build', async (_, markup) => {
		const order = async () => {
			const { all } = await renderPost(markup, { media: ids.map((id) => photo(id)) });
			return all('img').map(({ src }) => Number(/\/(\d+)[^/]*$/.exec(String(src))?.[1]));
		};
		const first = await order();
		expect(first.toSorted((a, b) => a - b)).toEqual(ids);
		expect([ids, ids.toReversed()]).not.toContainEqual(first);
		expect(await order()).toEqual(first);
	});

	it("can show the entry's uploads, newest first", async () => {
		const attributes = { dynamicContent: { source: 'core/attached-media' }, linkTo: 'media' };
		const { all } = await renderPost(block('gallery', attributes), {
			media: [photo(5), photo(6), photo(7, { parent: 0 })],
		});
		expect(all('a').map(({ href }) => href)).toEqual([`${UPLOADS}/6.jpg`, `${UPLOADS}/5.jpg`]);
		expect(classesOf(all('figure')[0])).toEqual(expect.arrayContaining(['columns-default', 'is-cropped']));
	});
});

it("gives a video its file's dimensions", async () => {
	const media = [{ id: 5, url: `${UPLOADS}/5.mp4`, mimeType: 'video/mp4', width: 16, height: 9 }];
	const { all } = await renderPost(block('video', { id: 5 }, '<figure><video></video></figure>'), { media });
	expect(all('video')).toEqual([{ width: '16', height: '9', style: 'aspect-ratio: 16 / 9;' }]);
});

it("names a file's preview", async () => {
	const saved = `<div><object data="${UPLOADS}/a.pdf" type="application/pdf" aria-label="Plan"></object></div>`;
	const { all } = await renderPost(block('file', { displayPreview: true }, saved));
	expect(all('object')[0]?.['aria-label']).toBe('Embed of Plan.');
});

it('lets the images in closed details wait', async () => {
	const { all } = await renderPost(block('details', {}, '<details><img src="a.png"></details>'));
	expect(all('img')[0]?.fetchpriority).toBe('low');
});

it('draws an icon with its styles and name, and reports one that WordPress does not have', async () => {
	const attributes = { icon: 'core/bell', textColor: 'base', rotation: 90, ariaLabel: 'Bell' };
	const { all, reported } = await renderPost(block('icon', attributes) + block('icon', { icon: 'acme/bell' }));
	expect(all('svg')).toMatchObject([
		{
			class: 'has-text-color has-base-color',
			style: 'color:var(--wp--preset--color--base);rotate:90deg;',
			role: 'img',
			'aria-label': 'Bell',
		},
	]);
	expect(reported).toEqual(['left-out-block core/icon']);
});

describe('footnotes', () => {
	const content = paragraph('a') + block('footnotes');

	it('link back to their references', async () => {
		const meta = { footnotes: JSON.stringify([{ id: 'n', content: '<em>Note</em>' }]) };
		expect((await renderPost(content, { post: { meta } })).html).toContain(
			'<ol class="wp-block-footnotes"><li id="n"><em>Note</em> <a href="#n-link" aria-label="Jump to footnote reference 1">↩︎</a></li></ol>',
		);
	});

	it('go with the guarded text that refers to them', async () => {
		const meta = { footnotes: JSON.stringify(['n1', 'n2'].map((id) => ({ id, content: 'Note' }))) };
		const text = paragraph('[members]<sup data-fn="n1">1</sup>[/members]<sup data-fn="n2">2</sup>');
		const { all } = await renderPost(text + block('footnotes'), { post: { meta } });
		expect(all('li')).toEqual([{ id: 'n2', value: '2' }]);
	});

	it('are reported when they cannot be read', async () => {
		const { reported } = await renderPost(content, { post: { meta: { footnotes: '[{' } } });
		expect(reported).toEqual(['invalid-footnotes core/footnotes']);
	});
});

it('completes the address of a social link, and passes over one without', async () => {
	const links = [
		{ service: 'x', url: 'x.example/me' },
		{ service: 'mail', url: 'me@x.example' },
		{ service: 'github' },
	];
	const list = `<ul class="wp-block-social-links">${links.map((it) => block('social-link', it)).join('')}</ul>`;
	const { all, html } = await renderPost(block('social-links', { openInNewTab: true, iconColorValue: '#fff' }, list));
	expect(all('a')).toMatchObject([
		{ href: 'https://x.example/me', target: '_blank', rel: 'noopener nofollow' },
		{ href: 'mailto:me@x.example' },
	]);
	expect(all('li')[0]?.style).toBe('color:#fff');
	expect(html).toContain('</svg><span class="wp-block-social-link-label screen-reader-text">Mail</span>');
});

describe('the search block', () => {
	it('leads to the search page', async () => {
		const { all } = await renderPost(block('search'), {}, {}, { hasSearch: true, href: (path) => `/base${path}` });
		expect(all('form')).toMatchObject([{ action: '/base/search/', method: 'get' }]);
		expect(all('input')).toMatchObject([{ name: 's', id: all('label')[0]?.for }]);
	});

	it('puts its border around a button that is inside', async () => {
		const attributes = { buttonPosition: 'button-inside', style: { border: { width: '2px', radius: '5px' } } };
		const { all } = await renderPost(block('search', attributes), {}, {}, { hasSearch: true });
		expect(all('div')[0]?.style).toBe('border-width:2px;border-radius:calc(5px + 4px);');
		expect(all('input')[0]?.style).toBe('border-radius:5px;');
	});

	it('is left out and reported where there is no search page', async () => {
		expect(await renderPost(block('search'))).toMatchObject({ html: '', reported: ['left-out-block core/search'] });
	});
});
