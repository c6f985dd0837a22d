import { describe, expect, it } from 'vitest';
import { createPage } from '../../../src/engine/page-state.ts';
import { html, imageBlock, img, photo, siteWith } from './support.ts';

const files = { 'a.jpg': await photo(), 'icon.jpg': await photo(32, 32), 'a.pdf': '%PDF' };
const environment = { isDev: true };
const picture = '<figure class="wp-block-image"><img src="~/a.jpg"></figure>';
const column = (style = '') => `<div class="wp-block-column" style="${style}">${picture}</div>`;

describe('sizes, with content 600 px and wide 1200 px', () => {
	it.each([
		['content', imageBlock('a.jpg'), '(max-width: 600px) 100vw, 600px'],
		['wide', imageBlock('a-300x200.jpg', 'alignwide'), '(max-width: 1200px) 100vw, 1200px'],
		['full', imageBlock('a.jpg', 'alignfull'), '100vw'],
		['a thumbnail', imageBlock('a-300x200.jpg'), '(max-width: 300px) 100vw, 300px'],
		['resized', imageBlock('a.jpg', '', 'style="width:200px"'), '(max-width: 200px) 100vw, 200px'],
		[
			'resized by height',
			imageBlock('a.jpg', '', 'style="width:auto;height:100px"'),
			'(max-width: 150px) 100vw, 150px',
		],
		[
			'cropped square',
			imageBlock('a.jpg', '', 'style="aspect-ratio:1;object-fit:cover"'),
			'(max-width: 600px) 150vw, 900px',
		],
		[
			'two wide columns',
			html(`<div class="wp-block-columns alignwide">${column()}${column()}</div>`),
			'(max-width: 781px) 100vw, (max-width: 1200px) 50vw, 600px',
		],
		[
			'a quarter column that does not stack',
			html(`<div class="wp-block-columns is-not-stacked-on-mobile">${column()}${column('flex-basis:75%')}</div>`),
			'(max-width: 600px) 25vw, 150px',
		],
		[
			'a gallery',
			html(`<figure class="wp-block-gallery has-nested-images columns-3 alignwide">${picture.repeat(3)}</figure>`),
			'(max-width: 599px) 50vw, (max-width: 1200px) 34vw, 400px',
		],
		[
			'a cover, which is wider than a phone',
			html(
				'<div class="wp-block-cover alignfull" style="min-height:400px"><img class="wp-block-cover__image-background" src="~/a.jpg"></div>',
			),
			'(max-width: 600px) 600px, 100vw',
		],
	])('follow the layout: %s', async (_, markup, sizes) => {
		expect((await (await siteWith(files, { environment })).page(markup)).img.get('sizes')).toBe(sizes);
	});
});

