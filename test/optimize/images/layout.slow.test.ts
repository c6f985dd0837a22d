import { describe, expect, it, onTestFinished } from 'vitest';
import { hasNoBrowser, launchBrowser } from '../../support/browser.ts';
import { engineOn, type Files, html, imageBlock, img, photo, serveUploads, UPLOADS } from './support.ts';

const block = (name: string, inner: string, attributes = '{}') =>
	`<!-- wp:${name} ${attributes} -->${inner}<!-- /wp:${name} -->`;
const gallery = (classes: string, count: number) =>
	block(
		'gallery',
		`<figure class="wp-block-gallery has-nested-images ${classes}">${imageBlock('a-900x600.jpg').repeat(count)}</figure>`,
	);
const column = (inner: string) => block('column', `<div class="wp-block-column">${inner}</div>`);
const oldItem = '<li class="blocks-gallery-item"><figure><img src="~/a-900x600.jpg"/></figure></li>';

const markup = [
	...['', 'alignwide', 'alignfull', 'aligncenter', 'alignleft'].flatMap((align) => [
		imageBlock('a.jpg', align),
		imageBlock('a-300x200.jpg', align),
	]),
	...['width:200px', 'width:auto;height:100px', 'height:100px', 'aspect-ratio:1;object-fit:cover', 'width:50%'].map(
		(style) => imageBlock('a.jpg', '', `style="${style}"`),
	),
	imageBlock('a-150x150.jpg'),
	imageBlock('sized.svg'),
	imageBlock('fluid.svg'),
	...['', 'width="120"', 'height="50"', 'width="40%"', 'style="max-width:100px"'].map((it) =>
		html(`<p>${img('a-300x200.jpg', it).replace(/<!--.*?-->/g, '')}</p>`),
	),
	gallery('columns-3 is-cropped', 4),
	gallery('columns-3 alignwide', 5),
	gallery('columns-default', 2),
	block(
		'gallery',
		`<figure class="wp-block-gallery columns-2"><ul class="blocks-gallery-grid">${oldItem.repeat(3)}</ul></figure>`,
	),
	block(
		'columns',
		`<div class="wp-block-columns alignwide">${column(imageBlock('a.jpg'))}${column(gallery('columns-2', 2))}</div>`,
	),
	block(
		'cover',
		'<div class="wp-block-cover alignfull"><img class="wp-block-cover__image-background" src="~/a.jpg" data-object-fit="cover"/></div>',
	),
	block(
		'media-text',
		'<div class="wp-block-media-text is-stacked-on-mobile"><figure class="wp-block-media-text__media"><img src="~/a-300x200.jpg"/></figure><div class="wp-block-media-text__content"></div></div>',
	),
].join('');

describe.skipIf(hasNoBrowser)('in a browser', () => {
	it('every image has the box that it has with images off', { timeout: 120_000 }, async () => {
		const svg =
			(attributes: string): Files[string] =>
			(_, response) =>
				response
					.setHeader('content-type', 'image/svg+xml')
					.end(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}/>`);
		const server = await serveUploads({
			'a.jpg': await photo(),
			'a-900x600.jpg': await photo(900, 600),
			'a-300x200.jpg': await photo(300, 200),
			'a-150x150.jpg': await photo(150, 150),
			'sized.svg': svg('width="90" height="30"'),
			'fluid.svg': svg('viewBox="0 0 4 1"'),
		});
		const browser = await launchBrowser();
		onTestFinished(() => browser.close());

		async function boxes(images: boolean) {
			const site = await engineOn(server, { options: { images } });
			const { head, classes, html, faults } = await site.page(markup);
			expect([faults, html.includes(UPLOADS)]).toEqual([[], !images]);
			const body = `<!doctype html>${head}<div class="${classes}">${html.replaceAll(' loading="lazy"', '')}</div>`;
			const found = [];
			for (const width of [390, 700, 1280]) {
				const tab = await browser.newPage({ viewport: { width, height: 800 } });
				await tab.route(`${server.origin}/`, (route) => route.fulfill({ body, contentType: 'text/html' }));
				await tab.route('**/_gutenberg/**', async (route) => {
					const name = new URL(route.request().url()).pathname.replace('/_gutenberg/', '');
					await route.fulfill({ path: await site.environment.assets.ensure(name) });
				});
				await tab.goto(server.origin);
				const sizes = await tab.$$eval('img', (all) =>
					all.map((it) => [it.offsetWidth, it.offsetHeight, it.naturalWidth]),
				);
				expect(sizes.filter(([, , natural]) => !natural)).toEqual([]);
				found.push(...sizes.map(([across, down], index) => ({ width, index, across, down: down! })));
				await tab.close();
			}
			return found;
		}
		// A file's height is a whole number of pixels, which moves its box by up to one.
		const before = (await boxes(false)).map((box) => ({ ...box, down: expect.closeTo(box.down, -0.5) }));
		expect(await boxes(true)).toEqual(before);
	});
});
