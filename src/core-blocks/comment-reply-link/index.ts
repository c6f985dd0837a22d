import { element } from '../../html/write.ts';
import { commenterOf, commentOf, inertHtml } from '../comments/comment.ts';
import { replyLinkHtml } from '../comments/reply-link.ts';
import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, wrapText } from '../shared/index.ts';
import { COMMENTS_FIX, leaveOut } from '../shared/left-out.ts';
import { dataFrom, postOf } from '../shared/summaries.ts';

/** A layout removes its last child's margin. Without this element, the comment's text would lose it. */
const PLACEHOLDER = element('div', { class: 'wp-block-comment-reply-link', hidden: true });

export const commentReplyLink = defineCoreBlock({
	name: 'core/comment-reply-link',
	deprecated: [textAlignInStyle],
	recover: { isLoop: true, render: (scope) => (scope.page.options.forms ? scope.content() : PLACEHOLDER) },
	data: dataFrom(commentOf, (comment, scope) => {
		const commentsOpen = postOf(scope)?.commentsOpen ?? false;
		return { id: comment.id, author: commenterOf(comment, scope.page), commentsOpen };
	}),
	render(scope, data) {
		if (!data.commentsOpen) return '';
		if (scope.page.options.forms)
			return wrapText(scope, 'div', inertHtml(replyLinkHtml(scope.page.options, data.id, data.author.name)));
		// Only a note, because the comment form's block gives the warning.
		leaveOut(scope, 'a static site cannot take comments', 'note', COMMENTS_FIX);
		return PLACEHOLDER;
	},
});
