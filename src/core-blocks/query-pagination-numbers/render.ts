import { element } from '../../html/write.ts';
import { formatNumber } from '../../render/labels.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { pagesOf } from '../query-pagination/pages.ts';
import { numberOf } from '../saved-attributes.ts';
import { wrap } from '../wrapper.ts';

const DOTS = element('span', { class: 'page-numbers dots' }, '&hellip;');

export const queryPaginationNumbers = defineRenderer({
	name: 'core/query-pagination-numbers',
	/** The first page, the last, and those around the current one. */
	data(scope) {
		const { currentPage, totalPages, urlOf } = pagesOf(scope);
		const midSize = Math.trunc(numberOf(scope, 'midSize') ?? 2);
		const reach = midSize < 0 ? 2 : midSize;
		const pages = Array.from({ length: totalPages }, (_, index) => index + 1)
			.filter((number) => number === 1 || number === totalPages || Math.abs(number - currentPage) <= reach)
			.map((number) => ({ number, url: urlOf(number) ?? '' }));
		return { currentPage, pages };
	},
	render(scope, { currentPage, pages }) {
		if (pages.length < 2) return '';
		const links = pages.flatMap(({ number, url }, index) => {
			const text = formatNumber(number, scope.page.site.settings.language);
			const link =
				number === currentPage
					? element('span', { 'aria-current': 'page', class: 'page-numbers current' }, text)
					: element('a', { class: 'page-numbers', href: url }, text);
			return number - (pages[index - 1]?.number ?? 0) > 1 ? [DOTS, link] : [link];
		});
		return wrap(scope, 'div', links.join('\n'));
	},
});
