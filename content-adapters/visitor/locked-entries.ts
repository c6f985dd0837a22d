/** WordPress lists entries that have a password, by title. They must reach no output. */
import { type Element, isTag } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';

const LISTS_ENTRIES = /wp-block-(?:latest-(?:posts|comments)|pages-list|post-navigation-link)/;
/** The link to its entry that each item of those lists has. */
const ITEM_LINK = /^wp-block-(?:latest-posts__post-title|latest-comments__comment-link|pages-list__item__link)$/;

const classesOf = (element: Element): string[] => element.attribs.class?.split(/\s+/) ?? [];

/** The HTML without the elements that `choose` gives for any of its elements. */
function without(html: string, choose: (element: Element) => Element[]): string {
	const { children } = parseDocument(html, { withStartIndices: true, withEndIndices: true });
	const chosen = DomUtils.findAll(() => true, children).flatMap(choose);
	let kept = '';
	let cursor = 0;
	for (const { startIndex, endIndex } of chosen.sort((a, b) => (a.startIndex ?? 0) - (b.startIndex ?? 0))) {
		if (startIndex === null || endIndex === null || startIndex < cursor) continue;
		kept += html.slice(cursor, startIndex);
		cursor = endIndex + 1;
	}
	return kept + html.slice(cursor);
}

/** A query loop marks them with a class. */
export function withoutLockedEntries(html: string): string {
	if (!html.includes('post-password-required')) return html;
	return without(html, (element) => (classesOf(element).includes('post-password-required') ? [element] : []));
}

/** The list item around a link. Where it has a list of child pages, which stay, it is all else that it holds. */
function itemOf(link: Element): Element[] {
	let item = link;
	while (item.name !== 'li' && item.parent && isTag(item.parent)) item = item.parent;
	if (item.name !== 'li') return [link];
	const parts = item.children.filter(isTag);
	const hasChildPages = classesOf(item).includes('has-child');
	return hasChildPages ? parts.filter(({ name }) => name !== 'ul') : [item];
}

/** Other lists do not, so an item stays only if it leads to one of the `published` links. */
export function withoutUnpublishedItems(html: string, published: ReadonlySet<string | undefined>): string {
	if (!LISTS_ENTRIES.test(html)) return html;
	return without(html, (element) => {
		const { href, rel } = element.attribs;
		// A comment's link may lead to a later page of comments.
		const target = href?.replace(/#.*|comment-page-\d+\/?(?:#.*)?$|[?&]cpage=\d+(?:#.*)?$/, '');
		if (target === undefined || published.has(target) || published.has(target.replace(/\/$/, ''))) return [];
		if (classesOf(element).some((name) => ITEM_LINK.test(name))) return itemOf(element);
		const around = element.parent && isTag(element.parent) ? classesOf(element.parent) : [];
		return rel && around.includes('wp-block-post-navigation-link') ? [element] : [];
	});
}
