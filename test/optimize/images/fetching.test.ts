import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { projectOf } from '../../../integration/project/astro-project.ts';
import { temporaryFolder } from '../../support/engine.ts';
import { colourAt, engineOn, type Files, html, img, photo, serveUploads, siteWith, UPLOADS } from './support.ts';

const LOCAL = /^\/_gutenberg\/images\//;
const small = await photo(60, 40);
const redirectTo =
	(location: string): Files[string] =>
	(_, response) =>
		response.writeHead(302, { location }).end();

describe('faults', () => {
	it.each([429, 503])('tries again after a %i', async (status) => {
		let tries = 0;
		const site = await siteWith({ 'a.jpg': (_, response) => response.writeHead(tries++ ? 200 : status).end(small) });
		expect((await site.page(img('a.jpg'))).img.src).toMatch(LOCAL);
	});

	it('keeps the URL of a dead, corrupt or oversized image, and reports it on each page that shows it', async () => {
		const noise = { type: 'gaussian' as const, mean: 128, sigma: 40 };
		const noisy = await sharp({ create: { width: 100, height: 100, channels: 3, background: '#000', noise } })
			.jpeg()
			.toBuffer();
		const cases: [string, Files[string] | undefined, string][] = [
			['dead.jpg', undefined, 'media-unavailable'],
			['page.jpg', '<!DOCTYPE html><title>Not found</title>', 'media-unavailable'],
			['text.jpg', 'plain words', 'media-corrupt'],
			['empty.jpg', Buffer.alloc(0), 'media-corrupt'],
			['cut.jpg', noisy.subarray(0, noisy.length / 2), 'media-corrupt'],
			['heavy.jpg', Buffer.concat([small, Buffer.alloc(30_000)]), 'media-too-large'],
			['wide.jpg', await photo(300, 200), 'media-too-large'],
		];
		const files = Object.fromEntries(cases.map(([name, file]) => [name, file])) as Files;
		const site = await siteWith(files, { options: { images: { maxBytes: 20_000, maxPixels: 50_000 } } });
		for (const [name, , code] of [...cases, ...cases]) {
			const page = await site.page(img(name));
			expect(page.img.src).toBe(site.server.url(name));
			expect(page.diagnostics).toMatchObject([{ code, subject: site.server.url(name) }]);
			expect(page.assets.filter((asset) => asset.startsWith('images/'))).toEqual([]);
		}
	});
});

it('leaves an upload that it cannot copy on WordPress, though its URL was relative', async () => {
	const site = await siteWith(
		{ 'a.jpg': small, 'a.mp4': small },
		{ options: { images: { maxBytes: 9, maxFileBytes: 9 } } },
	);
	const page = await site.page(
		html(`<img src="${UPLOADS}/a.jpg" srcset="${UPLOADS}/a.jpg 60w"><video src="${UPLOADS}/a.mp4#t=1"></video>`),
	);
	expect([page.img.src, page.img.get('srcset')]).toEqual([site.server.url('a.jpg'), undefined]);
	expect(page.html).toContain(`src="${site.server.url('a.mp4')}#t=1"`);
});

