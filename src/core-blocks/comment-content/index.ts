import { commentHtml, commentOf, inertHtml } from '../comments/comment.ts';
import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, wrapText } from '../shared/index.ts';
import { dataFrom } from '../shared/summaries.ts';

export const commentContent = defineCoreBlock({
	name: 'core/comment-content',
	deprecated: [textAlignInStyle, { name: 'core/post-comment-content' }],
	recover: { isLoop: true },
	data: dataFrom(commentOf, (comment, { page }) => ({ contentHtml: commentHtml(comment, page) })),
	render: (scope, data) => (data.contentHtml ? wrapText(scope, 'div', inertHtml(data.contentHtml)) : ''),
});
