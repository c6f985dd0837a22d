import { element } from '../../html/write.ts';
import { formatNumber } from '../../render/labels.ts';
import type { PageNumbers } from '../query-pagination/long-list.ts';
import { pageNumbers } from '../query-pagination/pages.ts';
import { type BlockPage, defineCoreBlock, integerOf, wrap } from '../shared/index.ts';

const DOTS = element('span', { class: 'page-numbers dots' }, '&hellip;');

/** As `paginate_links`, without the previous and the next. */
export function pageLinksHtml({ currentPage, pages }: PageNumbers, page: BlockPage): string {
	const links = pages.flatMap(({ number, url }, index) => {
		const text = formatNumber(number, page);
		const link =
			number === currentPage
				? element('span', { 'aria-current': 'page', class: 'page-numbers current' }, text)
				: element('a', { class: 'page-numbers', href: url }, text);
		return number - (pages[index - 1]?.number ?? 0) > 1 ? [DOTS, link] : [link];
	});
	return links.join('\n');
}

export const queryPaginationNumbers = defineCoreBlock({
	name: 'core/query-pagination-numbers',
	mayAddPages: true,
	recover: { isLoop: true },
	/** The first page, the last, and those around the current one. */
	data(scope) {
		const midSize = integerOf(scope, 'midSize', 2);
		return pageNumbers(scope, midSize < 0 ? 2 : midSize);
	},
	render: (scope, numbers) => (numbers.pages.length < 2 ? '' : wrap(scope, 'div', pageLinksHtml(numbers, scope.page))),
});
