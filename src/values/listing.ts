/** Items in order, of which any range can be read without making the rest. An array is one. */
export interface Listing<Item> {
	readonly length: number;
	/** Both are from 0 to `length`. */
	slice(start: number, end: number): Item[];
	indexOf(item: Item): number;
}

export function reversed<Item>(listing: Listing<Item>): Listing<Item> {
	const { length } = listing;
	return {
		length,
		slice: (start, end) => listing.slice(length - end, length - start).reverse(),
		indexOf(item) {
			const index = listing.indexOf(item);
			return index < 0 ? index : length - 1 - index;
		},
	};
}

/** One after the other. No item may be in both. */
export function joined<Item>(first: Listing<Item>, second: Listing<Item>): Listing<Item> {
	const inFirst = (index: number): number => Math.min(index, first.length);
	const inSecond = (index: number): number => index - inFirst(index);
	return {
		length: first.length + second.length,
		slice: (start, end) =>
			first.slice(inFirst(start), inFirst(end)).concat(second.slice(inSecond(start), inSecond(end))),
		indexOf(item) {
			const index = second.indexOf(item);
			return index < 0 ? first.indexOf(item) : first.length + index;
		},
	};
}

/** At most `limit` items from `offset` on, and how many there are in all. The excluded ones count for neither. */
export function rangeOf<Item>(
	listing: Listing<Item>,
	excluded: readonly Item[],
	offset: number,
	limit: number,
): { items: Item[]; total: number } {
	const skipped = new Set(excluded.map((item) => listing.indexOf(item)).sort((a, b) => a - b));
	skipped.delete(-1);
	const withSkipped = (count: number): number => {
		let index = count;
		for (const skip of skipped) if (skip <= index) index++;
		return Math.min(index, listing.length);
	};
	const start = withSkipped(offset);
	const items = limit > 0 ? listing.slice(start, withSkipped(offset + limit)) : [];
	return {
		items: skipped.size > 0 ? items.filter((_, index) => !skipped.has(start + index)) : items,
		total: listing.length - skipped.size,
	};
}
