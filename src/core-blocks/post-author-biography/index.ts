import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, textAlignClass, wrap } from '../shared/index.ts';
import { lackOfAuthor } from '../shared/lacks.ts';
import { dataFrom, postAuthorOf, summarizeAuthor } from '../shared/summaries.ts';

export const postAuthorBiography = defineCoreBlock({
	name: 'core/post-author-biography',
	deprecated: [textAlignInStyle],
	data: dataFrom(postAuthorOf, (author, { page }) => ({
		...summarizeAuthor(author, page),
		descriptionHtml: author.descriptionHtml,
	})),
	lack(scope) {
		if (scope.page.isLive || !postAuthorOf(scope)) return lackOfAuthor(scope);
		return {
			reason: "the source has no biography of the entry's author",
			fix: 'Build from the live site, since no export has biographies. Or give core/post-author-biography a component, or list it in the `exclude` option.',
		};
	},
	render: (scope, author) =>
		author.descriptionHtml ? wrap(scope, 'div', author.descriptionHtml, textAlignClass(scope)) : '',
});
