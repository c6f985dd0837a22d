import { bisect } from './bisect.ts';
import { compareValues } from './compare.ts';

interface Dated {
	date: string;
	id: number;
}

/** Oldest first, by the site's clock, as WordPress orders. */
export function compareDates(a: Dated, b: Dated): number {
	return compareValues(a.date, b.date) || a.id - b.id;
}

/** The entries before and after one by date, in a list that is newest first and need not have it. */
export function neighboursIn<Entry extends Dated>(
	list: readonly Entry[],
	post: Dated,
): { previous?: Entry; next?: Entry } {
	const newer = bisect(list.length, (index) => compareDates(list[index] as Entry, post) > 0);
	return { previous: list[list[newer] === post ? newer + 1 : newer], next: list[newer - 1] };
}
