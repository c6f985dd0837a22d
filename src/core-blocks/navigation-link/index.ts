import { element } from '../../html/write.ts';
import { linkHtml, linkOf } from '../navigation/item.ts';
import { SUBMENU, submenuIcon } from '../navigation/submenu.ts';
import { defineCoreBlock, wrap } from '../shared/index.ts';

export const navigationLink = defineCoreBlock({
	name: 'core/navigation-link',
	bindable: ['url'],
	inMenu: 'link',
	recover: { isLoop: true },
	data: ({ attributes, page }) => linkOf(attributes, page),
	render(scope, link) {
		// Before there was a submenu block, links held other links.
		const inner = scope.render(scope.block.innerBlocks).trim();
		const submenu =
			inner && (scope.context.showSubmenuIcon ? submenuIcon() : '') + element('ul', { class: SUBMENU }, inner);
		const classes = ['wp-block-navigation-item', inner && 'has-child', link.isCurrent && 'current-menu-item'];
		return wrap(scope, 'li', linkHtml(scope, link) + submenu, ...classes);
	},
});
