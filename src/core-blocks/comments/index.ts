import { withLeadingClasses } from '../shared/deprecations.ts';
import { type BlockScope, defineCoreBlock, flagOf, textAlignClass, wrap } from '../shared/index.ts';
import { dataFrom, linkToPost, postOf } from '../shared/summaries.ts';
import { legacyCommentsHtml } from './legacy.ts';
import { summarizeThreads, threadsOf } from './thread.ts';

const data = dataFrom(postOf, (post, { page }) => {
	const comments = summarizeThreads(threadsOf(post, page), page);
	return { post: linkToPost(post, page), commentsOpen: post.commentsOpen, comments };
});

function render(scope: BlockScope): string {
	const post = postOf(scope);
	if (!post || (!post.commentsOpen && post.commentCount === 0)) return '';
	const isLegacy = flagOf(scope, 'legacy') || scope.name === 'core/post-comments';
	if (!isLegacy) return scope.content();
	return wrap(scope, 'div', legacyCommentsHtml(scope, post), 'wp-block-post-comments', textAlignClass(scope));
}

export const comments = defineCoreBlock({
	name: 'core/comments',
	deprecated: [
		{ name: 'core/comments-query-loop', migrate: (old) => withLeadingClasses(old, ['wp-block-comments-query-loop']) },
		{ name: 'core/post-comments', migrate: (old) => ({ ...old, legacy: true }) },
	],
	recover: { isLoop: true },
	showsComments: true,
	data,
	render,
});

/** The block's name until WordPress 6.1, which WordPress still renders, though with no stylesheet. */
export const postComments = defineCoreBlock({ name: 'core/post-comments', showsComments: true, data, render });
