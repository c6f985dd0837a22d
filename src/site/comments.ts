import { breakLoops, groupBy, lazy, remembered } from './collections.ts';
import type { DateReader } from './dates.ts';
import type { Comment, Post, Site } from './model.ts';
import { hasAddress, websiteOf } from './privacy.ts';
import type { Records } from './records.ts';
import type { SourceComment } from './source.ts';
import { nameToText } from './text.ts';

/** Plugins keep order notes and logs as approved comments, and WordPress its editors' notes. */
const PUBLIC_TYPES = new Set(['comment', 'pingback', 'trackback', 'review', 'webmention']);

function oldestFirst(comments: readonly Comment[]): Comment[] {
	const dated = comments.map((comment) => ({ comment, instant: Date.parse(comment.date) }));
	return dated.sort((a, b) => a.instant - b.instant || a.comment.id - b.comment.id).map(({ comment }) => comment);
}

/** Counts each entry's comments at once, and reads them when they are asked for. */
export function createComments(
	{ source, posts, authors }: Records,
	readDate: DateReader,
): Pick<Site, 'comments' | 'latestComments'> {
	const byPost = groupBy(source.comments ?? [], ({ entry, type }) => {
		const post = posts.get(entry);
		return post?.path && PUBLIC_TYPES.has(type || 'comment') ? [post] : [];
	});
	for (const [post, { length }] of byPost) post.commentCount = length;

	const read = (comment: SourceComment, post: Post): Comment => {
		const name = nameToText(comment.authorName);
		return {
			id: comment.id,
			entry: post.id,
			parent: comment.parent || undefined,
			type: comment.type || 'comment',
			authorName: name && !hasAddress(name) ? name : 'Anonymous',
			authorUrl: websiteOf(comment.authorUrl),
			author: authors.get(comment.author ?? 0)?.id,
			avatarHash: comment.avatarHash,
			date: readDate(comment.date, comment.dateGmt) ?? post.date,
			contentHtml: comment.content,
			isRendered: comment.isRendered ?? false,
		};
	};
	const threads = new Map<Post, Comment[]>();
	const threadOf = (post: Post): Comment[] =>
		remembered(threads, post, () => {
			const thread = byPost.get(post)?.map((comment) => read(comment, post)) ?? [];
			breakLoops(new Map(thread.map((it) => [it.id, it])));
			return oldestFirst(thread);
		});
	const all = lazy(() => oldestFirst([...byPost.keys()].flatMap(threadOf)));
	return {
		comments(id) {
			const post = posts.get(id);
			return post?.commentCount ? threadOf(post) : [];
		},
		latestComments: (count) => (count >= 1 ? all().slice(-count).reverse() : []),
	};
}