describe('where it fetches from', () => {
	it("takes an upload in src over the lazy-loading attributes that were pasted with another site's image", async () => {
		const site = await siteWith({ 'a.jpg': small }, { environment: { network: 'source' } });
		const page = await site.page(img('a.jpg', 'data-src="https://other.example/a.jpg" data-original="b.jpg"'));
		expect([page.faults, page.img.src]).toEqual([[], expect.stringMatching(LOCAL)]);
	});

	it('copies a linked file of the site that lies outside its uploads', async () => {
		const site = await siteWith({ '/files/a.pdf': '%PDF' });
		const page = await site.page(html('<a href="/files/a.pdf">a</a>'));
		expect([page.faults, String(await site.read(page.links[0]!))]).toEqual([[], '%PDF']);
	});

	it('asks nothing of a host that is not allowed, and reports the host once', async () => {
		const other = await serveUploads({ 'a.jpg': small });
		const site = await siteWith({});
		const page = await site.page(html(`<img src="${other.url('a.jpg')}"><img src="${other.url('b.jpg')}">`));
		expect(page.diagnostics).toMatchObject([{ code: 'media-not-allowed', subject: other.origin }]);
		expect([page.img.src, other.requests]).toEqual([other.url('a.jpg'), []]);
	});

	it('follows a redirect within the site, and none to a host that is not allowed', async () => {
		const other = await serveUploads({ 'a.jpg': small });
		const site = await siteWith({
			'in.jpg': redirectTo('a.jpg'),
			'a.jpg': small,
			'out.jpg': redirectTo(other.url('a.jpg')),
		});
		const page = await site.page(img('in.jpg') + img('out.jpg'));
		expect(page.img.src).toMatch(LOCAL);
		expect(page.diagnostics).toMatchObject([{ message: expect.stringContaining('not on an allowed host') }]);
		expect(other.requests).toEqual([]);
	});

	it("refuses a private address that is not the site's own, even on an allowed host", async () => {
		const other = await serveUploads({ 'a.jpg': small });
		const site = await siteWith({}, { environment: { isAllowedImage: () => true } });
		const page = await site.page(html(`<img src="${other.url('a.jpg')}">`));
		expect(page.diagnostics).toMatchObject([{ message: expect.stringContaining('private address') }]);
		expect(other.requests).toEqual([]);
	});

	it.each([
		[{ domains: ['127.0.0.1'] }, 'private address'],
		[{ remotePatterns: [{ hostname: '127.0.0.1', pathname: '/wp-content/**' }] }, 'private address'],
		[{ remotePatterns: [{ hostname: '127.0.0.1', pathname: '/other/**' }] }, 'Readers will load'],
	])("goes by Astro's %j as far as the rule on private addresses", async (hosts, reason) => {
		const root = pathToFileURL(`${temporaryFolder()}/`);
		const image = { domains: [], remotePatterns: [], ...hosts };
		const config = { root, cacheDir: root, publicDir: root, base: '/', build: {}, image };
		const { isAllowedImage } = await projectOf({ config, options: {} } as never);
		const other = await serveUploads({ 'a.jpg': small });
		const site = await siteWith({}, { environment: { isAllowedImage } });
		const page = await site.page(html(`<img src="${other.url('a.jpg')}">`));
		expect(page.diagnostics).toMatchObject([{ message: expect.stringContaining(reason) }]);
	});

	it("reads from a live source that is not the site's home, with no credentials", async () => {
		let authorization: string | undefined = 'not asked';
		const source = await serveUploads({
			'a.jpg': (request, response) => {
				authorization = request.headers.authorization;
				response.end(small);
			},
		});
		const site = await siteWith({}, { environment: { network: 'source', sourceUrl: source.origin } });
		const page = await site.page(html(`<img src="${source.url('a.jpg').replace('//', '//user:secret@')}">`));
		expect([page.img.src, authorization]).toEqual([expect.stringMatching(LOCAL), undefined]);
	});

	it("reports once, and keeps every URL, with network: 'none'", async () => {
		const site = await siteWith({ 'a.jpg': small }, { environment: { network: 'none' } });
		const page = await site.page(img('a.jpg') + img('b.jpg'));
		expect([page.faults, page.img.src, site.server.requests]).toEqual([
			['media-offline'],
			site.server.url('a.jpg'),
			[],
		]);
	});

	it("leaves data URLs and the project's own files alone", async () => {
		const site = await siteWith({}, { environment: { isOwnPath: (path) => path === '/logo.png' } });
		const page = await site.page(html('<img src="/logo.png"><img src="data:image/gif;base64,R0lGODlh">'));
		expect([page.faults, page.img.src, site.server.requests]).toEqual([[], '/logo.png', []]);
	});

	it('does nothing with images: false', async () => {
		const site = await siteWith({ 'a.jpg': small }, { options: { images: false } });
		expect([(await site.page(img('a.jpg'))).img.src, site.server.requests]).toEqual([site.server.url('a.jpg'), []]);
	});
});

describe('an uploads folder', () => {
	async function withFolder() {
		const root = temporaryFolder();
		mkdirSync(join(root, 'uploads/2024/01'), { recursive: true });
		writeFileSync(join(root, 'uploads/2024/01', 'café 1.jpg'.normalize('NFD')), small);
		writeFileSync(join(root, 'secret.jpg'), small);
		return siteWith({ 'remote.jpg': small }, { options: { images: { uploads: 'uploads' } }, environment: { root } });
	}

	it('is read first, however a name is spelled, and the site supplies the rest', async () => {
		const site = await withFolder();
		const names = ['2024/01/caf%C3%A9%201.jpg', 'sites/2/2024/01/café 1-30x20.jpg', 'remote.jpg'];
		const page = await site.page(names.map((name) => img(name)).join(''));
		expect([page.faults, site.server.requests]).toEqual([[], ['remote.jpg']]);
	});

	it('gives no file outside it', async () => {
		const page = await (await withFolder()).page(img('..%2Fsecret.jpg') + img('a%00.jpg'));
		expect(page.faults).toEqual(['media-unavailable', 'media-unavailable']);
	});

	it("does not give what a shop's server guards", async () => {
		const uploads = temporaryFolder();
		mkdirSync(join(uploads, 'woocommerce_uploads'));
		writeFileSync(join(uploads, 'woocommerce_uploads/book.pdf'), '%PDF');
		const site = await siteWith({}, { options: { images: { uploads } } });
		const page = await site.page(html('<a href="~/woocommerce_uploads/book.pdf">a</a>'));
		expect(page.links).toEqual([site.server.url('woocommerce_uploads/book.pdf')]);
	});

	it('must exist', async () => {
		await expect(siteWith({}, { options: { images: { uploads: 'nowhere' } } })).rejects.toThrow(
			/"nowhere".*not a folder/,
		);
	});
});

