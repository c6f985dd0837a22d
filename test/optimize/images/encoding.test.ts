import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { canvas, colourAt, imageBlock, img, photo, siteWith, stripes } from './support.ts';

describe('encoding', () => {
	it('writes WebP in several widths, each as wide as its descriptor says', async () => {
		const site = await siteWith({ 'a.jpg': await photo() });
		const { img, assets } = await site.page(imageBlock('a.jpg'));
		expect(img.size).toBe('1800x1200');
		expect(img.widths).toEqual([240, 480, 800, 1200]);
		for (const [url, descriptor] of img
			.get('srcset')!
			.split(', ')
			.map((it) => it.split(' '))) {
			expect(await site.metadata(url!)).toMatchObject({ format: 'webp', width: Number.parseInt(descriptor!, 10) });
			expect(assets).toContain(url!.replace('/_gutenberg/', ''));
		}
	});

	it('writes AVIF at the chosen widths on request', async () => {
		const options = { images: { format: 'avif' as const, widths: [100, 50] } };
		const site = await siteWith({ 'a.jpg': await photo(300, 200) }, { options });
		const page = await site.page(img('a.jpg'));
		expect(page.img.widths).toEqual([50, 100]);
		expect(await site.metadata(page.img.src)).toMatchObject({ compression: 'av1', width: 100 });
	});

	it('never enlarges, and keeps the size at which the author shows a small image', async () => {
		const site = await siteWith({ 'a.jpg': await photo(90, 60) });
		const page = await site.page(img('a.jpg', 'width="900" height="600"'));
		expect([page.img.widths, page.img.size]).toEqual([[90], '900x600']);
	});

	it('turns a photo upright and drops its location', async () => {
		const exif = { IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 0/1' } };
		const file = await sharp(await stripes(300, 150))
			.withExif(exif)
			.withMetadata({ orientation: 6 })
			.toBuffer();
		const site = await siteWith({ 'a.jpg': file });
		const page = await site.page(img('a.jpg'));
		expect(page.img.size).toBe('150x300');
		expect(await colourAt(await site.read(page.img.src), 75, 10)).toBe('red');
		expect((await site.metadata(page.img.src)).exif).toBeUndefined();
	});

	it('keeps transparency', async () => {
		const site = await siteWith({ 'a.png': await canvas(40, 40, '#ff000080').png().toBuffer() });
		const pixels = await sharp(await site.read((await site.page(img('a.png'))).img.src))
			.raw()
			.toBuffer();
		expect(pixels[3]).toBe(128);
	});

	it('keeps a wide-gamut profile with the values that go with it', async () => {
		const file = await canvas(600, 400, '#e02010').withIccProfile('p3').jpeg({ quality: 100 }).toBuffer();
		const site = await siteWith({ 'a.jpg': file });
		const output = await site.read((await site.page(img('a.jpg'))).img.src);
		expect((await sharp(output).metadata()).icc).toEqual((await sharp(file).metadata()).icc);
		const [before, after] = await Promise.all(
			[file, output].map((it) => sharp(it, { ignoreIcc: true }).raw().toBuffer()),
		);
		for (const channel of [0, 1, 2]) expect(Math.abs(before![channel]! - after![channel]!)).toBeLessThan(4);
	});

	it.each(['cmyk', 'b-w', 'rgb16', 'grey16'])('reads the colour space %s', async (space) => {
		const image = canvas(60, 40, '#808080').toColourspace(space);
		const site = await siteWith({ 'a.jpg': await (space === 'cmyk' ? image.jpeg() : image.png()).toBuffer() });
		const pixels = await sharp(await site.read((await site.page(img('a.jpg'))).img.src))
			.raw()
			.toBuffer();
		// Grey shifts a little on its way through inks.
		expect(Math.abs(pixels[0]! - 128)).toBeLessThan(space === 'cmyk' ? 16 : 3);
	});

	it.each(['webp', 'avif'] as const)('keeps the frames and timing of a GIF when the format is %s', async (format) => {
		const frames = await Promise.all(['#f00', '#0f0', '#00f'].map((colour) => photo(60, 40, colour)));
		const file = await sharp(frames, { join: { animated: true } })
			.gif({ delay: [100, 200, 300], loop: 2 })
			.toBuffer();
		const site = await siteWith({ 'a.gif': file }, { options: { images: { format } } });
		const page = await site.page(img('a.gif') + img('a-20x20.gif'));
		expect(page.images.map(({ size }) => size)).toEqual(['60x40', '20x20']);
		for (const { src } of page.images) {
			expect(await site.metadata(src)).toMatchObject({ pages: 3, delay: [100, 200, 300], loop: 2 });
		}
	});

	it('keeps an animated PNG as a file', async () => {
		const png = await canvas(20, 20).png().toBuffer();
		const control = Buffer.from('000000086163544c000000010000000000000000', 'hex');
		control.writeUInt32BE(crc32(control.subarray(4, 16)), 16);
		const file = Buffer.concat([png.subarray(0, 33), control, png.subarray(33)]);
		const site = await siteWith({ 'a.png': file });
		expect(await site.read((await site.page(img('a.png'))).img.src)).toEqual(file);
	});

	it('fits a very tall image into the longest side that WebP has', async () => {
		const site = await siteWith({ 'a.jpg': await photo(30, 20_000) });
		const page = await site.page(img('a.jpg'));
		expect([page.faults, page.img.size]).toEqual([[], '30x20000']);
	});
});

describe('originals', () => {
	const media = (url: (name: string) => string) => [
		{
			id: 1,
			url: url('a-scaled.jpg'),
			originalUrl: url('a.jpg'),
			width: 900,
			height: 300,
			sizes: {
				thumbnail: { url: url('a-150x150.jpg'), width: 150, height: 150 },
				medium: { url: url('a-300x100.jpg'), width: 300, height: 100 },
			},
		},
	];

	it('fetches only the upload, once, for all its sizes on all pages', async () => {
		const site = await siteWith({ 'a.jpg': await stripes(1800, 600) }, { media });
		const pages = await Promise.all(
			['a-300x100.jpg', 'a-scaled.jpg', 'a.jpg?w=450'].map((name) => site.page(img(name))),
		);
		expect(pages.map(({ img }) => img.size)).toEqual(['300x100', '900x300', '450x150']);
		expect(pages[0]!.img.widths).toEqual([240, 480, 800]);
		expect(site.server.requests).toEqual(['a.jpg']);
	});

	it('keeps the crop of a square thumbnail', async () => {
		const site = await siteWith({ 'a.jpg': await stripes(1800, 600) }, { media });
		const page = await site.page(img('a-150x150.jpg'));
		expect(await site.metadata(page.img.src)).toMatchObject({ width: 240, height: 240 });
		expect(await colourAt(await site.read(page.img.src), 10, 10)).toBe('green');
	});

	it('keeps a crop made in the image editor, and never shows what was cut away', async () => {
		const edited = 'a-e1700000000000.jpg';
		const site = await siteWith(
			{ 'a.jpg': await stripes(900, 300), [edited]: await photo(300, 100, '#00f') },
			{ media: (url) => [{ id: 1, url: url(edited), originalUrl: url('a.jpg'), width: 300, height: 100 }] },
		);
		await site.page(img(edited));
		expect(site.server.requests).toEqual([edited]);
	});

	it('falls back to the full size of a HEIC upload in dev too, which does not decode ahead', async () => {
		const heic = Buffer.from(
			'AAAAHGZ0eXBoZWljAAAAAG1pZjFoZWljbWlhZgAAAUJtZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAAAAAAAAAAAAAAACJpbG9jAAAAAERAAAEAAQAAAAABZgABAAAAAAAAABgAAAAjaWluZgAAAAAAAQAAABVpbmZlAgAAAAABAABodmMxAAAAAA5waXRtAAAAAAABAAAAwmlwcnAAAACkaXBjbwAAAHhodmNDAQNwAAAAAAAAAAAAHvAA/P34+AAADwNgAAEAGEABDAH//wNwAAADAJAAAAMAAAMAHroCQGEAAQArQgEBA3AAAAMAkAAAAwAAAwAeoBggQWW6kkprm4CGgwIAAAMAMgAAAwACEGIAAQAHRAHBcrAiQAAAABRpc3BlAAAAAAAAAMAAAABAAAAAEHBpeGkAAAAAAwgICAAAABZpcG1hAAAAAAAAAAEAAQOBAgMAAAAgbWRhdAAAABQoAa8TgObOw+EgqoyxZcSiWpIBAw==',
			'base64',
		);
		const files = { 'a.jpg': heic, 'a-scaled.jpg': await photo(900, 300, '#00f') };
		const site = await siteWith(files, { media, environment: { isDev: true } });
		const page = await site.page(img('a-300x100.jpg'));
		expect((await site.metadata(page.img.src)).width).toBe(480);
	});

	it('falls back to the full size when the upload cannot be read', async () => {
		const site = await siteWith({ 'a.jpg': 'not a photo', 'a-scaled.jpg': await photo(900, 300) }, { media });
		const page = await site.page(img('a-300x100.jpg'));
		expect([page.faults, page.img.size]).toEqual([[], '300x100']);
	});

	it('makes a deleted thumbnail from its original, with no media library', async () => {
		const site = await siteWith({ 'b.jpg': await photo(900, 600) });
		const page = await site.page(img('b-300x200.jpg') + img('b-100x100.jpg'));
		expect([page.faults, page.images.map(({ size }) => size)]).toEqual([[], ['300x200', '100x100']]);
	});

	it('does not take another picture for the original of a file that has a size in its name', async () => {
		const site = await siteWith({
			'ad.jpg': await photo(900, 600, '#f00'),
			'ad-728x90.jpg': await photo(728, 90, '#00f'),
		});
		expect(await colourAt(await site.read((await site.page(img('ad-728x90.jpg'))).img.src), 5, 5)).toBe('blue');
	});

	it('does not crop a photo that an old WordPress measured on its side', async () => {
		const site = await siteWith({ 'c.jpg': await canvas(900, 600).withMetadata({ orientation: 8 }).jpeg().toBuffer() });
		expect((await site.page(img('c-300x200.jpg', 'width="300" height="200"'))).img.size).toBe('300x450');
	});
});
