import type { Media } from '../site/model.ts';
import { compareNames } from '../site/text.ts';

const byId = (a: Media, b: Media): number => a.id - b.id;
const byTitle = (a: Media, b: Media): number => compareNames(a.title, b.title);

/** Ids are given out as files are uploaded, so they stand in for dates. */
const ORDERS = new Map(Object.entries({ id: byId, date: byId, title: byTitle, name: byTitle }));

/** Media by one of WordPress's `orderby` values. Any other, such as `menu_order`, keeps the given order. */
export function sortMedia(media: readonly Media[], orderBy: string, isDescending: boolean): Media[] {
	const compare = ORDERS.get(orderBy.toLowerCase().replace(/^post_/, ''));
	const sorted = compare ? media.toSorted(compare) : [...media];
	return isDescending ? sorted.reverse() : sorted;
}
