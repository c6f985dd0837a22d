import { PACKED_HMTX, type Tables, tablesOf } from './tables.ts';
import { addedAdvance } from './weight-axis.ts';

/** All lengths are in em. */
export interface FontMetrics {
	ascent: number;
	descent: number;
	lineGap: number;
	/** The mean advance of a text's characters. */
	widthOf(text: string, weight: number): number;
	has(codePoint: number): boolean;
}

const USE_TYPO_METRICS = 128;

function tableOf(tables: Tables, tag: string): Buffer {
	const table = tables.get(tag);
	if (!table) throw new RangeError(`The font has no table ${tag}.`);
	return table;
}

/** Looks characters up in the subtable of format 4, which every font for the web has. 0 is the missing glyph. */
function glyphFinder(cmap: Buffer): (codePoint: number) => number {
	const subtables = Array.from({ length: cmap.readUInt16BE(2) }, (_, it) => cmap.readUInt32BE(8 + 8 * it));
	const table = cmap.subarray(subtables.findLast((at) => cmap.readUInt16BE(at) === 4) ?? cmap.length);
	const columnSize = table.readUInt16BE(6);
	return (codePoint) => {
		let at = 0;
		while (table.readUInt16BE(14 + at) < codePoint) at += 2;
		const place = (column: number): number => 16 + column * columnSize + at;
		const [start = 0, delta = 0, offset = 0] = [1, 2, 3].map((column) => table.readUInt16BE(place(column)));
		if (codePoint < start) return 0;
		const glyph = offset ? table.readUInt16BE(place(3) + offset + 2 * (codePoint - start)) : codePoint;
		return glyph && (glyph + delta) & 0xffff;
	};
}

/** It and its methods throw if the file is damaged, or is no font. */
export function metricsOf(font: Buffer): FontMetrics {
	const tables = tablesOf(font);
	const em = tableOf(tables, 'head').readUInt16BE(18);
	const [hhea, os2] = [tableOf(tables, 'hhea'), tableOf(tables, 'OS/2')];
	const lines = os2.readUInt16BE(62) & USE_TYPO_METRICS ? os2.subarray(68) : hhea.subarray(4);
	const glyphOf = glyphFinder(tableOf(tables, 'cmap'));
	const advanceOf = (character: string, weight: number): number => {
		const glyph = glyphOf(character.charCodeAt(0));
		const row = Math.min(glyph, hhea.readUInt16BE(34) - 1);
		const advance = tables.get(PACKED_HMTX)?.readUInt16BE(1 + 2 * row) ?? tableOf(tables, 'hmtx').readUInt16BE(4 * row);
		return advance + addedAdvance(tables, glyph, weight);
	};
	return {
		ascent: lines.readInt16BE(0) / em,
		descent: Math.abs(lines.readInt16BE(2)) / em,
		lineGap: Math.max(lines.readInt16BE(4), 0) / em,
		widthOf(text, weight) {
			const advances = new Map([...new Set(text)].map((it) => [it, advanceOf(it, weight)]));
			return [...text].reduce((sum, it) => sum + (advances.get(it) ?? 0), 0) / text.length / em;
		},
		has: (codePoint) => glyphOf(codePoint) !== 0,
	};
}
