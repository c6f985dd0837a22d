import { brotliDecompressSync, inflateSync } from 'node:zlib';

/** A font's tables by their OpenType tags. */
export type Tables = ReadonlyMap<string, Buffer>;

const LIMIT = { maxOutputLength: 64 * 1024 * 1024 };

/** WOFF2 numbers the common tags. These are the ones that are read here, and the two that it transforms by default. */
const WOFF2_TAGS: Readonly<Record<number, string>> = {
	0: 'cmap',
	1: 'head',
	2: 'hhea',
	3: 'hmtx',
	6: 'OS/2',
	10: 'glyf',
	11: 'loca',
	39: 'avar',
	47: 'fvar',
};
const SPELLED_OUT = 63;

/** The tag that a transformed `hmtx` is kept under: a byte of flags, then the advances with no bearings between them. */
export const PACKED_HMTX = 'hmtx packed';

const tagAt = (font: Buffer, at: number): string => font.toString('latin1', at, at + 4);

function ofWoff2(font: Buffer): Tables {
	let at = 48;
	const base128 = (): number => {
		let value = 0;
		do value = value * 128 + (font.readUInt8(at) & 127);
		while (font.readUInt8(at++) & 128);
		return value;
	};
	const entries = Array.from({ length: font.readUInt16BE(12) }, () => {
		const flags = font.readUInt8(at++);
		const tag = (flags & 63) === SPELLED_OUT ? tagAt(font, at) : (WOFF2_TAGS[flags & 63] ?? '');
		if ((flags & 63) === SPELLED_OUT) at += 4;
		const isTransformed = (flags >> 6 === 0) === (tag === 'glyf' || tag === 'loca');
		const original = base128();
		return { tag: isTransformed && tag === 'hmtx' ? PACKED_HMTX : tag, length: isTransformed ? base128() : original };
	});
	let rest = brotliDecompressSync(font.subarray(at, at + font.readUInt32BE(20)), LIMIT);
	const tables = new Map<string, Buffer>();
	for (const { tag, length } of entries) {
		tables.set(tag, rest.subarray(0, length));
		rest = rest.subarray(length);
	}
	return tables;
}

function ofWoff(font: Buffer): Tables {
	const wanted = new Set([...Object.values(WOFF2_TAGS), 'HVAR']);
	const tables = new Map<string, Buffer>();
	for (let at = 44, left = font.readUInt16BE(12); left > 0; at += 20, left--) {
		if (!wanted.delete(tagAt(font, at))) continue;
		const stored = font.subarray(font.readUInt32BE(at + 4)).subarray(0, font.readUInt32BE(at + 8));
		tables.set(tagAt(font, at), stored.length < font.readUInt32BE(at + 12) ? inflateSync(stored, LIMIT) : stored);
	}
	return tables;
}

function ofOpenType(font: Buffer): Tables {
	const tables = new Map<string, Buffer>();
	for (let at = 12, left = font.readUInt16BE(4); left > 0; at += 16, left--)
		tables.set(tagAt(font, at), font.subarray(font.readUInt32BE(at + 8)).subarray(0, font.readUInt32BE(at + 12)));
	return tables;
}

/** Reads WOFF2, WOFF, TrueType and OpenType. It throws if the file is damaged. */
export function tablesOf(font: Buffer): Tables {
	const signature = tagAt(font, 0);
	return signature === 'wOF2' ? ofWoff2(font) : signature === 'wOFF' ? ofWoff(font) : ofOpenType(font);
}
