import { classNames, element } from '../../html/write.ts';
import { repeatedClasses } from '../../render/supports/index.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { overlayColors } from '../navigation/colors.ts';
import { contentHtml, linkHtml, MENU_LINK } from '../navigation/item.ts';
import { openingClass, SUBMENU, submenuHead, tabIndexOf } from '../navigation/submenu.ts';
import { defineCoreBlock } from '../shared/index.ts';

export const navigationSubmenu = defineCoreBlock({
	name: 'core/navigation-submenu',
	...MENU_LINK,
	render(scope, link) {
		const inner = scope.render(scope.block.innerBlocks).trim();
		let html = linkHtml(scope, link);
		if (inner) {
			const colors = overlayColors(scope.context, scope.attributes);
			const className = classNames(SUBMENU, colors.class, repeatedClasses(scope));
			const list = wrapperAttributes(scope, { class: className, style: colors.style });
			html = submenuHead(scope, { labelHtml: link.labelHtml, linkHtml: html, contentHtml: contentHtml(scope, link) });
			html += element('ul', { ...list, id: undefined }, inner);
		}
		const className = classNames(
			'wp-block-navigation-item',
			inner && 'has-child',
			openingClass(scope.context),
			link.isCurrent && 'current-menu-item',
			inner.includes('current-menu-item') && 'current-menu-ancestor',
		);
		const item = wrapperAttributes(scope, { class: className });
		return element('li', { ...item, tabindex: tabIndexOf(scope.context, Boolean(inner)) }, html);
	},
});
