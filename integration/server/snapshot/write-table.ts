import { hashOf } from '../../../src/values/hash.ts';
import { forEachPost } from '../../publish/for-each-post.ts';
import { fileOf, type TableIndex, type TableName } from '../../runtime/snapshot/tables.ts';

/** Of JSON. A request reads a whole part for one value, and a host takes only so many files. */
const PART_LENGTH = 500_000;
/** Values are made side by side, and written in their order. */
const BATCH = 64;

export type WriteFile = (name: string, text: string) => Promise<void>;

/** A key, and what makes its value. An `undefined` one is left out. */
export type Row = [key: string, make: () => unknown];

/** Writes each distinct value once. Neighbours share a part, so rows that are read together should come together. */
export async function writeTable(table: TableName, rows: readonly Row[], write: WriteFile): Promise<void> {
	const index: TableIndex = [];
	const places = new Map<string, [part: number, line: number]>();
	let [part, length, lines] = [0, 0, [] as string[]];
	const endPart = async (): Promise<void> => {
		if (lines.length > 0) await write(fileOf(table, part++), lines.join('\n'));
		[length, lines] = [0, []];
	};
	for (let start = 0; start < rows.length; start += BATCH) {
		const batch = rows.slice(start, start + BATCH);
		const texts = new Map<Row, string | undefined>();
		await forEachPost(batch, async (row) => texts.set(row, JSON.stringify(await row[1]())));
		for (const row of batch) {
			const text = texts.get(row);
			if (text === undefined) continue;
			const hash = hashOf(text, 32);
			if (!places.has(hash)) length += text.length;
			const place = places.get(hash) ?? [part, lines.push(text) - 1];
			places.set(hash, place);
			index.push([row[0], ...place]);
			if (length >= PART_LENGTH) await endPart();
		}
	}
	await endPart();
	await write(fileOf(table, 'index'), JSON.stringify(index));
}
