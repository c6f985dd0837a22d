import { classNames, element } from '../../html/write.ts';
import { label } from '../../render/labels.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { defineCoreBlock, linkColorClass } from '../shared/index.ts';
import { pageNumbers } from './pages.ts';

export const queryPagination = defineCoreBlock({
	name: 'core/query-pagination',
	recover: { isLoop: true },
	data: (scope) => pageNumbers(scope),
	render(scope) {
		const content = scope.content();
		const own = { class: classNames(linkColorClass(scope)), 'aria-label': label(scope.page.options, 'Pagination') };
		return content.trim() && element('nav', wrapperAttributes(scope, own), content);
	},
});
