import { attributeToHtml, element } from '../../src/html/write.ts';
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

/** A submenu lists all that lies below it. */
function menuFrom({ site, texts }: Chrome, pathname = ''): string {
	const { navigation, searchHref } = site;
	const lacksSearch = searchHref && !navigation.some(({ href }) => href === searchHref);
	const items = lacksSearch ? [...navigation, { label: texts.Search, href: searchHref, children: [] }] : navigation;
	const link = ({ href, label }: NavigationItem): string =>
		element('li', {}, textElement('a', { href, 'aria-current': href === pathname && 'page' }, label));
	const links = (item: NavigationItem): string => (item.href ? link(item) : '') + item.children.map(links).join('');
	const submenu = (item: NavigationItem): string =>
		element('details', { name: 'gb-menu' }, textElement('summary', {}, item.label) + element('ul', {}, links(item)));
	const list = items.map((item) => (item.children.length > 0 ? element('li', {}, submenu(item)) : link(item))).join('');
	return list && element('nav', { class: 'gb-menu', 'aria-label': texts.Menu }, element('ul', {}, list));
}
