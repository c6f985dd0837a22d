import { asObject } from '../../values/json.ts';
import { type BlockScope, defineCoreBlock } from '../shared/index.ts';
import { onOuter } from '../shared/saved-html.ts';
import { summarizePost } from '../shared/summaries.ts';
import { deprecated } from './deprecated.ts';
import { loopOf } from './loop.ts';

function content(scope: BlockScope): string {
	// Counts its posts to the limit on loops, even where it has no post template.
	scope.page.loops.addBlocks(loopOf(scope, scope.attributes).posts.length);
	return scope.content();
}

export const query = defineCoreBlock({
	name: 'core/query',
	deprecated,
	savedClasses: /^has-(background|.+-(color|gradient-background))$/,
	savedElements: onOuter((it) => ({ tag: it.tagName })),
	// WordPress loads its stylesheet, and the theme's rules for it, only for a loop that pages in place.
	loadsStyles: ({ enhancedPagination, queryId }) => enhancedPagination === true && typeof queryId === 'number',
	recover: { slot: '.wp-block-query', isLoop: true },
	isDataForComponent: true,
	data(scope) {
		const { posts, total, currentPage, totalPages } = loopOf(scope, scope.attributes);
		scope.page.loops.addBlocks(posts.length);
		return { posts: posts.map((post) => summarizePost(post, scope.page)), total, currentPage, totalPages };
	},
	render(scope) {
		const { frame } = scope.page;
		if (!frame || asObject(scope.attributes.query).inherit) return content(scope);
		// The passes need the block's own element in place, so only what lies inside it is shared.
		const { innerContent } = scope.block;
		const [opening, closing] = [innerContent[0], innerContent.at(-1)];
		if (innerContent.length < 3 || typeof opening !== 'string' || typeof closing !== 'string') return content(scope);
		return (
			opening +
			frame.shared('query', scope, {}, (own) => content(own).slice(opening.length, -closing.length || undefined)) +
			closing
		);
	},
});
