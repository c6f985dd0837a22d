import { editTags } from '../../html/tag.ts';
import { label } from '../../render/labels.ts';
import { contextOf } from '../shared/finished-html.ts';
import type { BlockPage } from '../shared/index.ts';
import { useOverlay } from './overlay.ts';
import { TOGGLE, useSubmenus } from './submenu.ts';

/** Gives the scripts to menus that WordPress has rendered. */
export function revive(html: string, page: BlockPage): string {
	// WordPress names the overlay, in the site's language, on the `<nav>` around it.
	let name: unknown;
	return editTags(html, (tag) => {
		if (tag.name === 'nav') name = contextOf(tag).ariaLabel;
		if (tag.hasClass('wp-block-navigation__responsive-container')) {
			useOverlay(page);
			tag.set('data-label', typeof name === 'string' && name ? name : label(page.options, 'Menu'));
		} else if (tag.hasClass(TOGGLE)) {
			useSubmenus(page);
			tag.set('aria-expanded', 'false');
		}
	});
}
