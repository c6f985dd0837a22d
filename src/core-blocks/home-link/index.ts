import type { Attributes } from '../../blocks/block.ts';
import { classNames, element } from '../../html/write.ts';
import { labelHtml } from '../../render/labels.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { homePath } from '../../site/languages.ts';
import { menuColors } from '../navigation/colors.ts';
import { descriptionHtml, type MenuLink } from '../navigation/item.ts';
import { ITEM_CONTENT } from '../navigation/submenu.ts';
import { type BlockPage, defineCoreBlock, flagOf } from '../shared/index.ts';

export function homeLinkOf({ label }: Readonly<Attributes>, page: BlockPage): MenuLink {
	const { site, options } = page;
	const html = typeof label === 'string' && label ? label : labelHtml(options, 'Home');
	return { labelHtml: html, url: site.url(homePath(site.settings)), isCurrent: page.is('front-page'), children: [] };
}

export const homeLink = defineCoreBlock({
	name: 'core/home-link',
	inMenu: 'home',
	data: ({ attributes, page }) => homeLinkOf(attributes, page),
	render(scope, { labelHtml: html, url, isCurrent }) {
		const { textColor, backgroundColor, style } = scope.context;
		const colors = menuColors({ textColor, backgroundColor, style });
		const className = classNames(colors.class, 'wp-block-navigation-item', isCurrent && 'current-menu-item');
		const link = {
			class: `wp-block-home-link__content ${ITEM_CONTENT}`,
			href: url,
			rel: 'home',
			target: flagOf(scope, 'opensInNewTab') && '_blank',
			'aria-current': isCurrent && 'page',
		};
		const item = wrapperAttributes(scope, { class: className, style: colors.style });
		return element('li', item, element('a', link, html + descriptionHtml(scope)));
	},
});
