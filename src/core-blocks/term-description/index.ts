import { autop } from '../../html/autop.ts';
import { textAlignInStyle } from '../shared/deprecations.ts';
import { type BlockScope, defineCoreBlock, wrapText } from '../shared/index.ts';
import { dataFrom, summarizeTerm, termOf } from '../shared/summaries.ts';

/** WordPress gives paragraphs to the description of the archive's term, and not to one in a terms query. */
const paragraphs = ({ context }: BlockScope, html: string): string =>
	context.termId === undefined ? autop(html) : html;

export const termDescription = defineCoreBlock({
	name: 'core/term-description',
	deprecated: [textAlignInStyle],
	recover: { isLoop: true },
	data: dataFrom(termOf, (term, { page }) => ({ ...summarizeTerm(term, page), descriptionHtml: term.descriptionHtml })),
	render: (scope, term) =>
		term.descriptionHtml ? wrapText(scope, 'div', paragraphs(scope, term.descriptionHtml)) : '',
});
