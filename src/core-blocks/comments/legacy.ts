import { classNames, element, escapeHtml } from '../../html/write.ts';
import { label, labelHtml } from '../../render/labels.ts';
import type { Comment, Post } from '../../site/model.ts';
import { formatDate } from '../../site/php-date.ts';
import { avatarHtml } from '../avatar/image.ts';
import { responsesHtml } from '../comments-title/index.ts';
import { respondHtml } from '../post-comments-form/form.ts';
import type { BlockPage, BlockScope } from '../shared/index.ts';
import { commentAvatar, commenterHtml, inertHtml, summarizeComment } from './comment.ts';
import { replyLinkHtml } from './reply-link.ts';
import { commentClasses, type Thread, threadsOf } from './thread.ts';

const div = (name: string, html = ''): string => element('div', { class: name }, html);

function bodyHtml(comment: Comment, post: Post, page: BlockPage): string {
	const { options, site } = page;
	const { id, author, date, url, contentHtml } = summarizeComment(comment, page);
	const { avatar } = commentAvatar(comment, 32, page);
	const name = element('b', { class: 'fn' }, commenterHtml(author, { class: 'url', rel: 'ugc external nofollow' }));
	const says = element('span', { class: 'says' }, labelHtml(options, 'says:'));
	const { dateFormat, timeFormat } = site.settings;
	const when = [dateFormat, timeFormat].map((format) => formatDate(date, format, site.settings));
	const time = element('time', { datetime: date }, escapeHtml(label(options, '%1$s at %2$s', ...when)));
	const meta =
		div('comment-author vcard', `${avatar ? avatarHtml(avatar) : ''} ${name} ${says}`) +
		div('comment-metadata', element('a', { href: url }, time));
	const html = element('footer', { class: 'comment-meta' }, meta) + div('comment-content', inertHtml(contentHtml));
	const bodyId = `div-comment-${id}`;
	const reply =
		post.commentsOpen && options.forms ? div('reply', inertHtml(replyLinkHtml(options, id, author.name, bodyId))) : '';
	return element('article', { id: bodyId, class: 'comment-body' }, html + reply);
}

function itemsHtml(threads: readonly Thread[], post: Post, page: BlockPage): string {
	const items = threads.map((thread) => {
		const { comment, replies } = thread;
		const classes = classNames(commentClasses(thread, post, page), replies.length > 0 && 'parent');
		const nested = replies.length > 0 ? element('ul', { class: 'children' }, itemsHtml(replies, post, page)) : '';
		return element('li', { id: `comment-${comment.id}`, class: classes }, bodyHtml(comment, post, page) + nested);
	});
	return items.join('\n');
}

/** The comments as a classic theme lists them, which the block showed before it had inner blocks. */
export function legacyCommentsHtml(scope: BlockScope, post: Post): string {
	const { page } = scope;
	const form = respondHtml(post, page, () => ({ class: 'comment-respond' }));
	const threads = threadsOf(post, page);
	if (threads.length === 0) return form;
	const title = responsesHtml(post.commentCount, post.titleHtml, page);
	// These hold the links between pages of comments, and space the list even when they are empty.
	const navigation = div('navigation', div('alignleft') + div('alignright'));
	const list = element('ol', { class: 'commentlist' }, itemsHtml(threads, post, page));
	return element('h3', { id: 'comments' }, title) + navigation + list + navigation + form;
}
