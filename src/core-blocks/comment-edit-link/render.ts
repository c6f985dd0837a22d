import { defineRenderer } from '../../render/renderer.ts';
import { commentOf } from '../comments/comment.ts';

export const commentEditLink = defineRenderer({
	name: 'core/comment-edit-link',
	data(scope) {
		const comment = commentOf(scope);
		return comment ? { id: comment.id } : null;
	},
	// WordPress shows it only to those who may edit the comment, so a visitor misses nothing.
	render: () => '',
});
