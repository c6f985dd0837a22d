import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock } from '../shared/index.ts';
import { leaveOut, needsWordPress } from '../shared/left-out.ts';
import { dataFrom, linkToPost, postOf } from '../shared/summaries.ts';

export const postCommentsForm = defineCoreBlock({
	name: 'core/post-comments-form',
	deprecated: [textAlignInStyle],
	recover: { render: needsWordPress },
	data: dataFrom(postOf, (post, { page }) => ({ post: linkToPost(post, page), commentsOpen: post.commentsOpen })),
	// WordPress shows no form where comments are closed, so nothing is missing there.
	render: (scope, data) => (data.commentsOpen ? leaveOut(scope, 'a static site cannot take comments') : ''),
});
