import { element } from '../../html/write.ts';
import type { Post } from '../../site/model.ts';
import { commentClasses, summarizeThreads, type Thread, threadsOf } from '../comments/thread.ts';
import { type BlockScope, defineCoreBlock, wrap } from '../shared/index.ts';
import { templateItem } from '../shared/inner-blocks.ts';
import { postOf } from '../shared/summaries.ts';

function itemsHtml(scope: BlockScope, threads: readonly Thread[], post: Post): string {
	const items = threads.map((thread) => {
		const { comment, replies } = thread;
		const attributes = { id: `comment-${comment.id}`, class: commentClasses(thread, post, scope.page) };
		scope.page.loops.comments.set(comment.id, comment);
		const render = (): string => templateItem(scope, { commentId: comment.id });
		// An entry may have any number of comments, so only a template inside another counts to the limit on loops.
		const own = scope.context.commentId === undefined ? render() : scope.page.loops.item(render);
		const nested = replies.length > 0 ? element('ol', {}, itemsHtml(scope, replies, post)) : '';
		return element('li', attributes, own + nested);
	});
	return items.join('');
}

function items(scope: BlockScope): string {
	const post = postOf(scope);
	return post ? itemsHtml(scope, threadsOf(post, scope.page), post) : '';
}

export const commentTemplate = defineCoreBlock({
	name: 'core/comment-template',
	recover: { isLoop: true },
	data(scope) {
		const post = postOf(scope);
		return { comments: post ? summarizeThreads(threadsOf(post, scope.page), scope.page) : [] };
	},
	render: (scope, { comments }) => (comments.length > 0 ? wrap(scope, 'ol', items(scope)) : ''),
	children: items,
});
