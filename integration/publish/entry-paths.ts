import { remembered } from '../../src/values/collections.ts';
import type { EntryOutline } from './entry-pages.ts';
import type { Mount } from './mount.ts';
import { routeOf } from './urls.ts';

type Pages = EntryOutline['pages'];

/** A loop may have thousands of pages, each of which asks. Most entries have one, and nothing is kept for those. */
const paths = new WeakMap<Pages, string[]>();
const indexes = new WeakMap<Pages, Map<string, number>>();

/** The paths of an entry's pages on the new site. */
export function pathsOf(pages: Pages, { place }: Mount): string[] {
	const placed = (): string[] => pages.map(({ path }) => place(path));
	return pages.length > 1 ? remembered(paths, pages, placed).slice() : placed();
}

/** Which of an entry's pages has one of those paths, or -1. */
export function indexOfPath(pages: Pages, path: string, mount: Mount): number {
	const byRoute = (): Map<string, number> =>
		new Map(
			pathsOf(pages, mount)
				.map((it, index) => [routeOf(it), index] as const)
				.reverse(),
		);
	return (pages.length > 1 ? remembered(indexes, pages, byRoute) : byRoute()).get(routeOf(path)) ?? -1;
}
