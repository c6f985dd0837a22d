import { defineRenderer } from '../../render/renderer.ts';
import { textOf } from '../saved-attributes.ts';
import { termSummaryOf } from '../summaries.ts';
import { wrap } from '../wrapper.ts';

const BRACKETS = new Map([
	['round', ['(', ')']],
	['square', ['&#91;', '&#93;']],
	['curly', ['{', '}']],
	['angle', ['&lt;', '&gt;']],
]);

export const termCount = defineRenderer({
	name: 'core/term-count',
	data: termSummaryOf,
	render(scope, term) {
		const [opening = '', closing = ''] = BRACKETS.get(textOf(scope, 'bracketType')) ?? [];
		return term ? wrap(scope, 'div', opening + term.count + closing) : '';
	},
});
