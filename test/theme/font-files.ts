import { brotliCompressSync, deflateSync } from 'node:zlib';

const u16 = (...values: number[]) => Buffer.from(values.flatMap((it) => [(it >> 8) & 255, it & 255]));
const u32 = (...values: number[]) => u16(...values.flatMap((it) => [it >>> 16, it & 0xffff]));
const after = (zeros: number, ...rest: Buffer[]) => Buffer.concat([Buffer.alloc(zeros), ...rest]);

/** The tables of a font of 1,000 units to the em, with an ascent of 900 and a descent of 300, whose glyphs are equally wide. */
function tablesWith(advance: number, [first, last]: [number, number]): [tag: string, Buffer][] {
	const segments = u16(4, 32, 0, 4, 0, 0, 0, last, 0xffff, 0, first, 0xffff, 1 - first, 1, 0, 0);
	return [
		['cmap', Buffer.concat([u16(0, 1, 3, 1), u32(12), segments])],
		['head', after(18, u16(1000))],
		['hhea', after(4, u16(900, -300, 0), after(24, u16(1)))],
		['hmtx', u16(advance, 0)],
		['OS/2', Buffer.alloc(78)],
	];
}

/** A file with a font's measures and no outlines, as the specifications of the three formats lay it out. */
export function fontFile(format: 'ttf' | 'woff' | 'woff2', advance = 500, range: [number, number] = [0x20, 0x7e]) {
	const tables = tablesWith(advance, range);
	if (format === 'woff2') {
		const data = brotliCompressSync(Buffer.concat(tables.map(([, it]) => it)));
		const entries = tables.flatMap(([, it], index) => [[0, 1, 2, 3, 6][index]!, it.length]);
		const header = [Buffer.from('wOF2'), after(8, u16(tables.length)), after(6, u32(data.length)), after(24)];
		return Buffer.concat([...header, Buffer.from(entries), data]);
	}
	const isWoff = format === 'woff';
	const stored = tables.map(([tag, it]) => (isWoff && tag === 'OS/2' ? deflateSync(it) : it));
	let offset = isWoff ? 44 + 20 * tables.length : 12 + 16 * tables.length;
	const entries = tables.flatMap(([tag, it], index) => {
		const { length } = stored[index]!;
		offset += length;
		return [Buffer.from(tag), isWoff ? u32(offset - length, length, it.length, 0) : u32(0, offset - length, length)];
	});
	const header = isWoff
		? [Buffer.from('wOFF'), after(8, u16(tables.length)), after(30)]
		: [u32(0x10000), u16(tables.length, 0, 0, 0)];
	return Buffer.concat([...header, ...entries, ...stored]);
}
