import { classNames, element } from '../../html/write.ts';
import { label } from '../../render/labels.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { wrapperAttributes } from '../../render/supports/index.ts';
import { linkColorClass } from '../wrapper.ts';
import { pagesOf } from './pages.ts';

export const queryPagination = defineRenderer({
	name: 'core/query-pagination',
	data(scope) {
		const { currentPage, totalPages, urlOf } = pagesOf(scope);
		const pages = Array.from({ length: totalPages }, (_, index) => ({
			number: index + 1,
			url: urlOf(index + 1) ?? '',
		}));
		return { currentPage, pages };
	},
	render(scope) {
		const content = scope.content();
		const own = { class: classNames(linkColorClass(scope)), 'aria-label': label(scope.page.options, 'Pagination') };
		return content.trim() && element('nav', wrapperAttributes(scope, own), content);
	},
});
