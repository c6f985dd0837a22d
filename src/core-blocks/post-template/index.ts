import type { BlockContext } from '../../blocks/block.ts';
import { classNames, element } from '../../html/write.ts';
import type { Post } from '../../site/model.ts';
import { asObject } from '../../values/json.ts';
import { isSearchLoop, loopOf } from '../query/loop.ts';
import { type BlockScope, defineCoreBlock, linkColorClass, toNumber, wrap } from '../shared/index.ts';
import { templateItem } from '../shared/inner-blocks.ts';
import { summarizePost } from '../shared/summaries.ts';
import { gridClasses, postClasses } from './post-classes.ts';

const contextOf = ({ id, type }: Post): BlockContext => ({ postId: id, postType: type });

function listItem(scope: BlockScope, post: Post): string {
	const html = scope.page.loops.item(() => templateItem(scope, contextOf(post)));
	return element('li', { class: classNames('wp-block-post', ...postClasses(post, scope.page)) }, html);
}

function items(scope: BlockScope): string {
	const { frame } = scope.page;
	if (frame && isSearchLoop(scope)) return frame.searchResults(scope, listItem);
	const item = (post: Post): string =>
		frame ? frame.shared('item', scope, contextOf(post), (own) => listItem(own, post)) : listItem(scope, post);
	return loopOf(scope).posts.map(item).join('');
}

export const postTemplate = defineCoreBlock({
	name: 'core/post-template',
	deprecated: [{ name: 'core/query-loop' }],
	recover: { slot: '.wp-block-post', isLoop: true },
	isDataForComponent: true,
	data: (scope) => ({ posts: loopOf(scope).posts.map((post) => summarizePost(post, scope.page)) }),
	render(scope) {
		const html = items(scope);
		if (!html) return '';
		// Before grid layouts, the query block held the number of columns.
		const { type, columns } = asObject(scope.context.displayLayout);
		const flex = type === 'flex' && `is-flex-container columns-${toNumber(columns) ?? ''}`;
		const grid = gridClasses(asObject(scope.attributes.layout));
		return wrap(scope, 'ul', html, flex, linkColorClass(scope), ...grid);
	},
	children: items,
});
