import { element } from '../../html/write.ts';
import { asObject } from '../../values/json.ts';
import { type BlockScope, defineCoreBlock, linkColorClass, wrap } from '../shared/index.ts';
import { templateItem } from '../shared/inner-blocks.ts';
import { lackOfTaxonomy } from '../shared/lacks.ts';
import type { TermSummary } from '../shared/summaries.ts';
import { findTerms } from '../terms-query/index.ts';

function items(scope: BlockScope, { terms }: { terms: TermSummary[] }): string {
	const list = terms.map(({ id, taxonomy }) => {
		const html = scope.page.loops.item(() => templateItem(scope, { termId: id, taxonomy }));
		return element('li', { class: `wp-block-term term-${id} ${taxonomy} taxonomy-${taxonomy}` }, html);
	});
	return list.join('');
}

export const termTemplate = defineCoreBlock({
	name: 'core/term-template',
	recover: { isLoop: true },
	data: ({ context, page }) => ({ terms: findTerms(context.termQuery, page) }),
	lack: (scope) => lackOfTaxonomy(scope, asObject(scope.context.termQuery).taxonomy),
	render: (scope, data) => (data.terms.length > 0 ? wrap(scope, 'ul', items(scope, data), linkColorClass(scope)) : ''),
	children: items,
});