describe('markup', () => {
	it('loads the first picture that a reader sees at once, and the rest lazily', async () => {
		const closed = html('<details><summary>More</summary><img src="~/a.jpg"></details>');
		const page = await (await siteWith(files, { environment })).page(
			img('icon.jpg') + closed + img('a.jpg', 'loading="lazy"') + img('a.jpg', 'fetchpriority="high"'),
		);
		expect(page.images.map(({ get }) => `${get('loading')} ${get('fetchpriority') ?? ''}`)).toEqual([
			'lazy ',
			'lazy ',
			'eager high',
			'lazy ',
		]);
	});

	it('completes a missing width or height from the proportions', async () => {
		const attributes = ['width="300"', 'height="100"', 'width="100%"', 'width="10" height="90"'];
		const page = await (await siteWith(files, { environment })).page(attributes.map((it) => img('a.jpg', it)).join(''));
		expect(page.images.map(({ size }) => size)).toEqual(['300x200', '150x100', '1800x1200', '10x90']);
	});

	it.each([
		'<div style="background-image:url(~/a.jpg)"></div>',
		`<div style='background:url("~/a.jpg") center/cover'></div>`,
		"<style>.a{background:URL( '~/a.jpg' )}</style>",
		`<style>.a{background:image-set('~/a.jpg' 1x type("image/jpeg"), "~/a.jpg" 2x)}</style>`,
		'<picture><source srcset="~/a-300x200.jpg 1x,~/a-600x400.jpg 2x"><img src="~/a.jpg"></picture>',
		'<img src="data:image/gif;base64,R0lGODlh" data-src="~/a.jpg" data-srcset="~/a.jpg 1800w">',
		'<img src="/wp-content/uploads/a.jpg" srcset="~/a-300x200.jpg 300w">',
	])('leaves no URL of WordPress in %s', async (markup) => {
		const page = await (await siteWith(files, { environment, options: { sanitize: false } })).page(html(markup));
		expect(page.html).toContain('/_gutenberg/images/');
		expect(page.html).not.toContain('wp-content');
	});

	it('keeps the natural size of a background that is not scaled to its box', async () => {
		const site = await siteWith(
			{ 'tile.jpg': await photo(333, 111), 'sprite.jpg': await photo(3000, 30) },
			{ options: { images: { widths: [20] } } },
		);
		for (const [name, width] of [
			['tile', 333],
			['sprite', 3000],
		]) {
			const page = await site.page(html(`<p style="background:url(~/${name}.jpg)">a</p>`));
			expect((await site.metadata(/url\((.*?)\)/.exec(page.html)![1]!)).width).toBe(width);
		}
	});
});

describe('components', () => {
	const media = (url: (name: string) => string) => [
		{ id: 7, url: url('a.jpg'), alt: 'Blue', width: 1800, height: 1200 },
	];

	it('get local URLs at any depth of their props, and can ask for the rest of such an image', async () => {
		const { engine, server } = await siteWith(files, { environment, media });
		const page = createPage(engine);
		const attributes = {
			slides: [{ id: 7, url: server.url('a.jpg') }],
			brochure: server.url('a.pdf'),
			captionHtml: `<img src="${server.url('icon.jpg')}">`,
			note: `See ${server.url('a.jpg')}`,
		};
		const props: any = await engine.images.props({ attributes }, 'acme/slider', page);
		expect(props.attributes).toEqual({
			slides: [{ id: 7, url: expect.stringMatching(/^\/_gutenberg\/.*\.webp$/) }],
			brochure: expect.stringMatching(/^\/_gutenberg\/.*\/a\.pdf$/),
			captionHtml: expect.stringMatching(/src="\/_gutenberg\/.*loading="lazy"/),
			note: attributes.note,
		});
		const image = await engine.images.image(props.attributes.slides[0].url, page);
		expect(image).toMatchObject({ width: 1800, height: 1200, alt: 'Blue', srcset: expect.stringContaining(' 1800w') });
		expect(await engine.images.image(7, page)).toEqual(image);
	});

	it("get local URLs in markup under any name, such as ACF's rich text, if it shows an upload", async () => {
		const { engine, server } = await siteWith(files, { environment, media });
		const page = createPage(engine);
		const attributes = { body: `<p><img src="${server.url('a.jpg')}"></p>`, sample: "<img src='a.png'/>" };
		expect((await engine.images.props({ attributes }, 'acme/note', page)).attributes).toEqual({
			body: expect.stringContaining('src="/_gutenberg/'),
			sample: attributes.sample,
		});
		expect(page.diagnostics).toEqual([]);
	});

	it('get the saved URL of a dead image, nothing for an unknown id, and no report for a missing poster', async () => {
		const { engine, server } = await siteWith({}, { media });
		const page = createPage(engine);
		expect(await engine.images.image(8, page)).toBeUndefined();
		expect(await engine.images.poster(server.url('poster.jpg'), page)).toBeUndefined();
		expect(page.diagnostics).toEqual([]);
		expect(await engine.images.image(7, page)).toEqual({
			src: server.url('a.jpg'),
			width: 1800,
			height: 1200,
			alt: 'Blue',
		});
	});
});
