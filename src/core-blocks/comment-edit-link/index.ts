import { commentOf } from '../comments/comment.ts';
import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock } from '../shared/index.ts';
import { dataFrom } from '../shared/summaries.ts';

export const commentEditLink = defineCoreBlock({
	name: 'core/comment-edit-link',
	deprecated: [textAlignInStyle],
	recover: { isLoop: true },
	data: dataFrom(commentOf, (comment) => ({ id: comment.id })),
	// WordPress shows it only to those who may edit the comment, so a visitor misses nothing.
	render: () => '',
});
