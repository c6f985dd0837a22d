import type { Tables } from './tables.ts';

const f2dot14 = (table: Buffer, at: number): number => table.readInt16BE(at) / 16384;
const indices = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** A coordinate as the table `avar` bends it. */
function bent(avar: Buffer, axis: number, value: number): number {
	let at = 8;
	for (let before = 0; before < axis; before++) at += 2 + 4 * avar.readUInt16BE(at);
	const points = indices(avar.readUInt16BE(at)).map((it) => ({
		from: f2dot14(avar, at + 2 + 4 * it),
		to: f2dot14(avar, at + 4 + 4 * it),
	}));
	const [low, high] = [points.findLast(({ from }) => from <= value), points.find(({ from }) => from > value)];
	return low && high ? low.to + ((value - low.from) * (high.to - low.to)) / (high.from - low.from) : value;
}

/** The place of a weight on each axis, from -1 to 1. The axes of other things stay at their defaults. */
function coordinatesOf(fvar: Buffer, avar: Buffer | undefined, weight: number): number[] {
	return indices(fvar.readUInt16BE(8)).map((axis) => {
		const at = fvar.readUInt16BE(4) + axis * fvar.readUInt16BE(10);
		if (fvar.toString('latin1', at, at + 4) !== 'wght') return 0;
		const [least = 0, usual = 0, most = 0] = [4, 8, 12].map((field) => fvar.readInt32BE(at + field) / 65536);
		const distance = Math.min(Math.max(weight, least), most) - usual;
		const value = distance && distance / (distance < 0 ? usual - least : most - usual);
		return avar ? bent(avar, axis, value) : value;
	});
}

/** How much of a region's deltas applies at these coordinates. */
function shareOf(regions: Buffer, region: number, coordinates: readonly number[]): number {
	return coordinates.reduce((share, value, axis) => {
		const at = 4 + 6 * (region * coordinates.length + axis);
		const [start = 0, peak = 0, end = 0] = [0, 2, 4].map((field) => f2dot14(regions, at + field));
		if (peak === 0 || value === peak) return share;
		if (value <= start || value >= end) return 0;
		return share * (value < peak ? (value - start) / (peak - start) : (end - value) / (end - peak));
	}, 1);
}

/** The set of deltas, and the row in it, that belong to a glyph. */
function rowOf(hvar: Buffer, glyph: number): [set: number, row: number] {
	if (hvar.readUInt32BE(8) === 0) return [0, glyph];
	const map = hvar.subarray(hvar.readUInt32BE(8));
	const countSize = map.readUInt8(0) === 0 ? 2 : 4;
	const [size, rowBits] = [((map.readUInt8(1) >> 4) & 3) + 1, (map.readUInt8(1) & 15) + 1];
	const entry = map.readUIntBE(2 + countSize + size * Math.min(glyph, map.readUIntBE(2, countSize) - 1), size);
	return [entry >>> rowBits, entry % 2 ** rowBits];
}

/** What a variable font adds to a glyph's advance at a weight, by its table `HVAR`. */
export function addedAdvance(tables: Tables, glyph: number, weight: number): number {
	const [fvar, hvar] = [tables.get('fvar'), tables.get('HVAR')];
	if (!fvar || !hvar) return 0;
	const coordinates = coordinatesOf(fvar, tables.get('avar'), weight);
	const store = hvar.subarray(hvar.readUInt32BE(4));
	const regions = store.subarray(store.readUInt32BE(2));
	const [set, row] = rowOf(hvar, glyph);
	const deltas = store.subarray(store.readUInt32BE(8 + 4 * set));
	// The first deltas of a row are twice as long as the others.
	const [longOnes, count] = [deltas.readUInt16BE(2) & 0x7fff, deltas.readUInt16BE(4)];
	const size = deltas.readUInt16BE(2) & 0x8000 ? 2 : 1;
	const start = 6 + 2 * count + row * size * (count + longOnes);
	return indices(count).reduce((sum, it) => {
		const delta = deltas.readIntBE(start + size * (it + Math.min(it, longOnes)), it < longOnes ? 2 * size : size);
		return sum + delta * shareOf(regions, deltas.readUInt16BE(6 + 2 * it), coordinates);
	}, 0);
}
