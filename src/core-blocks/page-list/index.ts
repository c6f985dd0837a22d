import { classNames, element } from '../../html/write.ts';
import { wrapperAttributes } from '../../render/supports/index.ts';
import { menuColors, overlayColors } from '../navigation/colors.ts';
import { ITEM_CONTENT, openingClass, SUBMENU, submenuHead } from '../navigation/submenu.ts';
import { type BlockScope, defineCoreBlock } from '../shared/index.ts';
import { type PageLink, pageLinksOf } from './pages.ts';

const holdsCurrent = ({ children }: PageLink): boolean => children.some((it) => it.isCurrent || holdsCurrent(it));

function itemsHtml(scope: BlockScope, links: readonly PageLink[], isInSubmenu: boolean): string {
	const { context, page } = scope;
	const isInMenu = 'showSubmenuIcon' in context;
	const colors = isInSubmenu ? overlayColors(context) : undefined;
	const items = links.map((link) => {
		const { id, labelHtml, url, isCurrent, children } = link;
		const linkClass = classNames('wp-block-pages-list__item__link', isInMenu && ITEM_CONTENT);
		let html = element('a', { class: linkClass, href: url, 'aria-current': isCurrent && 'page' }, labelHtml);
		if (children.length > 0) {
			const head = { labelHtml, linkHtml: html, contentHtml: labelHtml, iconClass: 'wp-block-page-list__submenu-icon' };
			html = submenuHead(scope, head) + element('ul', { class: SUBMENU }, itemsHtml(scope, children, true));
		}
		const className = classNames(
			'wp-block-pages-list__item',
			isCurrent && 'current-menu-item',
			holdsCurrent(link) && 'current-menu-ancestor',
			children.length > 0 && 'has-child',
			isInMenu && 'wp-block-navigation-item',
			isInMenu && openingClass(context),
			colors?.class,
			id === page.site.settings.frontPage && 'menu-item-home',
		);
		return element('li', { class: className, style: colors?.style }, html);
	});
	return items.join('');
}

export const pageList = defineCoreBlock({
	name: 'core/page-list',
	inMenu: 'pages',
	recover: { needsSettings: true },
	data: ({ attributes, page }) => ({ links: pageLinksOf(attributes, page) }),
	render(scope, { links }) {
		const isInSubmenu = Boolean(scope.context['core/isInsideSubmenu']);
		const items = itemsHtml(scope, links, isInSubmenu);
		if (isInSubmenu || !items) return items;
		return element('ul', wrapperAttributes(scope, { ...menuColors(scope.context) }), items);
	},
});
