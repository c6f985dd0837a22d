import { element } from '../../render/html.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { commenterOf, commentOf } from '../comments/comment.ts';
import { leaveOut } from '../left-out.ts';
import { postOf } from '../summaries.ts';

export const commentReplyLink = defineRenderer({
	name: 'core/comment-reply-link',
	data(scope) {
		const comment = commentOf(scope);
		if (!comment) return null;
		const commentsOpen = postOf(scope)?.commentsOpen ?? false;
		return { id: comment.id, author: commenterOf(comment, scope.page), commentsOpen };
	},
	render(scope, data) {
		if (!data?.commentsOpen) return '';
		// The form that it leads to has the warning.
		leaveOut(scope, 'a static site cannot take comments', 'note');
		// A layout takes the margin from its last child, which would else be the comment's text.
		return element('div', { class: 'wp-block-comment-reply-link', hidden: true });
	},
});
