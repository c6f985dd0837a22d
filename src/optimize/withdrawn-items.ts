/** WordPress still lists an entry that a redirect rule has withdrawn, in the lists that it renders for us. */
import type { Element, ElementContent, Parents, Root } from 'hast';
import { classesOf, eachElement, findElements, hasClass, replaceChildren, stringOf } from '../html/nodes.ts';
import type { Site } from '../site/model.ts';

const HAS_LISTS = /hentry|wp-block-(?:post[ "]|latest-|pages-list|navigation-item|post-navigation-link)/;
/** The link to its entry that an item of those lists has. */
const ITEM_LINK =
	/^wp-block-(?:latest-posts__post-title|latest-comments__comment-link|pages-list__item__link|navigation-item__content)$/;

/** `post_class` names a loop's item, which need have no link. */
function linkOf(element: Element, site: Site): string | undefined {
	const { tagName } = element;
	if (hasClass(element, 'hentry') || hasClass(element, 'wp-block-post')) {
		const id = classesOf(element).find((name) => /^post-\d+$/.test(name));
		return id && site.url('/') + id.replace('post-', '?p=');
	}
	const isAdjacent = hasClass(element, 'wp-block-post-navigation-link');
	const [link] =
		tagName === 'li' || isAdjacent
			? findElements(
					element,
					(it) =>
						it.tagName === 'ul' ||
						(it.tagName === 'a' && (isAdjacent || classesOf(it).some((name) => ITEM_LINK.test(name)))),
				)
			: [];
	return link?.tagName === 'a' ? stringOf(link, 'href') : undefined;
}

export function removeWithdrawnItems(tree: Root, html: string, site: Site): void {
	if (!HAS_LISTS.test(html)) return;
	const kept = (element: Element): ElementContent[] => {
		const link = linkOf(element, site);
		if (!link || site.locate(link)?.rule?.withdrew !== 'entry') return [element];
		// The pages below it stay.
		const below = element.children.find(
			(it) => it.type === 'element' && it.tagName === 'ul' && hasClass(element, 'has-child'),
		);
		return below?.type === 'element' ? below.children.flatMap((it) => (it.type === 'element' ? kept(it) : it)) : [];
	};
	const prune = (parent: Parents): void => replaceChildren(parent, kept);
	prune(tree);
	eachElement(tree, prune);
}
