import { element } from '../../html/write.ts';
import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import type { TermSummary } from '../summaries.ts';
import { templateItem } from '../template-item.ts';
import { findTerms } from '../terms-query/find-terms.ts';
import { linkColorClass, wrap } from '../wrapper.ts';

function items(scope: BlockScope, { terms }: { terms: TermSummary[] }): string {
	const list = terms.map(({ id, taxonomy }) =>
		element(
			'li',
			{ class: `wp-block-term term-${id} ${taxonomy} taxonomy-${taxonomy}` },
			scope.page.loops.item(() => templateItem(scope, { termId: id, taxonomy })),
		),
	);
	return list.join('');
}

export const termTemplate = defineRenderer({
	name: 'core/term-template',
	data: ({ context, page }) => ({ terms: findTerms(context.termQuery, page) }),
	render: (scope, data) => (data.terms.length > 0 ? wrap(scope, 'ul', items(scope, data), linkColorClass(scope)) : ''),
	children: items,
});
