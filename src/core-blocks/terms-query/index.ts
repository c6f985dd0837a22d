import { defineCoreBlock } from '../shared/index.ts';
import { findTerms } from './find-terms.ts';

export const termsQuery = defineCoreBlock({
	name: 'core/terms-query',
	recover: { isLoop: true },
	data: ({ attributes, page }) => ({ terms: findTerms(attributes.termQuery, page) }),
	render: (scope) => scope.content(),
});
