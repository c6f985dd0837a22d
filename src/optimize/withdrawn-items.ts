/** WordPress still lists an entry that a redirect rule has withdrawn, in the lists that it renders for us. */
import type { Element, ElementContent, Parents, Root } from 'hast';
import {
	classesOf,
	eachElement,
	findElements,
	hasAnyClass,
	hasClass,
	replaceChildren,
	stringOf,
} from '../html/nodes.ts';
import type { Site } from '../site/model.ts';

/** The link to its entry that an item of those lists has. */
const ITEM_LINK =
	/^wp-block-(?:latest-posts__post-title|latest-comments__comment-link|pages-list__item__link|navigation-item__content)$/;

const isItemLink = (name: string): boolean => ITEM_LINK.test(name);
const ITEM_CLASSES = ['hentry', 'wp-block-post', 'wp-block-post-navigation-link'];

/** Whether it is an item of those lists, or an item's link. */
function isOfList(element: Element): boolean {
	if (!element.properties.className) return false;
	return (element.tagName === 'a' && classesOf(element).some(isItemLink)) || hasAnyClass(element, ITEM_CLASSES);
}

/** `post_class` names a loop's item, which need have no link. */
function linkOf(element: Element, site: Site): string | undefined {
	const { tagName } = element;
	if (hasClass(element, 'hentry') || hasClass(element, 'wp-block-post')) {
		const id = classesOf(element).find((name) => /^post-\d+$/.test(name));
		// The site has no record of a withdrawn entry, and that is quicker to ask than where a link leads.
		return id && !site.post(Number(id.slice('post-'.length))) ? site.url('/') + id.replace('post-', '?p=') : undefined;
	}
	const isAdjacent = hasClass(element, 'wp-block-post-navigation-link');
	const [link] =
		tagName === 'li' || isAdjacent
			? findElements(
					element,
					(it) => it.tagName === 'ul' || (it.tagName === 'a' && (isAdjacent || classesOf(it).some(isItemLink))),
				)
			: [];
	return link?.tagName === 'a' ? stringOf(link, 'href') : undefined;
}

/** `elements` are all of the tree's. */
export function removeWithdrawnItems(tree: Root, elements: readonly Element[], site: Site): void {
	if (!elements.some(isOfList)) return;
	const isWithdrawn = (element: Element): boolean => {
		const link = linkOf(element, site);
		return Boolean(link && site.locate(link)?.rule?.withdrew === 'entry');
	};
	if (!elements.some(isWithdrawn)) return;
	const kept = (element: Element): ElementContent[] => {
		if (!isWithdrawn(element)) return [element];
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
