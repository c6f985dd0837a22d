import { commenterOf } from '../../src/core-blocks/comments/comment.ts';
import { replyLinkHtml } from '../../src/core-blocks/comments/reply-link.ts';
import { summarizeThreads, type ThreadSummary, threadsOf } from '../../src/core-blocks/comments/thread.ts';
import { type Content, compile, type Engine } from '../../src/engine/engine.ts';
import { heldHtml } from '../../src/engine/holder.ts';
import { createPage } from '../../src/engine/page-state.ts';
import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import { staticHtml } from '../../src/render/segments.ts';
import type { Post } from '../../src/site/model.ts';
import { formatDate } from '../../src/site/php-date.ts';
import { entryRequest } from '../../src/site/request.ts';
import type { OpenSite } from './project.ts';
import type { Built, CommentForm, CommentView } from './types.ts';

export const COMMENT_FORM = 'core/post-comments-form';

/** An entry's comments in threads, for its template. Their links move as those of content do. */
export async function commentViews({ engine }: OpenSite, post: Post): Promise<Built<CommentView[]>> {
	if (post.commentCount === 0) return { value: [], assets: [], diagnostics: [] };
	const page = createPage(engine, entryRequest(engine.site, post));
	const { settings } = page.site;
	async function view({ id, author, date, contentHtml, replies }: ThreadSummary): Promise<CommentView> {
		// Most comments have no link, and need no parsing.
		const linking = { url: author.url, html: /\s(?:href|cite)=/.test(contentHtml) ? contentHtml : undefined };
		const { url, html } = (await engine.optimizer.props(linking, '', page)) as typeof linking;
		return {
			id,
			author: author.name,
			authorUrl: url,
			date,
			formattedDate: formatDate(date, settings.dateFormat, settings),
			html: html ?? contentHtml,
			replies: await viewsOf(replies),
		};
	}
	async function viewsOf(threads: readonly ThreadSummary[]): Promise<CommentView[]> {
		const views: CommentView[] = [];
		for (const thread of threads) views.push(await view(thread));
		return views;
	}
	const value = await viewsOf(summarizeThreads(threadsOf(post, page), page));
	// What a reader linked to does not fail a strict build.
	const diagnostics = page.diagnostics.map((it): Diagnostic => ({ ...it, variant: 'comment', level: 'note' }));
	return { value, assets: [...page.assets.names], diagnostics };
}

/** The form under an entry's comments, where the option `forms` takes them. `contents` are those of its pages. */
export async function commentForm(
	engine: Engine,
	post: Post,
	contents: readonly Content[],
): Promise<Built<CommentForm> | undefined> {
	const { options } = engine;
	if (!options.forms || !post.commentsOpen) return undefined;
	const request = entryRequest(engine.site, post);
	// `include` lists the blocks that content may have, and this is no content.
	const unfiltered = options.include ? { ...engine, options: { ...options, include: undefined } } : engine;
	const form = await compile(unfiltered, `<!-- wp:${COMMENT_FORM} /-->`, request);
	const { segments, head, assets, diagnostics } = form;
	if (!staticHtml(segments)) return undefined;
	const page = createPage(engine, request);
	const links = page.site
		.comments(post.id)
		.map((it) => [it.id, replyLinkHtml(page.options, it.id, commenterOf(it, page).name, `div-comment-${it.id}`)]);
	const lacking = head.filter(({ key }) => !contents.every((it) => it.head.some((tag) => tag.key === key)));
	const html = heldHtml({ ...form, head: lacking, foot: [] }, true);
	return { value: { html, replyLinks: Object.fromEntries(links) }, assets, diagnostics };
}
