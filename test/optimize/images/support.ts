import type { RequestListener } from 'node:http';
import sharp from 'sharp';
import { onTestFinished } from 'vitest';
import { tagsIn } from '../../../src/html/tag.ts';
import { testEngine } from '../../support/engine.ts';
import { listen } from '../../support/listen.ts';

export const UPLOADS = '/wp-content/uploads';
export const theme = { json: { version: 3, settings: { layout: { contentSize: '600px', wideSize: '1200px' } } } };

export function canvas(width: number, height: number, background = '#3366cc') {
	return sharp({ create: { width, height, channels: 4, background } });
}

export function photo(width = 1800, height = 1200, background?: string) {
	return canvas(width, height, background).jpeg().toBuffer();
}

/** Red, green and blue thirds, from left to right. */
export async function stripes(width: number, height: number) {
	const third = (colour: string) =>
		canvas(width / 3, height, colour)
			.png()
			.toBuffer();
	return canvas(width, height, '#f00')
		.composite([
			{ input: await third('#0f0'), left: width / 3, top: 0 },
			{ input: await third('#00f'), left: (width / 3) * 2, top: 0 },
		])
		.jpeg()
		.toBuffer();
}

/** The name of the strongest channel at a point. */
export async function colourAt(image: Buffer, left: number, top: number) {
	const [...rgb] = await sharp(image).extract({ left, top, width: 1, height: 1 }).removeAlpha().raw().toBuffer();
	return ['red', 'green', 'blue'][rgb.indexOf(Math.max(...rgb))];
}

export type Files = Record<string, Buffer | string | RequestListener>;

/** A server with these files in its uploads folder. */
export async function serveUploads(files: Files) {
	const requests: string[] = [];
	const server = await listen((request, response) => {
		const name = decodeURIComponent(request.url!).replace(`${UPLOADS}/`, '');
		const file = files[name];
		requests.push(name);
		if (typeof file === 'function') file(request, response);
		else response.writeHead(file ? 200 : 404).end(file);
	});
	onTestFinished(server.close);
	return { ...server, requests, url: (name: string) => `${server.origin}${UPLOADS}/${name}` };
}

interface Setup {
	media?: (url: (name: string) => string) => any[];
	options?: Parameters<typeof testEngine>[1];
	environment?: Parameters<typeof testEngine>[2];
}

/** An engine whose site is this server. In markup, `~/` stands for its uploads folder. */
export async function engineOn(server: Awaited<ReturnType<typeof serveUploads>>, setup: Setup = {}) {
	const source = { settings: { home: server.origin }, media: setup.media?.(server.url), theme };
	const site = await testEngine(source, setup.options, { network: 'all', ...setup.environment });
	const read = (url: string) => site.readAsset(decodeURIComponent(url.replace(/^\/_gutenberg\/|#.*/g, '')));
	return {
		...site,
		server,
		read,
		metadata: async (url: string) => sharp(await read(url)).metadata(),
		async page(markup: string) {
			const page = await site.render(markup.replaceAll('~/', server.url('')));
			const all = (name: string) => [...tagsIn(page.html)].filter((tag) => tag.name === name);
			const images = all('img').map((tag) => ({
				get: (name: string) => tag.get(name),
				src: tag.get('src')!,
				size: `${tag.get('width')}x${tag.get('height')}`,
				widths: [...(tag.get('srcset') ?? '').matchAll(/ (\d+)w/g)].map((match) => Number(match[1])),
			}));
			const links = all('a').map((tag) => tag.get('href')!);
			return { ...page, images, img: images[0]!, links, faults: page.diagnostics.map(({ code }) => code) };
		},
	};
}

export async function siteWith(files: Files, setup?: Setup) {
	return engineOn(await serveUploads(files), setup);
}

export const html = (markup: string) => `<!-- wp:html -->${markup}<!-- /wp:html -->`;
export const img = (name: string, attributes = '') => html(`<img src="~/${name}" alt="" ${attributes}>`);

export function imageBlock(name: string, classes = '', attributes = '') {
	return `<!-- wp:image --><figure class="wp-block-image ${classes}"><img src="~/${name}" alt="" ${attributes}/></figure><!-- /wp:image -->`;
}
