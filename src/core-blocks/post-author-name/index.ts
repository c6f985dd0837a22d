import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, linked, nameHtml, textOf, wrapText } from '../shared/index.ts';
import { lackOfAuthor } from '../shared/lacks.ts';
import { dataFrom, postAuthorOf, summarizeAuthor } from '../shared/summaries.ts';

export const postAuthorName = defineCoreBlock({
	name: 'core/post-author-name',
	deprecated: [textAlignInStyle],
	data: dataFrom(postAuthorOf, (author, { page }) => summarizeAuthor(author, page)),
	lack: lackOfAuthor,
	render(scope, author) {
		const name = nameHtml(author.name);
		const link = { href: author.url, target: textOf(scope, 'linkTarget'), class: 'wp-block-post-author-name__link' };
		return wrapText(scope, 'div', linked(scope, link, name));
	},
});
