import { isUtf8 } from 'node:buffer';
import { decodeHTML } from 'entities';

/** Decodes a file piece by piece. A call with no bytes ends it. */
export type Decoder = (bytes?: Buffer) => string;

const UTF8_OR_STRAY_BYTE = /((?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf])|[\x80-\xff]/g;

/** Old databases mix Windows-1252 into their UTF-8, and some editors save all of a file in it. */
function decodeMixed(bytes: Buffer, onGuess?: () => void): string {
	if (isUtf8(bytes)) return bytes.toString();
	onGuess?.();
	// HTML reads the numeric references up to 255 as Windows-1252.
	return bytes
		.toString('latin1')
		.replace(UTF8_OR_STRAY_BYTE, (byte, utf8?: string) =>
			utf8 ? Buffer.from(utf8, 'latin1').toString() : decodeHTML(`&#${byte.charCodeAt(0)};`),
		);
}

function mixedDecoder(onGuess?: () => void): Decoder {
	let held: Buffer = Buffer.alloc(0);
	return (bytes) => {
		const all = bytes ? Buffer.concat([held, bytes]) : held;
		// The last character may go on in the next piece.
		const tail = all.subarray(-3);
		const lead = bytes ? tail.findLastIndex((byte) => byte >= 0xc0) : -1;
		const end = lead < 0 ? all.length : all.length - tail.length + lead;
		held = all.subarray(end);
		return decodeMixed(all.subarray(0, end), onGuess);
	};
}

function encodingOf(start: Buffer): string | undefined {
	const [first, second] = start;
	if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
	if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
	if (first === 0xef && second === 0xbb) return undefined;
	const declared = /<\?xml[^<>]{1,80}encoding=["']([\w-]+)/.exec(start.toString('latin1', 0, 4096))?.[1];
	// WordPress declares the site's charset, but converts Latin-1 text to UTF-8.
	return declared && !/^(?:utf|iso-8859-1$|latin1|windows-1252|us-ascii)/i.test(declared) ? declared : undefined;
}

/**
 * For a file that starts with these bytes. The text has no byte-order mark, and its lines end in `\n`. It throws on an
 * unknown encoding, and calls `onGuess` when it reads bytes as Windows-1252.
 */
export function decoderFor(start: Buffer, onGuess?: () => void): Decoder {
	const encoding = encodingOf(start);
	const decoder = encoding ? new TextDecoder(encoding) : undefined;
	const decode: Decoder = decoder
		? (bytes) => decoder.decode(bytes, { stream: bytes !== undefined })
		: mixedDecoder(onGuess);
	let last = '';
	return (bytes) => {
		const text = decode(bytes);
		const isSpare = last === '' ? text.startsWith('\uFEFF') : last === '\r' && text.startsWith('\n');
		last = text.at(-1) ?? last;
		return (isSpare ? text.slice(1) : text).replace(/\r\n?/g, '\n');
	};
}

export function decodeText(bytes: Buffer, onGuess?: () => void): string {
	const decode = decoderFor(bytes, onGuess);
	return decode(bytes) + decode();
}
