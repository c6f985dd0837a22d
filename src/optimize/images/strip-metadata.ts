import { MediaError } from './fault.ts';

const PNG_SIGNATURE_LENGTH = 8;
const PNG_METADATA = new Set(['eXIf', 'tEXt', 'iTXt', 'zTXt']);

const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;
/** The application segments that say how to show the pixels: JFIF, the colour profile, and Adobe's colour transform. */
const NEEDED_SEGMENT = /^(?:JFIF|ICC_PROFILE|Adobe)/;

const GIF_EXTENSION = 0x21;
const GIF_FRAME = 0x2c;
/** From its label on: a frame's timing, plain text, the number of loops, and the colour profile. */
const NEEDED_EXTENSION = /^(?:f9|01|ff0b(?:4e45545343415045|414e494d45585453|4943435247424731))/;

export function pngChunks(png: Buffer): { name: string; bytes: Buffer }[] {
	const chunks = [];
	for (let at = PNG_SIGNATURE_LENGTH; at + 12 <= png.length; ) {
		const bytes = png.subarray(at, at + 12 + png.readUInt32BE(at));
		const name = bytes.toString('latin1', 4, 8);
		chunks.push({ name, bytes });
		if (name === 'IEND') break;
		at += bytes.length;
	}
	return chunks;
}

/** The same pixels, without EXIF, XMP and text. */
export function stripPng(png: Buffer): Buffer {
	const kept = pngChunks(png).filter(({ name }) => !PNG_METADATA.has(name));
	return Buffer.concat([png.subarray(0, PNG_SIGNATURE_LENGTH), ...kept.map(({ bytes }) => bytes)]);
}

/** The same pixels and orientation, without EXIF, XMP, IPTC, comments, and the clips that phones append. */
export function stripJpeg(jpeg: Buffer, orientation: number): Buffer {
	const kept = [jpeg.subarray(0, 2)];
	if (orientation > 1) kept.push(orientationSegment(orientation));
	for (let at = nextMarker(jpeg, 2); at >= 0; ) {
		const marker = jpeg[at + 1] ?? 0;
		if (marker === END_OF_IMAGE) return Buffer.concat([...kept, jpeg.subarray(at, at + 2)]);
		if (at + 4 > jpeg.length) break;
		const end = at + 2 + jpeg.readUInt16BE(at + 2);
		const next = nextMarker(jpeg, end);
		const isMetadata = marker >= 0xe0 && !NEEDED_SEGMENT.test(jpeg.toString('latin1', at + 4, at + 16));
		if (!isMetadata) kept.push(jpeg.subarray(at, marker === START_OF_SCAN ? next : end));
		at = next;
	}
	throw new MediaError('corrupt', 'It is cut short.');
}

/** Within a scan, 0xff is also followed by a stuffed zero or a restart number, and those are no boundary. */
function nextMarker(jpeg: Buffer, from: number): number {
	for (let at = jpeg.indexOf(0xff, from); at >= 0; at = jpeg.indexOf(0xff, at + 1)) {
		const marker = jpeg[at + 1] ?? 0;
		if (marker !== 0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd7)) return at;
	}
	return -1;
}

/** An EXIF segment whose only field is the orientation. */
function orientationSegment(orientation: number): Buffer {
	const header = 'ffe10022' + '457869660000' + '4d4d002a00000008';
	return Buffer.from(`${header}0001011200030000000100${orientation.toString(16).padStart(2, '0')}000000000000`, 'hex');
}

/** The same frames, without XMP and comments. */
export function stripGif(gif: Buffer): Buffer {
	const paletteLength = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
	let at = 13 + paletteLength(gif[10]);
	const kept = [gif.subarray(0, at)];
	while (at < gif.length && gif[at] !== 0x3b) {
		const start = at++;
		// Browsers pass over stray bytes between blocks.
		if (gif[start] !== GIF_FRAME && gif[start] !== GIF_EXTENSION) continue;
		at += gif[start] === GIF_FRAME ? 10 + paletteLength(gif[start + 9]) : 1;
		while (gif[at]) at += 1 + (gif[at] ?? 0);
		at++;
		const isNeeded = gif[start] === GIF_FRAME || NEEDED_EXTENSION.test(gif.toString('hex', start + 1, start + 11));
		if (isNeeded) kept.push(gif.subarray(start, at));
	}
	return Buffer.concat([...kept, Buffer.from(';')]);
}