describe('the cache', () => {
	const written = (cacheDir: string) =>
		readdirSync(join(cacheDir, 'assets/images')).map((name) => [
			name,
			statSync(join(cacheDir, 'assets/images', name)).ino,
		]);

	it.each(['all', 'none'] as const)(
		"lets a warm build with network: '%s' fetch and encode nothing",
		async (network) => {
			const server = await serveUploads({ 'a.jpg': await photo(600, 400) });
			const cacheDir = temporaryFolder();
			const cold = await (await engineOn(server, { environment: { cacheDir } })).page(img('a.jpg'));
			const before = written(cacheDir);
			const warm = await (await engineOn(server, { environment: { cacheDir, network } })).page(img('a.jpg'));
			expect([warm.html, written(cacheDir), server.requests]).toEqual([cold.html, before, ['a.jpg']]);
		},
	);

	it('encodes the same bytes at two URLs once', async () => {
		const { images } = await (await siteWith({ 'a.jpg': small, 'b.jpg': small })).page(img('a.jpg') + img('b.jpg'));
		expect(images[0]!.src).toBe(images[1]!.src);
	});

	it('decodes an original once for all its sizes', async () => {
		const uploads = temporaryFolder();
		writeFileSync(join(uploads, 'a.jpg'), await photo(900, 600));
		const site = await siteWith({}, { options: { images: { uploads } }, environment: { isDev: true } });
		const page = await site.page(img('a.jpg') + img('a-100x100.jpg'));
		await site.read(page.img.src);
		rmSync(join(uploads, 'a.jpg'));
		expect(await site.metadata(page.images[1]!.src)).toMatchObject({ width: 240, height: 240 });
	});

	it('notices a file that was replaced, and outlives one that was deleted', async () => {
		let colour = '#f00';
		const statuses: number[] = [];
		const server = await serveUploads({
			'a.jpg': async (request, response) => {
				statuses.push(!colour ? 404 : request.headers['if-none-match'] === colour ? 304 : 200);
				response.writeHead(statuses.at(-1)!, { etag: colour }).end(colour && (await photo(60, 40, colour)));
			},
		});
		const environment = { cacheDir: temporaryFolder() };
		const seen = [];
		for (colour of ['#f00', '#f00', '#00f', '']) {
			const site = await engineOn(server, { environment });
			seen.push(await colourAt(await site.read((await site.page(img('a.jpg'))).img.src), 1, 1));
		}
		expect([seen, statuses]).toEqual([
			['red', 'red', 'blue', 'blue'],
			[200, 304, 200, 404],
		]);
	});

	it('asks in every build for an old file whose server says no-cache', async () => {
		const headers = { 'cache-control': 'no-cache', 'last-modified': 'Mon, 01 Jan 2001 00:00:00 GMT' };
		const server = await serveUploads({
			'a.jpg': (request, response) =>
				response.writeHead(request.headers['if-modified-since'] ? 304 : 200, headers).end(small),
		});
		const environment = { cacheDir: temporaryFolder() };
		for (let build = 0; build < 3; build++) await (await engineOn(server, { environment })).page(img('a.jpg'));
		expect(server.requests).toHaveLength(3);
	});

	it('encodes in dev only what the browser asks for, to the bytes of a build', async () => {
		const server = await serveUploads({ 'a.jpg': await photo(900, 600) });
		const [dev, build] = [await engineOn(server, { environment: { isDev: true } }), await engineOn(server)];
		const { src } = (await dev.page(img('a.jpg'))).img;
		await build.page(img('a.jpg'));
		expect(await dev.read(src)).toEqual(await build.read(src));
		expect(written(dev.environment.cacheDir)).toHaveLength(1);
	});
});
