import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, wrapText } from '../shared/index.ts';
import { dataFrom, summarizeTerm, termOf } from '../shared/summaries.ts';

export const termDescription = defineCoreBlock({
	name: 'core/term-description',
	deprecated: [textAlignInStyle],
	recover: { isLoop: true },
	data: dataFrom(termOf, (term, { page }) => ({ ...summarizeTerm(term, page), descriptionHtml: term.descriptionHtml })),
	render: (scope, term) => (term.descriptionHtml ? wrapText(scope, 'div', term.descriptionHtml) : ''),
});
