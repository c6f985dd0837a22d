import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, textAlignClass, wrap } from '../shared/index.ts';
import { dataFrom, postAuthorOf, summarizeAuthor } from '../shared/summaries.ts';

export const postAuthorBiography = defineCoreBlock({
	name: 'core/post-author-biography',
	deprecated: [textAlignInStyle],
	data: dataFrom(postAuthorOf, (author, { page }) => ({
		...summarizeAuthor(author, page),
		descriptionHtml: author.descriptionHtml,
	})),
	render: (scope, author) =>
		author.descriptionHtml ? wrap(scope, 'div', author.descriptionHtml, textAlignClass(scope)) : '',
});
