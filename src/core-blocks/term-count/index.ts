import { defineCoreBlock, textOf, wrap } from '../shared/index.ts';
import { termSummaryOf } from '../shared/summaries.ts';

const BRACKETS = new Map([
	['round', ['(', ')']],
	['square', ['&#91;', '&#93;']],
	['curly', ['{', '}']],
	['angle', ['&lt;', '&gt;']],
]);

export const termCount = defineCoreBlock({
	name: 'core/term-count',
	recover: { isLoop: true },
	data: termSummaryOf,
	render(scope, term) {
		const [opening = '', closing = ''] = BRACKETS.get(textOf(scope, 'bracketType')) ?? [];
		return wrap(scope, 'div', opening + term.count + closing);
	},
});
