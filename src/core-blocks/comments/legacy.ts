import { classNames, element, escapeHtml } from '../../html/write.ts';
import { label, labelHtml } from '../../render/labels.ts';
import type { Comment, Post } from '../../site/model.ts';
import { formatDate } from '../../site/php-date.ts';
import { avatarHtml } from '../avatar/image.ts';
import { responsesHtml } from '../comments-title/index.ts';
import type { BlockPage, BlockScope } from '../shared/index.ts';
import { leaveOut } from '../shared/left-out.ts';
import { commentAvatar, commenterHtml, inertHtml, summarizeComment } from './comment.ts';
import { commentClasses, type Thread, threadsOf } from './thread.ts';

const div = (name: string, html = ''): string => element('div', { class: name }, html);

function bodyHtml(comment: Comment, page: BlockPage): string {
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
	return element('article', { id: `div-comment-${id}`, class: 'comment-body' }, html);
}

function itemsHtml(threads: readonly Thread[], post: Post, page: BlockPage): string {
	const items = threads.map((thread) => {
		const { comment, replies } = thread;
		const classes = classNames(commentClasses(thread, post, page), replies.length > 0 && 'parent');
		const nested = replies.length > 0 ? element('ul', { class: 'children' }, itemsHtml(replies, post, page)) : '';
		return element('li', { id: `comment-${comment.id}`, class: classes }, bodyHtml(comment, page) + nested);
	});
	return items.join('\n');
}

/** The comments as a classic theme lists them, which the block showed before it had inner blocks. */
export function legacyCommentsHtml(scope: BlockScope, post: Post): string {
	const { page } = scope;
	if (post.commentsOpen) leaveOut({ page, name: 'core/post-comments-form' }, 'a static site cannot take comments');
	const threads = threadsOf(post, page);
	if (threads.length === 0) return '';
	const title = responsesHtml(post.commentCount, post.titleHtml, page);
	// These hold the links between pages of comments, and space the list even when they are empty.
	const navigation = div('navigation', div('alignleft') + div('alignright'));
	const list = element('ol', { class: 'commentlist' }, itemsHtml(threads, post, page));
	return element('h3', { id: 'comments' }, title) + navigation + list + navigation;
}
