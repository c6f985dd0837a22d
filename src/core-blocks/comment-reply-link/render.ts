import { element } from '../../html/write.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { commenterOf, commentOf } from '../comments/comment.ts';
import { leaveOut } from '../left-out.ts';
import { postOf } from '../summaries.ts';

/** A layout takes the margin from its last child, which would else be the comment's text. */
export const REPLY_LINK_PLACE: string = element('div', { class: 'wp-block-comment-reply-link', hidden: true });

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
		return REPLY_LINK_PLACE;
	},
});
