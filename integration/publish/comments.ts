import { sanitizeComment } from '../../src/optimize/sanitize/comment.ts';
import { formatDate } from '../../src/render/php-date.ts';
import { autop } from '../../src/render/text/autop.ts';
import type { Post } from '../../src/site/model.ts';
import type { OpenSite } from './project.ts';
import type { CommentView } from './types.ts';

/** WordPress's default. Deeper replies stand beside the comment that they answer. */
const THREAD_DEPTH = 5;

/** An entry's comments in threads, for its template. */
export function commentViews({ engine: { site } }: OpenSite, post: Post): CommentView[] {
	const top: CommentView[] = [];
	const places = new Map<number | undefined, { list: CommentView[]; depth: number }>();
	for (const comment of post.commentCount > 0 ? site.comments(post.id) : []) {
		const { id, authorName, authorUrl, date, contentHtml, isRendered } = comment;
		const view: CommentView = {
			id,
			author: authorName,
			...(authorUrl && /^https?:\/\/./i.test(authorUrl) && { authorUrl }),
			date,
			formattedDate: formatDate(date, site.settings.dateFormat, site.settings),
			html: sanitizeComment(isRendered ? contentHtml : autop(contentHtml)),
			replies: [],
		};
		const place = places.get(comment.parent) ?? { list: top, depth: 1 };
		place.list.push(view);
		places.set(id, place.depth < THREAD_DEPTH ? { list: view.replies, depth: place.depth + 1 } : place);
	}
	return top;
}
