/** Reads the translations in a gettext `.mo` file. */

const MAGIC = 0x950412de;

/** By original, with its context and `\x04` before it: the translation of each plural form. The empty key has the headers. */
export type Catalog = ReadonlyMap<string, string[]>;

/** Undefined for what is no such file, or is cut short. */
export function readCatalog(bytes: Buffer): Catalog | undefined {
	const isLittle = bytes.length >= 20 && bytes.readUInt32LE(0) === MAGIC;
	if (!isLittle && (bytes.length < 20 || bytes.readUInt32BE(0) !== MAGIC)) return undefined;
	const numberAt = (offset: number): number => (isLittle ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset));
	const [count, originals, translations] = [numberAt(8), numberAt(12), numberAt(16)];
	if (Math.max(originals, translations) + count * 8 > bytes.length) return undefined;
	const catalog = new Map<string, string[]>();
	let total = 0;
	for (let index = 0; index < count; index++) {
		const texts: string[][] = [];
		for (const table of [originals, translations]) {
			const [length, start] = [numberAt(table + index * 8), numberAt(table + index * 8 + 4)];
			total += length;
			if (Math.max(start + length, total) > bytes.length) return undefined;
			texts.push(bytes.toString('utf8', start, start + length).split('\0'));
		}
		catalog.set(texts[0]?.[0] ?? '', texts[1] ?? []);
	}
	return catalog;
}
