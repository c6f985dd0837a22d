import type { HtmlElement } from '../../html/html-element.ts';
import { closest, type Edits } from './edits.ts';

const CURRENT = /^current[-_](?:menu|page|cat|post|category)\b|^current_page_/;

const isMenuItem = ({ tag, attributes }: HtmlElement): boolean =>
	tag === 'li' && /menu-item|page_item|wp-block-(?:navigation|pages-list)/.test(attributes.class ?? '');

/** Makes the menus of one page those of another. `isCurrent` tells the links that lead to that other page. */
export function moveCurrentItem(body: HtmlElement, edits: Edits, isCurrent: (href: string) => boolean): void {
	const items = body.descendants.filter(isMenuItem);
	for (const item of items) {
		for (const name of item.classes) if (CURRENT.test(name)) edits.tag(item).removeClass(name);
	}
	for (const link of body.descendants) {
		const item = link.tag === 'a' ? closest(link, isMenuItem) : undefined;
		if (!item) continue;
		const isOwn = isCurrent(link.attributes.href ?? '#');
		if (isOwn || link.attributes['aria-current']) edits.tag(link).set('aria-current', isOwn ? 'page' : undefined);
		if (!isOwn) continue;
		edits.tag(item).addClass(item.classes.includes('page_item') ? 'current_page_item' : 'current-menu-item');
		for (let it = item.parent; it; it = it.parent) if (isMenuItem(it)) edits.tag(it).addClass('current-menu-ancestor');
	}
}
