import { classNames } from '../../html/write.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, linkColorClass, textAlignClass } from '../shared/index.ts';
import { needsWordPress } from '../shared/left-out.ts';
import { dataFrom, linkToPost, postOf } from '../shared/summaries.ts';
import { respondHtml } from './form.ts';

export const postCommentsForm = defineCoreBlock({
	name: 'core/post-comments-form',
	deprecated: [textAlignInStyle],
	recover: { render: (scope) => (scope.page.options.forms ? scope.content() : needsWordPress(scope)) },
	data: dataFrom(postOf, (post, { page }) => ({ post: linkToPost(post, page), commentsOpen: post.commentsOpen })),
	render(scope) {
		const post = postOf(scope);
		const own = classNames('comment-respond', textAlignClass(scope), linkColorClass(scope));
		return post ? respondHtml(post, scope.page, () => wrapperAttributes(scope, { class: own })) : '';
	},
});
