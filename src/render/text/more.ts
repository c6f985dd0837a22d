import { stripTags } from '../../html/strip-tags.ts';
import { element } from '../../html/write.ts';
import type { Post } from '../../site/model.ts';
import { contains } from '../../values/contains.ts';
import type { Span } from '../../values/splice.ts';
import { label, labelHtml } from '../labels.ts';
import type { BlockPage } from '../page.ts';
import { cutMarkup } from './cut.ts';
import { splitPages } from './split-pages.ts';

const MORE_DELIMITER = /<!-- \/?wp:more (?:\{[^<>]*\} )?-->/g;

/** The more tag, or what WordPress has made of it in finished HTML. `text` is the author's own for the link. */
function findMore(markup: string, { id, isRendered }: Post): (Span & { text: string }) | undefined {
	const [opening, closing] = isRendered ? [`<span id="more-${id}">`, '</span>'] : ['<!--more', '-->'];
	const start = isRendered || contains(markup, opening) ? markup.indexOf(opening) : -1;
	const end = start < 0 ? -1 : markup.indexOf(closing, start);
	if (end < 0) return undefined;
	return { start, end: end + closing.length, text: stripTags(markup.slice(start + opening.length, end)).trim() };
}

function moreLink(text: string, post: Post, { site, options }: BlockPage): string {
	const name = { 'aria-label': label(options, 'Continue reading %s', post.title) };
	const html = text || element('span', name, labelHtml(options, '(more…)'));
	return ` ${element('a', { href: `${site.url(post.path)}#more-${post.id}`, class: 'more-link' }, html)}`;
}

/**
 * What `get_the_content` makes of `<!--more-->`: an anchor on the entry's own page, and elsewhere, as in a query loop,
 * the end of a teaser with a link to the rest.
 */
export function applyMore(saved: string, owner: Post | undefined, page: BlockPage): string {
	if (!owner?.path) return saved;
	if (!findMore(saved, owner) && !contains(saved, '<!--nextpage-->')) return saved;
	const isOwnPage = page.is(`post:${owner.id}`);
	const whole = isOwnPage ? saved : (splitPages(saved)[0] ?? '');
	if ((isOwnPage && owner.isRendered) || !findMore(whole, owner)) return whole;

	const markup = whole.replace(MORE_DELIMITER, '');
	const more = findMore(markup, owner);
	if (!more) return whole;
	const teaser = markup.slice(0, more.start);
	if (!isOwnPage) {
		const linked = teaser + moreLink(more.text, owner, page);
		const cut = { start: linked.length, end: linked.length };
		return cutMarkup(linked + markup.slice(more.end), [cut], true)[0] ?? '';
	}
	const anchored = teaser + element('span', { id: `more-${owner.id}` }) + markup.slice(more.end);
	if (!markup.includes('<!--noteaser-->')) return anchored;
	return cutMarkup(anchored, [{ start: more.start, end: more.start }])[1] ?? '';
}
