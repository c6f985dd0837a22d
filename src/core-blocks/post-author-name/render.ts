import { element } from '../../html/write.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { flagOf, textOf } from '../saved-attributes.ts';
import { authorOf, postOf, summarizeAuthor } from '../summaries.ts';
import { nameHtml, wrapText } from '../wrapper.ts';

export const postAuthorName = defineRenderer({
	name: 'core/post-author-name',
	data(scope) {
		const author = authorOf(postOf(scope), scope.page);
		return author ? summarizeAuthor(author, scope.page) : null;
	},
	render(scope, author) {
		if (!author) return '';
		const name = nameHtml(author.name);
		const link = { href: author.url, target: textOf(scope, 'linkTarget'), class: 'wp-block-post-author-name__link' };
		return wrapText(scope, 'div', flagOf(scope, 'isLink') ? element('a', link, name) : name);
	},
});
