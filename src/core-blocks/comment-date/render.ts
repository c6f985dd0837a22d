import { defineRenderer } from '../../render/renderer.ts';
import { commentOf, commentUrl } from '../comments/comment.ts';
import { formattedDate, timeHtml } from '../post-date/time.ts';
import { flagOf } from '../saved-attributes.ts';
import { linkColorClass, wrap } from '../wrapper.ts';

export const commentDate = defineRenderer({
	name: 'core/comment-date',
	data(scope) {
		const comment = commentOf(scope);
		if (!comment) return null;
		return { date: comment.date, text: formattedDate(comment.date, scope), url: commentUrl(comment, scope.page) };
	},
	render(scope, data) {
		if (!data) return '';
		const time = timeHtml(scope, data.date, data.text, flagOf(scope, 'isLink') ? data.url : undefined);
		return wrap(scope, 'div', time, linkColorClass(scope));
	},
});
