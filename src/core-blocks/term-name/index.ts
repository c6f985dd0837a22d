import { element } from '../../html/write.ts';
import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, flagOf, headingTag, nameHtml, wrapText } from '../shared/index.ts';
import { termSummaryOf } from '../shared/summaries.ts';

export const termName = defineCoreBlock({
	name: 'core/term-name',
	deprecated: [textAlignInStyle],
	recover: { isLoop: true },
	data: termSummaryOf,
	render(scope, term) {
		const name = nameHtml(term.name);
		const html = term.url && flagOf(scope, 'isLink') ? element('a', { href: term.url }, name) : name;
		return wrapText(scope, headingTag(scope), html);
	},
});
