// The built-in templates are functions and not Astro components, which cost more than a page's content does to write.

import type { EntrySummary, Pagination } from '../../src/extensions/views.ts';
import { element, escapeHtml, type HtmlAttributes } from '../../src/html/write.ts';
import type { Image } from '../../src/optimize/images/index.ts';
import type { Chrome } from '../publish/types.ts';

export type Texts = Chrome['texts'];

export function textElement(tag: string, attributes: HtmlAttributes, text: string): string {
	return element(tag, attributes, escapeHtml(text));
}

export function pageLabel(texts: Texts, { current, total }: Pagination): string {
	return texts['Page %1$s of %2$s'].replace('%1$s', String(current)).replace('%2$s', String(total));
}

/** The attributes of an `<img>`. The page's first is loaded at once, and ahead of others. */
export function imageAttributes(
	{ src, srcset, width, height, alt }: Image,
	sizes: string,
	isFirst: boolean,
): HtmlAttributes {
	const loading = isFirst ? { loading: 'eager', fetchpriority: 'high' } : { loading: 'lazy', decoding: 'async' };
	return { src, srcset, sizes: srcset && sizes, width, height, alt, ...loading };
}

export function bylineHtml({ date, formattedDate, author, terms }: EntrySummary, dateHref?: string): string {
	let html = formattedDate && textElement('time', { datetime: date }, formattedDate);
	if (html && dateHref) html = element('a', { href: dateHref }, html);
	for (const { name, href } of [...(author ? [author] : []), ...(terms.category ?? [])]) {
		html += textElement(href ? 'a' : 'span', { href }, name);
	}
	return element('p', { class: 'gb-byline' }, html);
}

export function pagerHtml(pagination: Pagination, texts: Texts): string {
	if (pagination.total < 2) return '';
	const link = (href: string | undefined, rel: string, text: string): string =>
		element('span', {}, href && textElement('a', { href, rel }, text));
	const label = pageLabel(texts, pagination);
	const links = [
		link(pagination.previous, 'prev', texts.Previous),
		textElement('span', {}, label),
		link(pagination.next, 'next', texts.Next),
	];
	return element('nav', { class: 'gb-pager gb-column', 'aria-label': label }, links.join(''));
}

/** V8 keeps a joined string as a tree of its pieces, which it would walk again on each page. A search makes it one piece. */
export function flattened(html: string): string {
	html.indexOf('\0');
	return html;
}
