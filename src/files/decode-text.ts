import { isUtf8 } from 'node:buffer';
import { decodeHTML } from 'entities';
import { editBytes, toBytes } from '../values/byte-text.ts';

/** Turns a file into UTF-8 piece by piece. A call with no bytes ends it. */
export type Converter = (bytes?: Buffer) => Buffer;

const BYTE_ORDER_MARK = Buffer.from('\uFEFF');
const LINE_FEED = Buffer.from('\n');
const RETURN = 0x0d;
const UTF8_OR_STRAY_BYTE = /((?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf])|[\x80-\xff]/g;

/** Old databases mix Windows-1252 into their UTF-8, and some editors save all of a file in it. */
function fromMixed(bytes: Buffer, onGuess?: () => void): Buffer {
	if (isUtf8(bytes)) return bytes;
	onGuess?.();
	// HTML reads the numeric references up to 255 as Windows-1252.
	return editBytes(bytes, (text) =>
		text.replace(UTF8_OR_STRAY_BYTE, (byte, utf8?: string) => utf8 ?? toBytes(decodeHTML(`&#${byte.charCodeAt(0)};`))),
	);
}

function mixedConverter(onGuess?: () => void): Converter {
	let held: Buffer = Buffer.alloc(0);
	return (bytes) => {
		const all = bytes && held.length > 0 ? Buffer.concat([held, bytes]) : (bytes ?? held);
		// The last character may go on in the next piece.
		const tail = all.subarray(-3);
		const lead = bytes ? tail.findLastIndex((byte) => byte >= 0xc0) : -1;
		const end = lead < 0 ? all.length : all.length - tail.length + lead;
		held = Buffer.from(all.subarray(end));
		return fromMixed(all.subarray(0, end), onGuess);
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
export function converterFor(start: Buffer, onGuess?: () => void): Converter {
	const encoding = encodingOf(start);
	const decoder = encoding ? new TextDecoder(encoding) : undefined;
	const convert: Converter = decoder
		? (bytes) => Buffer.from(decoder.decode(bytes, { stream: bytes !== undefined }))
		: mixedConverter(onGuess);
	let last: number | undefined;
	return (bytes) => {
		const whole = convert(bytes);
		const spare = last === undefined ? BYTE_ORDER_MARK : last === RETURN ? LINE_FEED : undefined;
		const text = spare?.equals(whole.subarray(0, spare.length)) ? whole.subarray(spare.length) : whole;
		last = whole.at(-1) ?? last;
		return text.includes(RETURN) ? editBytes(text, (it) => it.replace(/\r\n?/g, '\n')) : text;
	};
}

export function decodeText(bytes: Buffer, onGuess?: () => void): string {
	const convert = converterFor(bytes, onGuess);
	return Buffer.concat([convert(bytes), convert()]).toString();
}
