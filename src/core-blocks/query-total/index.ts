import { label, pluralLabel } from '../../render/labels.ts';
import { isSearchLoop, loopOf } from '../query/loop.ts';
import { defineCoreBlock, nameHtml, textOf, wrap } from '../shared/index.ts';

export const queryTotal = defineCoreBlock({
	name: 'core/query-total',
	recover: { isLoop: true },
	data(scope) {
		const { total, currentPage, perPage } = loopOf(scope);
		const { options } = scope.page;
		const first = total && (currentPage - 1) * perPage + 1;
		const last = Math.min(first + perPage - 1, total);
		const range =
			first === last
				? label(options, 'Displaying %1$s of %2$s', first, total)
				: label(options, 'Displaying %1$s – %2$s of %3$s', first, last, total);
		const found = pluralLabel(scope.page, '%s results found', total);
		return { total, first, last, text: textOf(scope, 'displayType') === 'range-display' ? range : found };
	},
	render(scope, { text }) {
		const slot = isSearchLoop(scope) ? scope.page.frame?.searchSlot('total') : undefined;
		return wrap(scope, 'div', slot ?? nameHtml(text));
	},
});
