/** Finds what authors and readers wrote in a page, which is not to be trusted as the theme's own markup is. */
import type { HtmlElement } from '../../html/html-element.ts';
import { CONTENT_CLASSES } from '../../site/rendering.ts';
import { closest } from './edits.ts';

export interface ShownEntry {
	id: number;
	type?: string;
	hasPassword: boolean;
}

/** The entry that an element stands for, as `post_class` or the customary id tells it. */
export function entryOf({ classes, attributes }: HtmlElement): ShownEntry | undefined {
	if (!attributes.class?.includes('post-') && !attributes.id?.startsWith('post-')) return undefined;
	const type = classes.find((name) => name.startsWith('type-'))?.slice('type-'.length);
	const names = [...(type ? classes : []), attributes.id ?? ''];
	const id = names.map((name) => /^post-(\d+)$/.exec(name)?.[1]).find(Boolean);
	return id ? { id: Number(id), type, hasPassword: classes.includes('post-password-required') } : undefined;
}

/** The nearest entry around an element. */
export function entryAround(element: HtmlElement): ShownEntry | undefined {
	const item = closest(element, (it) => entryOf(it) !== undefined);
	return item && entryOf(item);
}

export const holdsContent = ({ classes }: HtmlElement): boolean => classes.some((it) => CONTENT_CLASSES.includes(it));

const EXCERPT = /^(?:entry-summary|entry-excerpt|post-excerpt|wp-block-(?:post-excerpt|latest-posts|latest-comments))$/;

export function showsEntry(element: HtmlElement): boolean {
	return entryOf(element) !== undefined || holdsContent(element) || element.classes.some((it) => EXCERPT.test(it));
}

export function showsComment({ attributes, classes }: HtmlElement): boolean {
	return (
		/^(?:li-|div-)?comment-\d+$/.test(attributes.id ?? '') ||
		classes.some((it) => /^comment-(?:body|content|text)$/.test(it))
	);
}

const LIST_ITEM = /menu-item|page_item|wp-block-|recentcomments/;

/**
 * What has to go with a link to an entry that is not published, since it gives the title away. What an author wrote
 * around such a link stays.
 */
export function mentionOf(link: HtmlElement): HtmlElement[] {
	// A list need not mark its entries, and then has each in an article, under a linked title.
	const article = closest(link, ({ tag }) => /^h[1-6]$/.test(tag)) && closest(link, ({ tag }) => tag === 'article');
	const isTitle = article?.descendants.find(({ tag }) => /^h[1-6]$/.test(tag))?.descendants.includes(link);
	if (article && isTitle && !entryOf(article)) return [article];
	const item = closest(link, ({ tag }) => tag === 'li');
	const isItem =
		item !== undefined &&
		(link.parent === item || link.parent?.parent === item || link.parent?.parent?.parent === item);
	const isGenerated = isItem && LIST_ITEM.test(`${item.attributes.class} ${item.parent?.attributes.class}`);
	const isAdjacent = /\b(?:prev|next)\b/.test(link.attributes.rel ?? '');
	if (!isGenerated && !isAdjacent && closest(link, (it) => holdsContent(it) || showsComment(it))) return [];
	if (!isItem || entryOf(item)) return [link];
	// The pages below it stay.
	return item.children.some(({ tag }) => tag === 'ul') ? item.children.filter(({ tag }) => tag !== 'ul') : [item];
}
