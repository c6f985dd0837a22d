import { classNames, element } from '../../html/write.ts';
import { label, labelHtml } from '../../render/labels.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { isSearchLoop } from '../query/loop.ts';
import { defineCoreBlock, linkColorClass } from '../shared/index.ts';
import { paginationData } from './pages.ts';

export const queryPagination = defineCoreBlock({
	name: 'core/query-pagination',
	mayAddPages: true,
	recover: { isLoop: true },
	isDataForComponent: true,
	data: (scope) => paginationData(scope),
	render(scope) {
		const { frame, options } = scope.page;
		const more = (): string => element('a', { href: '#' }, labelHtml(options, 'More results'));
		const content = frame && isSearchLoop(scope) ? frame.searchSlot('more', more()) : scope.content();
		const own = { class: classNames(linkColorClass(scope)), 'aria-label': label(options, 'Pagination') };
		return content.trim() && element('nav', wrapperAttributes(scope, own), content);
	},
});
