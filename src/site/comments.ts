import { breakLoops, groupBy, lazy, remembered } from '../values/collections.ts';
import { readAsUtc } from './dates.ts';
import type { Comment, Post, Site } from './model.ts';
import { isInLanguage } from './post-index.ts';
import { ANONYMOUS, hasAddress, isInLists, websiteOf } from './privacy.ts';
import type { Records } from './records.ts';
import type { SourceComment } from './source.ts';
import { nameToText } from './text.ts';

/** Plugins keep order notes and logs as approved comments, and WordPress its editors' notes. */
const PUBLIC_TYPES = new Set(['comment', 'pingback', 'trackback', 'review', 'webmention']);

/** WordPress orders comments by their time in UTC, which the local one misses where the site's zone has changed. */
function oldestFirst<Item extends Pick<Comment, 'id' | 'date'>>(
	items: readonly Item[],
	utcOf: (item: Item) => string | undefined,
): Item[] {
	const dated = items.map((item) => ({ item, instant: readAsUtc(utcOf(item)) ?? Date.parse(item.date) }));
	return dated.sort((a, b) => a.instant - b.instant || a.item.id - b.item.id).map(({ item }) => item);
}

/** Counts each entry's comments at once, and reads them when they are asked for, since an adapter may keep their text on disk. */
export function createComments(records: Records): Pick<Site, 'comments' | 'latestComments'> {
	const { source, posts, authors, readDate } = records;
	const byPost = groupBy(source.comments ?? [], ({ entry, type }) => {
		const post = posts.get(entry);
		return post?.path && PUBLIC_TYPES.has(type || 'comment') ? [post] : [];
	});
	for (const [post, { length }] of byPost) post.commentCount = length;

	const utcTimes = lazy(() => new Map(source.comments?.map(({ id, dateGmt }) => [id, dateGmt])));
	const utcOf = ({ id }: { id: number }): string | undefined => utcTimes().get(id);
	const dateOf = ({ date, dateGmt }: SourceComment, post: Post): string => readDate(date, dateGmt) ?? post.date;
	const read = (comment: SourceComment, post: Post): Comment => {
		const name = nameToText(comment.authorName);
		return {
			id: comment.id,
			entry: post.id,
			parent: comment.parent || undefined,
			type: comment.type || 'comment',
			authorName: name && !hasAddress(name) ? name : ANONYMOUS,
			authorUrl: websiteOf(comment.authorUrl),
			author: authors.get(comment.author ?? 0)?.id,
			avatarHash: comment.avatarHash,
			date: dateOf(comment, post),
			contentHtml: comment.content,
			isRendered: comment.isRendered ?? false,
		};
	};
	let last: { post: Post; thread: Comment[] } | undefined;
	const threadOf = (post: Post): Comment[] => {
		if (last?.post === post) return last.thread;
		const thread = byPost.get(post)?.map((comment) => read(comment, post)) ?? [];
		breakLoops(new Map(thread.map((it) => [it.id, it])));
		last = { post, thread: oldestFirst(thread, utcOf) };
		return last.thread;
	};
	const newest = (count: number, language: string | undefined): Comment[] => {
		const all = [...byPost]
			.filter(([post]) => isInLists(post) && isInLanguage(post, language))
			.flatMap(([post, thread]) => thread.map((comment) => ({ id: comment.id, date: dateOf(comment, post), post })));
		const picked = oldestFirst(all, utcOf).slice(-count);
		const threads = [...groupBy(picked, ({ post }) => [post])].flatMap(([post, { length }]) =>
			threadOf(post).slice(-length),
		);
		return oldestFirst(threads, utcOf).reverse();
	};
	const latest = new Map<string, Comment[]>();
	return {
		comments(id) {
			const post = posts.get(id);
			return post?.commentCount ? threadOf(post) : [];
		},
		latestComments(count, language?: string) {
			if (!(count >= 1)) return [];
			// Each list takes a sort of all comments, so counts of about one size share one.
			const most = 2 ** Math.ceil(Math.log2(count));
			return remembered(latest, `${most} ${language}`, () => newest(most, language)).slice(0, count);
		},
	};
}
