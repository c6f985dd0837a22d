import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { readSvg } from '../../../src/optimize/images/svg.ts';
import { canvas, html, img, photo, siteWith, stripes } from './support.ts';

const link = (name: string) => html(`<a href="~/${name}">file</a>`);

describe('linked uploads', () => {
	it('copies documents, audio, video and captions under their own names', async () => {
		const files = { 'Año 1.pdf': '%PDF-1.4', 'a.mp3': 'ID3', 'b.mp4': 'video', 'c.vtt': 'WEBVTT' };
		const site = await siteWith({ ...files, 'p.jpg': await photo(60, 40) });
		const players =
			'<audio src="~/a.mp3?_=1"></audio><video poster="~/p.jpg"><source src="~/b.mp4"><track src="~/c.vtt"></video>';
		const page = await site.page(link('Año 1.pdf#page=2') + html(players));
		expect(page.html).not.toContain(site.server.origin);
		expect(page.links[0]).toMatch(/\/A%C3%B1o-1\.pdf#page=2$/);
		const copies = await Promise.all(page.assets.filter((name) => name.startsWith('files/')).map(site.readAsset));
		expect(copies.map(String).sort()).toEqual(Object.values(files).sort());
	});

	it('leaves a file that is over the limit', async () => {
		const site = await siteWith({ 'a.pdf': Buffer.alloc(2000) }, { options: { images: { maxFileBytes: 1000 } } });
		const page = await site.page(link('a.pdf'));
		expect([page.links, page.faults]).toEqual([[site.server.url('a.pdf')], ['media-too-large']]);
	});

	it.each(['a.html', 'a.js', 'a.xml', 'a.xhtml', 'a.pdf', 'a.svg', 'a.jpg'])(
		'publishes no web page named %s',
		async (name) => {
			const site = await siteWith({ [name]: '<html><script>alert(1)</script></html>' });
			const page = await site.page(link(name) + html(`<audio src="~/${name}"></audio>`));
			expect(page.links).toEqual([site.server.url(name)]);
			expect(page.assets.filter((asset) => asset.startsWith('files/'))).toEqual([]);
		},
	);

	it.each(['jpeg', 'png'] as const)('gives a linked %s its every pixel and no metadata', async (format) => {
		const orientation = format === 'jpeg' ? 6 : 1;
		const image = sharp(await stripes(2400, 90))
			.withExif({ IFD0: { Copyright: 'SECRET' } })
			.withMetadata({ orientation });
		const file = await image.toFormat(format, { progressive: true }).toBuffer();
		const site = await siteWith({ [`a.${format}`]: Buffer.concat([file, Buffer.from('SECRET')]) });
		const copy = await site.read((await site.page(link(`a.${format}`))).links[0]!);
		expect([file.includes('SECRET'), copy.includes('SECRET')]).toEqual([true, false]);
		const [before, after] = await Promise.all([file, copy].map((it) => sharp(it).autoOrient().raw().toBuffer()));
		expect(after!.equals(before!)).toBe(true);
	});

	it('encodes a linked WebP again, without its metadata', async () => {
		const site = await siteWith({
			'a.webp': await canvas(60, 40)
				.withExif({ IFD0: { Copyright: 'SECRET' } })
				.webp()
				.toBuffer(),
		});
		expect((await site.metadata((await site.page(link('a.webp'))).links[0]!)).exif).toBeUndefined();
	});
});

describe('location data', () => {
	const PLACE = '+48.3904-004.4861/';
	const box = (type: string, ...parts: (string | Buffer)[]) => {
		const bytes = Buffer.concat(
			[`size${type}`, ...parts].map((it) => (typeof it === 'string' ? Buffer.from(it, 'latin1') : it)),
		);
		bytes.writeUInt32BE(bytes.length);
		return bytes;
	};
	const ZERO = '\0\0\0\0';
	const keys = box('keys', ZERO, '\0\0\0\x01', box('mdta', 'com.apple.quicktime.location.ISO6709'));
	const value = box('ilst', box('\0\0\0\x01', box('data', ZERO, ZERO, PLACE)));
	const title = box('©nam', 'Low tide');
	const copyOf = async (name: string, file: Buffer) => {
		const site = await siteWith({ [name]: file });
		return site.read((await site.page(link(name))).links[0]!);
	};

	it.each([
		['Android', box('©xyz', PLACE), (it) => box('moov', box('udta', it, title))],
		['3GPP', box('loci', ZERO, PLACE), (it) => box('moov', box('trak', box('udta', title, it)))],
		['an iPhone', box('meta', box('hdlr'), keys, value), (it) => box('moov', box('trak'), it)],
		['iTunes', box('©xyz', PLACE), (it) => box('moov', box('udta', box('meta', ZERO, box('ilst', title, it))))],
		['XMP', box('uuid', Buffer.from('be7acfcb97a942e89c71999491e3afac', 'hex'), PLACE), (it) => it],
	])('of %s becomes free space in a movie, and no other byte changes', async (_, location, place) => {
		const samples = Buffer.from('\0\0\0\x01mdat\0\0\0\0\0\0\0\x18\0\0\0\x08loci', 'latin1');
		const movie = (inner: Buffer) => Buffer.concat([box('ftyp', 'qt  '), samples, place(inner)]);
		expect(await copyOf('a.mov', movie(location))).toEqual(movie(box('free', Buffer.alloc(location.length - 8))));
	});

	it('leaves a GIF, whose frames and loops stay', async () => {
		const frames = await Promise.all(['#f00', '#00f'].map((it) => canvas(9, 9, it).png().toBuffer()));
		const gif = await sharp(frames, { join: { animated: true } })
			.gif({ loop: 3 })
			.toBuffer();
		const ramp = Buffer.from([1, ...Array.from({ length: 256 }, (_, index) => 255 - index), 0]);
		const notes = Buffer.from(`!\xfe\x12${PLACE}\0!\xff\x0bXMP DataXMP<x>${PLACE}</x>`, 'latin1');
		expect(await copyOf('a.gif', Buffer.concat([gif.subarray(0, -1), notes, ramp, gif.subarray(-1)]))).toEqual(gif);
	});

	it('leaves an SVG', async () => {
		const file = '<svg><metadata><a exif:GPSLatitude="48,23N"/></metadata><g></g></svg>';
		expect(String(await copyOf('a.svg', Buffer.from(file)))).toBe('<svg><g></g></svg>');
	});
});

describe('SVG', () => {
	const svg = (inner: string, attributes = '') => `<svg xmlns="http://www.w3.org/2000/svg"${attributes}>${inner}</svg>`;
	const clean = (text: string) => readSvg(Buffer.from(text)).safe.toString();

	it('stays a file, byte for byte, with its size on the image', async () => {
		const file = `<?xml version="1.0"?>\n${svg('<!-- logo --><rect width="9" height="9"/>', ' width="120" viewBox="0 0 3 2"')}`;
		const site = await siteWith({ 'a.svg': file });
		const page = await site.page(img('a.svg'));
		expect([page.img.size, page.img.widths, String(await site.read(page.img.src))]).toEqual(['120x80', [], file]);
		expect(page.html).not.toContain('<svg');
	});

	it.each([
		svg('<script>alert(1)</script>'),
		svg('<x:script xmlns:x="http://www.w3.org/1999/xhtml"><![CDATA[alert(1)]]></x:script>'),
		svg('', ' onload="alert(1)"'),
		svg('<a href=" java&#9;script:alert(1)"/>'),
		svg('<a><animate attributeName="href" values="#;javascript:alert(1)"/></a>'),
		svg('<foreignObject><iframe srcdoc="alert(1)"/></foreignObject>'),
		svg('<use href="data:image/svg+xml,alert(1)"/>'),
		`<?xml-stylesheet type="text/xsl" href="#alert"?>${svg('')}`,
		`<!DOCTYPE svg [<!ATTLIST svg onload CDATA "alert(1)">]>${svg('')}`,
		`<!DOCTYPE svg [<!ENTITY e "javascript:">]>${svg('<a href="&e;alert(1)"/>')}`,
	])('loses what could run in %s', (text) => {
		expect(clean(text)).toMatch(/^<svg/);
		expect(clean(text)).not.toContain('alert');
	});

	it('is served without its script, as an image and as a link', async () => {
		const site = await siteWith({ 'a.svg': svg('<script>alert(1)</script><text>a &lt; b</text>') });
		const page = await site.page(img('a.svg') + link('a.svg'));
		for (const url of [page.img.src, page.links[0]!])
			expect(String(await site.read(url))).toBe(svg('<text>a &lt; b</text>'));
	});

	it("is read with Illustrator's entities, and in UTF-16", () => {
		const text = '<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]><svg xmlns="&ns;"><text>é</text></svg>';
		expect(clean(text)).toBe(svg('<text>é</text>'));
		expect(String(readSvg(Buffer.from(`\ufeff${text}`, 'utf16le')).safe)).toBe(svg('<text>é</text>'));
	});
});
