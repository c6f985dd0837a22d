import { breakLoops, groupBy, lazy } from './collections.ts';
import type { DateReader } from './dates.ts';
import type { Comment, Site } from './model.ts';
import { hasAddress, websiteOf } from './privacy.ts';
import type { Records } from './records.ts';
import { nameToText } from './text.ts';

/** Plugins keep order notes and logs as approved comments, and WordPress its editors' notes. */
const PUBLIC_TYPES = new Set(['comment', 'pingback', 'trackback', 'review', 'webmention']);

/** Also counts each entry's comments. */
export function createComments(
	{ source, posts, authors }: Records,
	readDate: DateReader,
): Pick<Site, 'comments' | 'latestComments'> {
	const all: Comment[] = [];
	for (const comment of source.comments ?? []) {
		const post = posts.get(comment.entry);
		const type = comment.type || 'comment';
		if (!post?.path || !PUBLIC_TYPES.has(type)) continue;
		const name = nameToText(comment.authorName);
		post.commentCount++;
		all.push({
			id: comment.id,
			entry: post.id,
			parent: comment.parent || undefined,
			type,
			authorName: name && !hasAddress(name) ? name : 'Anonymous',
			authorUrl: websiteOf(comment.authorUrl),
			author: authors.get(comment.author ?? 0)?.id,
			avatarHash: comment.avatarHash,
			date: readDate(comment.date, comment.dateGmt) ?? post.date,
			contentHtml: comment.content,
			isRendered: comment.isRendered ?? false,
		});
	}
	const oldestFirst = lazy(() => {
		const dated = all.map((comment) => ({ comment, instant: Date.parse(comment.date) }));
		return dated.sort((a, b) => a.instant - b.instant || a.comment.id - b.comment.id).map(({ comment }) => comment);
	});
	const byEntry = lazy(() => groupBy(oldestFirst(), ({ entry }) => [entry]));
	for (const thread of groupBy(all, ({ entry }) => [entry]).values())
		breakLoops(new Map(thread.map((it) => [it.id, it])));
	return {
		comments: (id) => byEntry().get(id) ?? [],
		latestComments: (count) => (count >= 1 ? oldestFirst().slice(-count).reverse() : []),
	};
}
