/**
 * A component for the pagination block gets all of a loop's pages, on each of them. For a long loop only a few go
 * through the passes and into the cache, and the others are made from those when the component reads them.
 * Vite bundles this file into pages, so it imports only types.
 */
import type { ComponentSegment } from '../../render/segments.ts';

export interface PageNumbers {
	currentPage: number;
	pages: { number: number; url: string }[];
}

/** In `data`, it says that `pages` has only the first, the last and those around the current one. */
export const IS_SHORTENED = 'core/isShortened';

/** The text around the number in a later page's URL, learned from two in a row. A redirect rule may have moved any one. */
function patternOf(pages: PageNumbers['pages']): [before: string, after: string] | undefined {
	for (const [index, { number, url }] of pages.entries()) {
		for (const match of url.matchAll(/\d+/g)) {
			const [before, after] = [url.slice(0, match.index), url.slice(match.index + match[0].length)];
			if (match[0] === `${number}` && pages[index + 1]?.url === `${before}${number + 1}${after}`)
				return [before, after];
		}
	}
	return undefined;
}

function allPages(some: PageNumbers['pages']): PageNumbers['pages'] {
	const { number: total = 0, url: last = '' } = some.at(-1) ?? {};
	const pattern = patternOf(some);
	const pages: PageNumbers['pages'] = [];
	for (let number = 1; number <= total; number++)
		pages.push({ number, url: pattern ? pattern[0] + number + pattern[1] : last });
	for (const page of some) pages[page.number - 1] = { ...page };
	return pages;
}

/** The props that a segment's component gets. */
export function withAllPages({ props }: ComponentSegment): ComponentSegment['props'] {
	const data = props.data as (PageNumbers & { [IS_SHORTENED]?: true }) | undefined;
	if (!data?.[IS_SHORTENED]) return props;
	let pages: PageNumbers['pages'] | undefined;
	const whole: PageNumbers = {
		currentPage: data.currentPage,
		get pages() {
			pages ??= allPages(data.pages);
			return pages;
		},
		set pages(value) {
			pages = value;
		},
	};
	return { ...props, data: whole };
}
