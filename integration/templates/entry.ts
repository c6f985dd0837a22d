import type { Entry } from '../../src/extensions/views.ts';
import { element } from '../../src/html/write.ts';
import type { Chrome, CommentForm, CommentView, EntryLinks, PageView } from '../publish/types.ts';
import type { Frame } from '../runtime/request-state.ts';
import { bylineHtml, imageAttributes, pagerHtml, type Texts, textElement } from './parts.ts';

export function entryFrame(
	{ entry, pagination, comments, commentForm, links }: PageView & { kind: 'entry' },
	{ site, texts }: Chrome,
): Frame {
	// A front page is designed as a whole, and its title is mostly "Home".
	const isFront = entry.href === site.href;
	const image = !isFront && pagination.current === 1 ? entry.featuredImage : undefined;
	const heading = [
		textElement('h1', {}, entry.title || texts.Untitled),
		entry.type === 'page' ? '' : bylineHtml(entry, links.date),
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
	// On a split entry, `rel` names its parts.
	const neighbours = neighboursHtml(links, texts, pagination.total < 2);
	return {
		before: `<article class="gb-entry">${hasOwnTitle ? '' : header}`,
		after: `${pagerHtml(pagination, texts)}${tagsHtml(entry, texts)}${neighbours}${discussion}${form}</article>`,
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

function neighboursHtml({ previous, next }: EntryLinks, texts: Texts, hasRel: boolean): string {
	const link = (to: EntryLinks['next'], rel: string, label: string): string =>
		to
			? element(
					'a',
					{ class: `gb-${rel}`, href: to.href, rel: hasRel && rel },
					`${textElement('small', {}, label)} ${textElement('bdi', {}, to.title || texts.Untitled)}`,
				)
			: '';
	const html = link(previous, 'prev', texts['Previous Post']) + link(next, 'next', texts['Next Post']);
	return html && element('nav', { class: 'gb-neighbours gb-column', 'aria-label': texts.Posts }, html);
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
