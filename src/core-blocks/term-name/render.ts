import { element } from '../../html/write.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { flagOf } from '../saved-attributes.ts';
import { termSummaryOf } from '../summaries.ts';
import { headingTag, nameHtml, wrapText } from '../wrapper.ts';

export const termName = defineRenderer({
	name: 'core/term-name',
	data: termSummaryOf,
	render(scope, term) {
		if (!term) return '';
		const name = nameHtml(term.name);
		const html = term.url && flagOf(scope, 'isLink') ? element('a', { href: term.url }, name) : name;
		return wrapText(scope, headingTag(scope), html);
	},
});
