/** How many of the numbers from 0 to below `length` pass a test that is true of the first ones and false of the rest. */
export function bisect(length: number, isBefore: (index: number) => boolean): number {
	let low = 0;
	for (let high = length; low < high; ) {
		const middle = (low + high) >>> 1;
		if (isBefore(middle)) low = middle + 1;
		else high = middle;
	}
	return low;
}
