import { element } from '../../src/render/html.ts';
import type { Chrome, NavigationItem } from '../publish/types.ts';
import { textElement } from './parts.ts';

/** The site's menu, as seen from the page at `pathname`. A submenu lists all that lies below it. */
export function menuHtml({ site, texts }: Chrome, pathname: string): string {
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
