import { commenterHtml, commenterOf, commentOf } from '../comments/comment.ts';
import { textAlignInStyle, unlinkedWithFontFamily } from '../shared/deprecations.ts';
import { defineCoreBlock, flagOf, textOf, wrapText } from '../shared/index.ts';
import { dataFrom } from '../shared/summaries.ts';

export const commentAuthorName = defineCoreBlock({
	name: 'core/comment-author-name',
	deprecated: [textAlignInStyle, unlinkedWithFontFamily, { name: 'core/post-comment-author' }],
	recover: { isLoop: true },
	data: dataFrom(commentOf, (comment, { page }) => commenterOf(comment, page)),
	render(scope, commenter) {
		const target = textOf(scope, 'linkTarget');
		const link = flagOf(scope, 'isLink') && target ? { rel: 'external nofollow ugc', target } : undefined;
		return wrapText(scope, 'div', commenterHtml(commenter, link));
	},
});
