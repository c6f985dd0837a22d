import { defineRenderer } from '../../render/renderer.ts';
import { commenterHtml, commenterOf, commentOf } from '../comments/comment.ts';
import { flagOf, textOf } from '../saved-attributes.ts';
import { wrapText } from '../wrapper.ts';

export const commentAuthorName = defineRenderer({
	name: 'core/comment-author-name',
	data(scope) {
		const comment = commentOf(scope);
		return comment ? commenterOf(comment, scope.page) : null;
	},
	render(scope, commenter) {
		if (!commenter) return '';
		const target = textOf(scope, 'linkTarget');
		const link = flagOf(scope, 'isLink') && target ? { rel: 'external nofollow ugc', target } : undefined;
		return wrapText(scope, 'div', commenterHtml(commenter, link));
	},
});
