import type { BlockContext } from '../../blocks/block.ts';
import { asObject } from '../../values/json.ts';
import { type BlockScope, defineCoreBlock } from '../shared/index.ts';
import { onOuter } from '../shared/saved-html.ts';
import { summarizePost } from '../shared/summaries.ts';
import { LOOP_FRAGMENT, withAnchor } from './anchor.ts';
import { deprecated } from './deprecated.ts';
import { loopOf } from './loop.ts';

function content(scope: BlockScope, context: BlockContext): string {
	// Counts its posts to the limit on loops, even where it has no post template.
	scope.page.loops.addBlocks(loopOf(scope, scope.attributes).posts.length);
	return scope.content(context);
}

function ownLoop(scope: BlockScope, context: BlockContext): string {
	const { frame } = scope.page;
	// The passes need the block's own element in place, so only what lies inside it is shared.
	const { innerContent } = scope.block;
	const [opening, closing] = [innerContent[0], innerContent.at(-1)];
	if (!frame || innerContent.length < 3 || typeof opening !== 'string' || typeof closing !== 'string')
		return content(scope, context);
	const inside = (own: BlockScope): string => content(own, context).slice(opening.length, -closing.length || undefined);
	return opening + frame.shared('query', scope, context, inside) + closing;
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
		const { query, queryId } = scope.attributes;
		// The request's own list starts its page, and keeps WordPress's links.
		if (asObject(query).inherit) return content(scope, { [LOOP_FRAGMENT]: '' });
		return withAnchor(scope, queryId, (context) => ownLoop(scope, context));
	},
});
