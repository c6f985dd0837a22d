import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, textAlignClass, wrap } from '../shared/index.ts';
import { dataFrom, postOf } from '../shared/summaries.ts';

export const postCommentsCount = defineCoreBlock({
	name: 'core/post-comments-count',
	deprecated: [textAlignInStyle],
	data: dataFrom(postOf, (post) => ({ count: post.commentCount })),
	render: (scope, data) => wrap(scope, 'div', String(data.count), textAlignClass(scope)),
});
