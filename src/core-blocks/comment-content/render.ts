import { defineRenderer } from '../../render/renderer.ts';
import { commentHtml, commentOf, inertHtml } from '../comments/comment.ts';
import { wrapText } from '../wrapper.ts';

export const commentContent = defineRenderer({
	name: 'core/comment-content',
	data(scope) {
		const comment = commentOf(scope);
		return comment ? { contentHtml: commentHtml(comment, scope.page) } : null;
	},
	render: (scope, data) => (data?.contentHtml ? wrapText(scope, 'div', inertHtml(data.contentHtml)) : ''),
});
