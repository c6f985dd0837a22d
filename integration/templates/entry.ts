import type { Entry } from '../../src/extensions/views.ts';
import { element } from '../../src/html/write.ts';
import type { Chrome, CommentForm, CommentView, TemplateProps } from '../publish/types.ts';
import type { Frame } from '../runtime/request-state.ts';
import { bylineHtml, imageAttributes, pagerHtml, type Texts, textElement } from './parts.ts';

export function entryFrame(
	{ entry, pagination, comments, commentForm }: TemplateProps & { commentForm?: CommentForm },
	{ site, texts }: Chrome,
): Frame {
	// A front page is designed as a whole, and its title is mostly "Home".
	const isFront = entry.href === site.href;
	const image = !isFront && pagination.current === 1 ? entry.featuredImage : undefined;
	const heading = [
		textElement('h1', {}, entry.title || texts.Untitled),
		entry.type === 'page' ? '' : bylineHtml(entry),
		image
			? element('img', { class: 'gb-featured', ...imageAttributes(image, '(min-width: 48rem) 45rem, 100vw', true) })
			: '',
	];
	const hasOwnTitle = isFront && entry.headings.some(({ depth }) => depth === 1);
	const header = element('header', { class: isFront ? 'gb-unseen' : 'gb-heading gb-column' }, heading.join(''));
	const discussion =
		comments.length > 0
			? element(
					'section',
					{ class: 'gb-comments gb-column', id: 'comments' },
					textElement('h2', {}, texts.Comments) + commentsHtml(comments, commentForm),
				)
			: '';
	const form = commentForm ? element('div', { class: 'gb-comments gb-column' }, commentForm.html) : '';
	return {
		before: `<article class="gb-entry">${hasOwnTitle ? '' : header}`,
		after: `${pagerHtml(pagination, texts)}${tagsHtml(entry, texts)}${discussion}${form}</article>`,
		hasFirstImage: image !== undefined,
	};
}

function tagsHtml({ terms: { post_tag: tags = [] } }: Entry, texts: Texts): string {
	const items = tags.map(({ name, href }) =>
		element('li', {}, textElement(href ? 'a' : 'span', { href, rel: href && 'tag' }, name)),
	);
	return items.length > 0
		? element('ul', { class: 'gb-tags gb-column', 'aria-label': texts.Tags }, items.join(''))
		: '';
}

function commentsHtml(comments: readonly CommentView[], form: CommentForm | undefined): string {
	const items = comments.map(({ id, author, authorUrl, date, formattedDate, html, replies }) => {
		const name = textElement(authorUrl ? 'a' : 'span', { href: authorUrl, rel: authorUrl && 'nofollow ugc' }, author);
		const byline = element(
			'p',
			{ class: 'gb-byline' },
			element('b', {}, name) + textElement('time', { datetime: date }, formattedDate),
		);
		const body = element('div', { id: form && `div-comment-${id}` }, html + (form?.replyLinks[id] ?? ''));
		return element('li', { id: `comment-${id}` }, byline + body + commentsHtml(replies, form));
	});
	return items.length > 0 ? element('ol', {}, items.join('')) : '';
}
