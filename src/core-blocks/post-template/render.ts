import { classNames, element } from '../../html/write.ts';
import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { loopOf } from '../query/loop.ts';
import { recordOf, toNumber } from '../saved-attributes.ts';
import { summarizePost } from '../summaries.ts';
import { templateItem } from '../template-item.ts';
import { linkColorClass, wrap } from '../wrapper.ts';
import { gridClasses } from './grid-classes.ts';
import { postClasses } from './post-classes.ts';

function items(scope: BlockScope): string {
	const list = loopOf(scope).posts.map((post) =>
		element(
			'li',
			{ class: classNames('wp-block-post', ...postClasses(post, scope.page.site)) },
			scope.page.loops.item(() => templateItem(scope, { postId: post.id, postType: post.type })),
		),
	);
	return list.join('');
}

export const postTemplate = defineRenderer({
	name: 'core/post-template',
	data: (scope) => ({ posts: loopOf(scope).posts.map((post) => summarizePost(post, scope.page)) }),
	render(scope, { posts }) {
		if (posts.length === 0) return '';
		// Before grid layouts, the query block held the number of columns.
		const { type, columns } = recordOf(scope.context.displayLayout);
		const flex = type === 'flex' && `is-flex-container columns-${toNumber(columns) ?? ''}`;
		const grid = gridClasses(recordOf(scope.attributes.layout));
		return wrap(scope, 'ul', items(scope), flex, linkColorClass(scope), ...grid);
	},
	children: items,
});
