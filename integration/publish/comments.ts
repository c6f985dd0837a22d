import { summarizeThreads, type ThreadSummary, threadsOf } from '../../src/core-blocks/comments/thread.ts';
import { createPage } from '../../src/engine/page-state.ts';
import type { Post } from '../../src/site/model.ts';
import { formatDate } from '../../src/site/php-date.ts';
import { entryRequest } from '../../src/site/request.ts';
import type { OpenSite } from './project.ts';
import type { CommentView } from './types.ts';

/** An entry's comments in threads, for its template. */
export function commentViews({ engine }: OpenSite, post: Post): CommentView[] {
	if (post.commentCount === 0) return [];
	const page = createPage(engine, entryRequest(engine.site, post));
	const { settings } = page.site;
	const view = ({ id, author, date, contentHtml, replies }: ThreadSummary): CommentView => ({
		id,
		author: author.name,
		authorUrl: author.url,
		date,
		formattedDate: formatDate(date, settings.dateFormat, settings),
		html: contentHtml,
		replies: replies.map(view),
	});
	return summarizeThreads(threadsOf(post, page), page).map(view);
}
