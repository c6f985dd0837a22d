import { defineRenderer } from '../../render/renderer.ts';
import { summarizeTerm, termOf } from '../summaries.ts';
import { wrapText } from '../wrapper.ts';

export const termDescription = defineRenderer({
	name: 'core/term-description',
	data(scope) {
		const term = termOf(scope);
		return term ? { ...summarizeTerm(term, scope.page), descriptionHtml: term.descriptionHtml } : null;
	},
	render: (scope, term) => (term?.descriptionHtml ? wrapText(scope, 'div', term.descriptionHtml) : ''),
});
