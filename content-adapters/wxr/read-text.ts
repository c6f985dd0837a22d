import { closeSync, createReadStream, openSync, readSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type Converter, converterFor } from '../../src/files/decode-text.ts';
import { editBytes } from '../../src/values/byte-text.ts';
import { ExportFault } from './fault.ts';

/** The most text that may come before the export itself: WordPress's comment, and PHP's warnings. */
const MAX_PROLOGUE = 4 * 1024 * 1024;
const ROOT = /<rss[\s>]/;
/** XML allows no control characters but tab and line feed, and WordPress exports them all the same. */
const CONTROLS = Array.from({ length: 32 }, (_, code) => code).filter((code) => code !== 0x09 && code !== 0x0a);
const PIECE = 128 * 1024;

/** A search for each character is several times as fast as one regular expression for all. */
function withoutControls(bytes: Buffer): Buffer {
	if (!CONTROLS.some((control) => bytes.includes(control))) return bytes;
	return editBytes(bytes, (text) => text.replace(/[^\t\n\x20-\xff]/g, ''));
}

/** One buffer takes all the pieces of a plain file, since new ones would set off the garbage collector again and again. */
async function* bytesOf(file: string): AsyncGenerator<Buffer> {
	const descriptor = openSync(file, 'r');
	try {
		const piece = Buffer.allocUnsafe(PIECE);
		let length = readSync(descriptor, piece);
		const magic = piece.toString('hex', 0, Math.min(length, 4));
		if (magic === '504b0304')
			throw new ExportFault('is a zip archive', 'Unpack it, and give the folder as the source.');
		// A failure of either stream reaches whoever reads the last.
		if (magic.startsWith('1f8b')) yield* pipeline(createReadStream(file), createGunzip({ chunkSize: PIECE }), () => {});
		else for (; length > 0; length = readSync(descriptor, piece)) yield piece.subarray(0, length);
	} finally {
		closeSync(descriptor);
	}
}

async function* converted(file: string, onGuess: () => void): AsyncGenerator<Buffer> {
	let convert: Converter | undefined;
	for await (const bytes of bytesOf(file)) {
		convert ??= converterFor(bytes, onGuess);
		yield convert(bytes);
	}
	if (convert) yield convert();
}

/**
 * An export's text as pieces of UTF-8, each of which the next may overwrite. It starts at `<rss>`. A DTD comes before that,
 * so no entity is ever defined.
 */
export async function* readText(file: string, onGuess: () => void): AsyncGenerator<Buffer> {
	let prologue: string | undefined = '';
	for await (const piece of converted(file, onGuess)) {
		const text = withoutControls(piece);
		if (prologue === undefined) {
			yield text;
			continue;
		}
		prologue += text.toString('latin1');
		const start: number = prologue.search(ROOT);
		if (start >= 0) {
			// The line breaks keep the line numbers in messages true.
			yield Buffer.from(prologue.slice(0, start).replace(/[^\n]+/g, '') + prologue.slice(start), 'latin1');
			prologue = undefined;
		} else if (prologue.length > MAX_PROLOGUE) break;
	}
	if (prologue === undefined) return;
	if (!prologue.trim()) throw new ExportFault('is empty');
	const isPage = /<(?:!doctype )?html/i.test(prologue);
	throw new ExportFault(
		`is not a WordPress export: ${isPage ? 'it is a web page, such as a login or error page' : 'it has no <rss> element'}`,
	);
}
