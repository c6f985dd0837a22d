import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { flagOf } from '../saved-attributes.ts';
import { linkToPost, type PostLink, postOf } from '../summaries.ts';
import { textAlignClass, wrap } from '../wrapper.ts';
import { legacyCommentsHtml } from './legacy.ts';
import { summarizeThreads, type ThreadSummary, threadsOf } from './thread.ts';

function data(scope: BlockScope): { post: PostLink; commentsOpen: boolean; comments: ThreadSummary[] } | null {
	const { page } = scope;
	const post = postOf(scope);
	if (!post) return null;
	const comments = summarizeThreads(threadsOf(post, page), page);
	return { post: linkToPost(post, page), commentsOpen: post.commentsOpen, comments };
}

function render(scope: BlockScope): string {
	const post = postOf(scope);
	if (!post || (!post.commentsOpen && post.commentCount === 0)) return '';
	const isLegacy = flagOf(scope, 'legacy') || scope.name === 'core/post-comments';
	if (!isLegacy) return scope.content();
	scope.page.styles.useBlock('core/comments');
	return wrap(scope, 'div', legacyCommentsHtml(scope, post), 'wp-block-post-comments', textAlignClass(scope));
}

export const comments = defineRenderer({ name: 'core/comments', data, render });

/** The block's name until WordPress 6.1, which WordPress still renders. */
export const postComments = defineRenderer({ name: 'core/post-comments', data, render });
