import { classNames, element } from '../../html/write.ts';
import { asObject } from '../../values/json.ts';
import { loopOf } from '../query/loop.ts';
import { type BlockScope, defineCoreBlock, linkColorClass, toNumber, wrap } from '../shared/index.ts';
import { templateItem } from '../shared/inner-blocks.ts';
import { summarizePost } from '../shared/summaries.ts';
import { gridClasses, postClasses } from './post-classes.ts';

function items(scope: BlockScope): string {
	const list = loopOf(scope).posts.map((post) => {
		const html = scope.page.loops.item(() => templateItem(scope, { postId: post.id, postType: post.type }));
		return element('li', { class: classNames('wp-block-post', ...postClasses(post, scope.page.site)) }, html);
	});
	return list.join('');
}

export const postTemplate = defineCoreBlock({
	name: 'core/post-template',
	deprecated: [{ name: 'core/query-loop' }],
	recover: { slot: '.wp-block-post', isLoop: true },
	data: (scope) => ({ posts: loopOf(scope).posts.map((post) => summarizePost(post, scope.page)) }),
	render(scope, { posts }) {
		if (posts.length === 0) return '';
		// Before grid layouts, the query block held the number of columns.
		const { type, columns } = asObject(scope.context.displayLayout);
		const flex = type === 'flex' && `is-flex-container columns-${toNumber(columns) ?? ''}`;
		const grid = gridClasses(asObject(scope.attributes.layout));
		return wrap(scope, 'ul', items(scope), flex, linkColorClass(scope), ...grid);
	},
	children: items,
});
