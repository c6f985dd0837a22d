import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type Converter, converterFor } from '../../src/files/decode-text.ts';
import type { ByteText } from '../../src/values/byte-text.ts';
import { ExportFault } from './fault.ts';

/** The most text that may come before the export itself: WordPress's comment, and PHP's warnings. */
const MAX_PROLOGUE = 4 * 1024 * 1024;
const ROOT = /<rss[\s>]/;
/** XML allows no control characters but tab and line feed, and WordPress exports them all the same. */
const CONTROLS = Array.from({ length: 32 }, (_, code) => String.fromCharCode(code)).filter(
	(it) => !'\t\n'.includes(it),
);
/** V8 gives a larger string pages of its own, which are slow to get. */
const PIECE = 120 * 1024;

/** A search for each character is several times as fast as one regular expression for all. */
function withoutControls(text: ByteText): ByteText {
	return CONTROLS.some((control) => text.includes(control)) ? text.replace(/[^\t\n\x20-\xff]/g, '') : text;
}

async function openBytes(file: string): Promise<Readable> {
	const handle = await open(file);
	const { buffer } = await handle.read(Buffer.alloc(4), 0, 4, 0).finally(() => handle.close());
	const magic = buffer.toString('hex');
	if (magic === '504b0304') throw new ExportFault('is a zip archive', 'Unpack it, and give the folder as the source.');
	const stream = createReadStream(file, { highWaterMark: PIECE });
	// A failure of either stream reaches whoever reads the last.
	return magic.startsWith('1f8b') ? pipeline(stream, createGunzip({ chunkSize: PIECE }), () => {}) : stream;
}

async function* converted(file: string, onGuess: () => void): AsyncGenerator<ByteText> {
	let convert: Converter | undefined;
	for await (const bytes of await openBytes(file)) {
		convert ??= converterFor(bytes, onGuess);
		yield convert(bytes);
	}
	if (convert) yield convert();
}

/** An export's text in pieces, from its `<rss>` on. A DTD comes before that, so no entity is ever defined. */
export async function* readText(file: string, onGuess: () => void): AsyncGenerator<ByteText> {
	let prologue: string | undefined = '';
	for await (const piece of converted(file, onGuess)) {
		const text = withoutControls(piece);
		if (prologue === undefined) {
			yield text;
			continue;
		}
		prologue += text;
		const start: number = prologue.search(ROOT);
		if (start >= 0) {
			// The line breaks keep the line numbers in messages true.
			yield prologue.slice(0, start).replace(/[^\n]+/g, '') + prologue.slice(start);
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
