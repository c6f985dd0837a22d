import { defineRenderer } from '../../render/renderer.ts';
import { leaveOut } from '../left-out.ts';
import { linkToPost, postOf } from '../summaries.ts';

export const postCommentsForm = defineRenderer({
	name: 'core/post-comments-form',
	data(scope) {
		const post = postOf(scope);
		return post ? { post: linkToPost(post, scope.page), commentsOpen: post.commentsOpen } : null;
	},
	// WordPress shows no form where comments are closed, so nothing is missing there.
	render: (scope, data) => (data?.commentsOpen ? leaveOut(scope, 'a static site cannot take comments') : ''),
});
