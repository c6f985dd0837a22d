import { defineRenderer } from '../../render/renderer.ts';
import { authorOf, postOf, summarizeAuthor } from '../summaries.ts';
import { textAlignClass, wrap } from '../wrapper.ts';

export const postAuthorBiography = defineRenderer({
	name: 'core/post-author-biography',
	data(scope) {
		const author = authorOf(postOf(scope), scope.page);
		return author ? { ...summarizeAuthor(author, scope.page), descriptionHtml: author.descriptionHtml } : null;
	},
	render: (scope, author) =>
		author?.descriptionHtml ? wrap(scope, 'div', author.descriptionHtml, textAlignClass(scope)) : '',
});
