import { element } from '../../html/write.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { linkHtml, linkOf } from '../navigation/item.ts';
import { SUBMENU, submenuIcon } from '../navigation/submenu.ts';
import { wrap } from '../wrapper.ts';

export const navigationLink = defineRenderer({
	name: 'core/navigation-link',
	data: ({ attributes, page }) => linkOf(attributes, page),
	render(scope, link) {
		if (!link) return '';
		// Before there was a submenu block, links held other links.
		const inner = scope.render(scope.block.innerBlocks).trim();
		const submenu =
			inner && (scope.context.showSubmenuIcon ? submenuIcon() : '') + element('ul', { class: SUBMENU }, inner);
		const classes = ['wp-block-navigation-item', inner && 'has-child', link.isCurrent && 'current-menu-item'];
		return wrap(scope, 'li', linkHtml(scope, link) + submenu, ...classes);
	},
});
