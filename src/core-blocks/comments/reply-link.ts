import { element } from '../../html/write.ts';
import { type LabelOptions, label, labelHtml } from '../../render/labels.ts';

/** As `get_comment_reply_link`. The form's script moves the form under the element whose id is `below`. */
export function replyLinkHtml(options: LabelOptions, id: number, author: string, below = `comment-${id}`): string {
	const title = label(options, 'Reply to %s', author);
	const attributes = {
		rel: 'nofollow',
		class: 'comment-reply-link',
		href: '#respond',
		'data-commentid': id,
		'data-belowelement': below,
		'data-replyto': title,
		'aria-label': title,
	};
	return element('a', attributes, labelHtml(options, 'Reply'));
}
