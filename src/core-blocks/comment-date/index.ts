import { commentOf, commentUrl } from '../comments/comment.ts';
import { formattedDate, timeHtml } from '../post-date/time.ts';
import { unlinkedWithFontFamily } from '../shared/deprecations.ts';
import { defineCoreBlock, flagOf, linkColorClass, wrap } from '../shared/index.ts';
import { dataFrom } from '../shared/summaries.ts';

export const commentDate = defineCoreBlock({
	name: 'core/comment-date',
	deprecated: [unlinkedWithFontFamily, { name: 'core/post-comment-date' }],
	recover: { isLoop: true },
	data: dataFrom(commentOf, (comment, scope) => ({
		date: comment.date,
		text: formattedDate(comment.date, scope),
		url: commentUrl(comment, scope.page),
	})),
	render(scope, data) {
		const time = timeHtml(scope, data.date, data.text, flagOf(scope, 'isLink') ? data.url : undefined);
		return wrap(scope, 'div', time, linkColorClass(scope));
	},
});
