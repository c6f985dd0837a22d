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
	// The form that it leads to has the warning.
	render: (scope, data) => (data?.commentsOpen ? leaveOut(scope, 'a static site cannot take comments', 'note') : ''),
});
