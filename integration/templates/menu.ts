import { attributeToHtml, element, type HtmlAttributes } from '../../src/html/write.ts';
import type { Chrome, NavigationItem } from '../publish/types.ts';
import { flattened, textElement } from './parts.ts';

/** All pages that the menu does not link to see it alike. */
const fromElsewhere = new WeakMap<Chrome, string>();

/** The site's menu, as seen from the page at `pathname`. */
export function menuHtml(chrome: Chrome, pathname: string): string {
	const usual = fromElsewhere.get(chrome) ?? flattened(menuFrom(chrome));
	fromElsewhere.set(chrome, usual);
	return usual.includes(attributeToHtml('href', pathname)) ? menuFrom(chrome, pathname) : usual;
}

const button = (attributes: HtmlAttributes, text: string): string =>
	textElement('button', { type: 'button', ...attributes }, text);

/**
 * On a phone the menu is a popover, and a submenu always is. So the browser closes each on Escape, gives the focus back
 * to its button and tells a screen reader its state, and no page needs a script. A submenu lists all that lies below it.
 */
function menuFrom({ site, texts }: Chrome, pathname = ''): string {
	const { navigation, searchHref } = site;
	const lacksSearch = searchHref && !navigation.some(({ href }) => href === searchHref);
	const anchor = (label: string, href: string | undefined): string =>
		textElement(href ? 'a' : 'span', { href, 'aria-current': href === pathname && 'page' }, label);
	const link = ({ href, label, children }: NavigationItem): string =>
		element(
			'li',
			{},
			anchor(label, href) + (children.length > 0 ? element('ul', {}, children.map(link).join('')) : ''),
		);
	const submenu = (item: NavigationItem, index: number): string => {
		const shown = [...(item.href ? [{ ...item, children: [] }] : []), ...item.children];
		const id = `gb-menu-${index + 1}`;
		// A popover inside another gives no focus back, so in the phone's menu a second button opens this as a modal dialog.
		const buttons = [{}, { commandfor: id, command: 'show-modal' }].map((it) =>
			button({ popovertarget: id, ...it }, item.label),
		);
		const inner =
			element('ul', {}, shown.map(link).join('')) + button({ commandfor: id, command: 'close' }, texts.Close);
		const dialog = element('dialog', { id, popover: 'auto', closedby: 'any', 'aria-label': item.label }, inner);
		return element('li', {}, buttons.join('') + dialog);
	};
	const list = navigation.map((item, index) => (item.children.length > 0 ? submenu(item, index) : link(item))).join('');
	const menu =
		button({ popovertarget: 'gb-menu' }, texts.Menu) + element('ul', { id: 'gb-menu', popover: 'auto' }, list);
	const html = (list && menu) + (lacksSearch ? anchor(texts.Search, searchHref) : '');
	return html && element('nav', { class: 'gb-menu', 'aria-label': texts.Menu }, html);
}
