import { element } from '../../html/write.ts';
import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import type { Post } from '../../site/model.ts';
import { commentContext } from '../comments/comment.ts';
import { commentClasses, summarizeThreads, type Thread, threadsOf } from '../comments/thread.ts';
import { postOf } from '../summaries.ts';
import { templateItem } from '../template-item.ts';
import { wrap } from '../wrapper.ts';

function itemsHtml(scope: BlockScope, threads: readonly Thread[], post: Post): string {
	const items = threads.map((thread) => {
		const { comment, replies } = thread;
		const attributes = { id: `comment-${comment.id}`, class: commentClasses(thread, post, scope.page) };
		const render = (): string => templateItem(scope, commentContext(comment, scope.page));
		// An entry may have any number of comments, which multiply only in a template inside another.
		const own = scope.context.commentId === undefined ? render() : scope.page.loops.item(render);
		return element(
			'li',
			attributes,
			replies.length > 0 ? own + element('ol', {}, itemsHtml(scope, replies, post)) : own,
		);
	});
	return items.join('');
}

function items(scope: BlockScope): string {
	const post = postOf(scope);
	return post ? itemsHtml(scope, threadsOf(post, scope.page), post) : '';
}

export const commentTemplate = defineRenderer({
	name: 'core/comment-template',
	data(scope) {
		const post = postOf(scope);
		return { comments: post ? summarizeThreads(threadsOf(post, scope.page), scope.page) : [] };
	},
	render: (scope, { comments }) => (comments.length > 0 ? wrap(scope, 'ol', items(scope)) : ''),
	children: items,
});
