import { classNames } from '../../html/write.ts';
import { sanitizeHtmlClass } from '../../render/html-class.ts';
import type { Comment, Post } from '../../site/model.ts';
import { groupBy } from '../../values/collections.ts';
import type { BlockPage } from '../shared/index.ts';
import { type CommentSummary, summarizeComment } from './comment.ts';

/** WordPress's default. No source tells a site's own setting. */
const MAX_DEPTH = 5;

export interface Thread {
	comment: Comment;
	depth: number;
	replies: Thread[];
}

export interface ThreadSummary extends CommentSummary {
	replies: ThreadSummary[];
}

/** An entry's comments under those that they answer. Replies past the deepest level follow their parents on it. */
export function threadsOf(post: Post, { site }: Pick<BlockPage, 'site'>): Thread[] {
	const byParent = groupBy(site.comments(post.id), ({ parent = 0 }) => [parent]);
	const roots: Thread[] = [];
	const waiting: { comment: Comment; depth: number; list: Thread[] }[] = [];
	const queueReplies = (parent: number, depth: number, list: Thread[]): void => {
		for (const comment of byParent.get(parent)?.reverse() ?? []) waiting.push({ comment, depth, list });
		byParent.delete(parent);
	};
	queueReplies(0, 1, roots);
	for (let next = waiting.pop(); next; next = waiting.pop()) {
		const { comment, depth, list } = next;
		const replies: Thread[] = [];
		list.push({ comment, depth, replies });
		queueReplies(comment.id, Math.min(depth + 1, MAX_DEPTH), depth < MAX_DEPTH ? replies : list);
	}
	return roots;
}

export function summarizeThreads(threads: readonly Thread[], page: BlockPage): ThreadSummary[] {
	return threads.map(({ comment, replies }) => ({
		...summarizeComment(comment, page),
		replies: summarizeThreads(replies, page),
	}));
}

/** The classes of `comment_class`. Its count of odd and even comments runs on through the whole page. */
export function commentClasses({ comment, depth }: Thread, post: Post, page: BlockPage): string {
	const user = comment.author ? page.site.author(comment.author) : undefined;
	return classNames(
		sanitizeHtmlClass(comment.type),
		comment.author !== undefined && 'byuser',
		user && `comment-author-${sanitizeHtmlClass(user.slug) || user.id}`,
		user && user.id === post.author && 'bypostauthor',
		page.count('comment') % 2 ? 'even' : 'odd alt',
		depth === 1 && (page.count('comment-thread') % 2 ? 'thread-even' : 'thread-odd thread-alt'),
		`depth-${depth}`,
	);
}
