import { defineRenderer } from '../../render/renderer.ts';
import { postOf } from '../summaries.ts';
import { textAlignClass, wrap } from '../wrapper.ts';

export const postCommentsCount = defineRenderer({
	name: 'core/post-comments-count',
	data(scope) {
		const post = postOf(scope);
		return post ? { count: post.commentCount } : null;
	},
	render: (scope, data) => (data ? wrap(scope, 'div', String(data.count), textAlignClass(scope)) : ''),
});
