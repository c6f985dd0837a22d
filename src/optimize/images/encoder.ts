import { readFile, writeFile } from 'node:fs/promises';
import type { Sharp, SharpOptions } from 'sharp';
import type { Assets } from '../../cache/assets.ts';
import { hashOf } from '../../values/hash.ts';
import type { Original } from './downloads.ts';
import { type Header, loadSharp, type Size, undecodable } from './inspect.ts';
import { type ImageSettings, MAX_SIDE } from './options.ts';

export interface Source extends Original {
	header: Header;
	/** The largest size that is made of it. */
	largest: Size;
}

interface Decoded {
	data: Buffer;
	options: SharpOptions;
}

/** Part of each asset's name. Raise it when the same original would give other bytes. */
export const ENCODING_VERSION = 3;
const DEFAULT_QUALITY = { webp: 80, avif: 50 };
/** Three times as fast as sharp's default of 4, for files 5 to 10% larger. */
const WEBP_EFFORT = 2;
/** How many bytes of decoded pixels wait for another page to want another size. */
const MAX_DECODED_BYTES = 128 * 1024 * 1024;
/** Browsers show a file that a decoder only warns about. The number of pixels was checked from the header. */
const INPUT = { failOn: 'error', limitInputPixels: false } as const;

export function largestSize({ width, height }: Size, { widths }: ImageSettings): Size {
	const maxWidth = Math.max(...widths);
	// A panorama stays tall enough for a crop.
	const wanted = Math.max(maxWidth / width, maxWidth / 2 / height);
	const scale = Math.min(1, wanted, MAX_SIDE / Math.max(width, height));
	return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** Always to the largest size, so that no file's bytes depend on which others were wanted. */
async function decode({ file, header, largest }: Source): Promise<Decoded> {
	const sharp = await loadSharp();
	const bytes = await readFile(file);
	if (header.frames > 1) return { data: bytes, options: { ...INPUT, animated: true } };
	const image = sharp(bytes, { ...INPUT, autoOrient: true }).resize({ ...largest, fit: 'fill' });
	// Raw pixels cannot carry a colour profile.
	if (header.hasWideColour) {
		return { data: await toBuffer(image.keepIccProfile().png({ compressionLevel: 0 })), options: INPUT };
	}
	const data = await toBuffer(image.raw());
	const channels = (data.length / largest.width / largest.height) as 1 | 2 | 3 | 4;
	return { data, options: { ...INPUT, raw: { ...largest, channels } } };
}

/**
 * Returns a function that adds an image at one size to the assets, and gives its name, which changes with all that decides
 * its bytes. Other proportions than the image's own crop it around its centre, as WordPress does.
 */
export function createEncoder(assets: Assets, settings: ImageSettings): (source: Source, size: Size) => string {
	const decoded = new Map<string, { pixels: Promise<Decoded>; bytes: number }>();

	function decodeOnce(source: Source): Promise<Decoded> {
		const { width, height } = source.largest;
		const entry = decoded.get(source.hash) ?? { pixels: decode(source), bytes: width * height * 4 };
		decoded.delete(source.hash);
		let total = [...decoded.values()].reduce((sum, { bytes }) => sum + bytes, entry.bytes);
		for (const [hash, { bytes }] of decoded) {
			if (total <= MAX_DECODED_BYTES) break;
			decoded.delete(hash);
			total -= bytes;
		}
		decoded.set(source.hash, entry);
		return entry.pixels;
	}

	return (source, size) => {
		const { hash, header } = source;
		// sharp cannot write an animated AVIF.
		const format = header.frames > 1 ? 'webp' : settings.format;
		const quality = settings.quality ?? DEFAULT_QUALITY[format];
		const recipe = hashOf([ENCODING_VERSION, hash, Math.max(...settings.widths), quality].join(), 16);
		const name = `images/${recipe}-${size.width}x${size.height}.${format}`;
		assets.addLater(name, async (file) => {
			const [sharp, { data, options }] = await Promise.all([loadSharp(), decodeOnce(source)]);
			const image = sharp(data, options).resize({ ...size, fit: 'cover' });
			if (header.hasWideColour) image.keepIccProfile();
			// Screenshots and drawings have sharp edges, which plain subsampling fringes.
			if (format === 'webp') image.webp({ quality, effort: WEBP_EFFORT, smartSubsample: header.type === 'png' });
			else image.avif({ quality, effort: 3 });
			await writeFile(file, await toBuffer(image));
		});
		return name;
	};
}

function toBuffer(image: Sharp): Promise<Buffer> {
	return image.toBuffer().catch((error) => Promise.reject(undecodable(error)));
}
