import { defineRenderer } from '../../render/renderer.ts';
import { summarizePost } from '../summaries.ts';
import { loopOf } from './loop.ts';

export const query = defineRenderer({
	name: 'core/query',
	data(scope) {
		const { posts, total, currentPage, totalPages } = loopOf(scope, scope.attributes);
		// It may have no template to count them.
		scope.page.loops.addBlocks(posts.length);
		return { posts: posts.map((post) => summarizePost(post, scope.page)), total, currentPage, totalPages };
	},
	render: (scope) => scope.content(),
});
