import type { Attributes } from '../../blocks/block.ts';
import { classNames, element } from '../../html/write.ts';
import { labelHtml } from '../../render/labels.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { languageOf } from '../../site/languages.ts';
import type { Post, Site } from '../../site/model.ts';
import { groupBy } from '../../values/collections.ts';
import { menuColors, overlayColors } from '../navigation/colors.ts';
import type { MenuLink } from '../navigation/item.ts';
import { ITEM_CONTENT, openingClass, SUBMENU, submenuHead, tabIndexOf } from '../navigation/submenu.ts';
import { type BlockPage, type BlockScope, defineCoreBlock, toNumber } from '../shared/index.ts';

export interface PageLink extends MenuLink {
	id: number;
	children: PageLink[];
}

/** By title within each level. Under a page it asks for one level at a time, since a large site has far more elsewhere. */
function pagesUnder(root: number, site: Site): Post[] {
	// With the language named, the parents are not taken for their translations.
	const language = languageOf(site.settings)?.tag;
	const query = { type: 'page', orderBy: 'title', order: 'asc', language } as const;
	const below = (parents: number[]): Post[] => {
		// Parents that form a ring would lead back to the root.
		const posts = site.query({ ...query, parents }).posts.filter(({ id }) => id !== root);
		return posts.length > 0 ? posts.concat(below(posts.map(({ id }) => id))) : [];
	};
	return root ? below([root]) : site.query(query).posts;
}

/** The site's pages as a tree, by menu order and then by title. A page whose parent is not published is not in it. */
export function pageLinksOf({ parentPageID }: Readonly<Attributes>, page: BlockPage): PageLink[] {
	const { site, options } = page;
	const root = toNumber(parentPageID) ?? 0;
	const sorted = pagesUnder(root, site).toSorted((a, b) => a.menuOrder - b.menuOrder);
	const byParent = groupBy(sorted, ({ parent = 0 }) => [parent]);
	const below = (parent: number): PageLink[] =>
		(byParent.get(parent) ?? []).map(({ id, titleHtml, path }) => ({
			id,
			labelHtml: titleHtml || labelHtml(options, '(no title)'),
			url: site.url(path),
			isCurrent: page.is(`post:${id}`),
			children: below(id),
		}));
	return below(root);
}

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
		return element(
			'li',
			{ class: className, style: colors?.style, tabindex: tabIndexOf(context, children.length > 0) },
			html,
		);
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
		return element('ul', wrapperAttributes(scope, menuColors(scope.context)), items);
	},
});
