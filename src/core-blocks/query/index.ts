import { defineCoreBlock } from '../shared/index.ts';
import { onOuter } from '../shared/saved-html.ts';
import { summarizePost } from '../shared/summaries.ts';
import { deprecated } from './deprecated.ts';
import { loopOf } from './loop.ts';

export const query = defineCoreBlock({
	name: 'core/query',
	deprecated,
	savedClasses: /^has-(background|.+-(color|gradient-background))$/,
	savedElements: onOuter((it) => ({ tag: it.tagName })),
	// WordPress loads its stylesheet, and the theme's rules for it, only for a loop that pages in place.
	loadsStyles: ({ enhancedPagination, queryId }) => enhancedPagination === true && typeof queryId === 'number',
	recover: { slot: '.wp-block-query', isLoop: true },
	data(scope) {
		const { posts, total, currentPage, totalPages } = loopOf(scope, scope.attributes);
		// Counts its posts to the limit on loops, even where it has no post template.
		scope.page.loops.addBlocks(posts.length);
		return { posts: posts.map((post) => summarizePost(post, scope.page)), total, currentPage, totalPages };
	},
	render: (scope) => scope.content(),
});
