import type { SharpConstructor } from 'sharp';
import { messageOf } from '../../errors/error.ts';
import { MediaError } from './fault.ts';
import { pngChunks } from './strip-metadata.ts';
import { readSvg } from './svg.ts';

export interface Size {
	width: number;
	height: number;
}

/** What an image's header says. The size is the upright one, of one frame. */
export interface Header extends Size {
	/** By its content, as a file extension. */
	type: string;
	/** The proportions of an SVG's view box. Its width and height may be zero. */
	ratio?: number;
	frames: number;
	/** As in EXIF: from 5 up, the stored pixels lie on their side. */
	orientation: number;
	/** It has an RGB profile other than sRGB, whose colours a conversion would dull. */
	hasWideColour?: boolean;
	/** It is copied and not encoded, because sharp cannot read it or would lose something. */
	isKept?: boolean;
}

/** Only these reach sharp, whatever else it could load. */
const SIGNATURES = Object.entries({
	jpg: /^ffd8ff/,
	png: /^89504e47/,
	gif: /^47494638/,
	webp: /^52494646.{8}57454250/,
	avif: /^.{8}66747970/,
	tiff: /^(?:49492a00|4d4d002a)/,
	bmp: /^424d.{8}00000000.{32}/,
	ico: /^00000100.{44}/,
});

export async function loadSharp(): Promise<SharpConstructor> {
	return (await import('sharp')).default;
}

export function undecodable(error: unknown): MediaError {
	const fault = new MediaError('corrupt', `It cannot be decoded: ${messageOf(error).split('\n')[0]}.`);
	return Object.assign(fault, { mayBeCut: true });
}

export async function inspect(bytes: Buffer): Promise<Header> {
	const start = bytes.toString('hex', 0, 32);
	const type = SIGNATURES.find(([, signature]) => signature.test(start))?.[0] ?? 'svg';
	const copied = { type, frames: 1, orientation: 1, isKept: true };
	if (type === 'svg') return { ...copied, ...readSvg(bytes).size };
	if (type === 'bmp') return { ...copied, width: bytes.readInt32LE(18), height: Math.abs(bytes.readInt32LE(22)) };
	if (type === 'ico') return { ...copied, width: bytes[6] || 256, height: bytes[7] || 256 };

	const sharp = await loadSharp();
	const metadata = await sharp(bytes, { limitInputPixels: false, failOn: 'error' })
		.metadata()
		.catch((error) => Promise.reject(undecodable(error)));
	// sharp's own builds read a HEIC's header but not its pixels, and `astro dev` would learn that too late to use another file.
	if (metadata.compression === 'hevc' && !sharp.format.heif.input.fileSuffix?.includes('.heic')) {
		throw new MediaError('corrupt', 'It is HEIC, which cannot be decoded.');
	}
	const { autoOrient, icc, space, pages = 1, orientation = 1 } = metadata;
	const isRgb = space === 'srgb' || space === 'rgb16';
	return {
		type,
		...autoOrient,
		frames: type === 'gif' || type === 'webp' ? pages : 1,
		orientation,
		hasWideColour: isRgb && icc !== undefined && !/sRGB/.test(icc.toString('latin1').replaceAll('\0', '')),
		// sharp reads only the first frame of an animated PNG.
		isKept: type === 'png' && pngChunks(bytes).some(({ name }) => name === 'acTL'),
	};
}
