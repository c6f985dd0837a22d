import { autop } from '../../html/autop.ts';
import { element, type HtmlAttributes } from '../../html/write.ts';
import { label } from '../../render/labels.ts';
import { capitalP } from '../../render/text/capital-p.ts';
import { convertSmilies } from '../../render/text/smilies.ts';
import { texturize } from '../../render/text/texturize.ts';
import { localeIn } from '../../site/languages.ts';
import type { Comment } from '../../site/model.ts';
import type { SitePage } from '../../site/page.ts';
import { type Avatar, avatarOf } from '../avatar/image.ts';
import { type BlockPage, type BlockScope, nameHtml } from '../shared/index.ts';
import { makeClickable } from './clickable.ts';
import { sanitizeComment } from './sanitize.ts';

export interface Commenter {
	name: string;
	/** Their website. */
	url?: string;
}

export interface CommentSummary {
	id: number;
	/** `comment`, `pingback` or `trackback`. */
	type: string;
	author: Commenter;
	date: string;
	url: string;
	/** Sanitised. */
	contentHtml: string;
}

/** The comment of the enclosing comment template. */
export function commentOf({ page, context }: BlockScope): Comment | undefined {
	return typeof context.commentId === 'number' ? page.loops.comments.get(context.commentId) : undefined;
}

export function commenterOf({ authorName, authorUrl = '' }: Comment, { options }: BlockPage): Commenter {
	return {
		name: authorName === 'Anonymous' ? label(options, 'Anonymous') : authorName,
		...(/^https?:\/\/\S/i.test(authorUrl) && { url: authorUrl }),
	};
}

/** Pingbacks and trackbacks have no picture. */
export function commentAvatar(comment: Comment, size: number | undefined, page: BlockPage): { avatar?: Avatar } {
	return comment.type === 'comment' ? { avatar: avatarOf(comment, size, page) } : {};
}

export function commentUrl({ id, entry }: Comment, { site }: SitePage): string {
	return `${site.url(site.post(entry)?.path ?? '/')}#comment-${id}`;
}

/** Each block around a comment's text has it in its data, and sanitising is the costly part. */
const htmlByComment = new WeakMap<Comment, string>();

/** A comment's text after the filters of `comment_text`, with only the markup that a reader may use. */
export function commentHtml(comment: Comment, { site }: SitePage): string {
	const { contentHtml, isRendered } = comment;
	const filtered = (): string =>
		capitalP(autop(convertSmilies(texturize(makeClickable(contentHtml), localeIn(site.settings)))));
	const html = htmlByComment.get(comment) ?? sanitizeComment(isRendered ? contentHtml : filtered());
	htmlByComment.set(comment, html);
	return html;
}

export function summarizeComment(comment: Comment, page: BlockPage): CommentSummary {
	const { id, type, date } = comment;
	const contentHtml = commentHtml(comment, page);
	return { id, type, author: commenterOf(comment, page), date, url: commentUrl(comment, page), contentHtml };
}

/** Shortcodes and embeds are looked for after blocks have rendered, and must not be found in what a reader wrote. */
export function inertHtml(html: string): string {
	return html.replaceAll('[', '&#91;').replaceAll('://', '&#58;//');
}

/** A commenter's name, as a link with these attributes if they gave a website. */
export function commenterHtml({ name, url }: Commenter, link?: HtmlAttributes): string {
	return inertHtml(url && link ? element('a', { href: url, ...link }, nameHtml(name)) : nameHtml(name));
}
