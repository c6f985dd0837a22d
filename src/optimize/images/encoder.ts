import { readFile, writeFile } from 'node:fs/promises';
import type { Sharp, SharpOptions } from 'sharp';
import { hashOf } from '../../values/hash.ts';
import type { Original } from './downloads.ts';
import { type Header, loadSharp, type Size, undecodable } from './inspect.ts';
import { type ImageSettings, MAX_SIDE } from './options.ts';

export interface Source extends Original {
	header: Header;
}

export interface Encoder {
	/** The largest size that can be made of it. */
	largest(header: Header): Size;
	/** An asset's name, which changes with all that decides its bytes. */
	nameOf(source: Source, size: Size): string;
	/** Writes the image at this size. Other proportions than its own crop it around its centre, as WordPress does. */
	write(source: Source, size: Size, file: string): Promise<void>;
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

export function createEncoder(settings: ImageSettings): Encoder {
	const maxWidth = Math.max(...settings.widths);
	const decoded = new Map<string, { pixels: Promise<Decoded>; bytes: number }>();
	// sharp cannot write an animated AVIF.
	const formatOf = (header: Header): ImageSettings['format'] => (header.frames > 1 ? 'webp' : settings.format);
	const qualityOf = (header: Header): number => settings.quality ?? DEFAULT_QUALITY[formatOf(header)];

	function largest({ width, height }: Header): Size {
		// A panorama stays tall enough for a crop.
		const wanted = Math.max(maxWidth / width, maxWidth / 2 / height);
		const scale = Math.min(1, wanted, MAX_SIDE / Math.max(width, height));
		return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
	}

	/** Always to the same size, so that no file's bytes depend on which others were wanted. */
	async function decode({ file, header }: Source): Promise<Decoded> {
		const sharp = await loadSharp();
		const bytes = await readFile(file);
		if (header.frames > 1) return { data: bytes, options: { ...INPUT, animated: true } };
		const image = sharp(bytes, { ...INPUT, autoOrient: true }).resize({ ...largest(header), fit: 'fill' });
		// Raw pixels cannot carry a colour profile.
		if (header.hasWideColour) {
			return { data: await toBuffer(image.keepIccProfile().png({ compressionLevel: 0 })), options: INPUT };
		}
		const data = await toBuffer(image.raw());
		const { width, height } = largest(header);
		const channels = (data.length / width / height) as 1 | 2 | 3 | 4;
		return { data, options: { ...INPUT, raw: { width, height, channels } } };
	}

	function decodeOnce(source: Source): Promise<Decoded> {
		const { width, height } = largest(source.header);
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

	return {
		largest,
		nameOf({ hash, header }, { width, height }) {
			const recipe = hashOf([ENCODING_VERSION, hash, maxWidth, qualityOf(header)].join(), 16);
			return `images/${recipe}-${width}x${height}.${formatOf(header)}`;
		},
		async write(source, size, file) {
			const { header } = source;
			const [sharp, { data, options }] = await Promise.all([loadSharp(), decodeOnce(source)]);
			const image = sharp(data, options).resize({ ...size, fit: 'cover' });
			if (header.hasWideColour) image.keepIccProfile();
			const quality = qualityOf(header);
			// Screenshots and drawings have sharp edges, which plain subsampling fringes.
			if (formatOf(header) === 'webp')
				image.webp({ quality, effort: WEBP_EFFORT, smartSubsample: header.type === 'png' });
			else image.avif({ quality, effort: 3 });
			await writeFile(file, await toBuffer(image));
		},
	};
}

function toBuffer(image: Sharp): Promise<Buffer> {
	return image.toBuffer().catch((error) => Promise.reject(undecodable(error)));
}
