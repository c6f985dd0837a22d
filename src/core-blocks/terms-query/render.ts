import { defineRenderer } from '../../render/renderer.ts';
import { findTerms } from './find-terms.ts';

export const termsQuery = defineRenderer({
	name: 'core/terms-query',
	data: ({ attributes, page }) => ({ terms: findTerms(attributes.termQuery, page) }),
	render: (scope) => scope.content(),
});
