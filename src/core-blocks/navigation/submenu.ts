import { decodeHTML } from 'entities';
import type { BlockContext } from '../../blocks/block.ts';
import { stripTags } from '../../html/strip-tags.ts';
import { classNames, element } from '../../html/write.ts';
import { label } from '../../render/labels.ts';
import { scriptLoader } from '../../render/script.ts';
import type { BlockScope } from '../shared/index.ts';
import { CHEVRON } from './icons.ts';

export const useSubmenus = scriptLoader('submenu', new URL('./submenu.view.js', import.meta.url));

export const ITEM_CONTENT = 'wp-block-navigation-item__content';
export const SUBMENU = 'wp-block-navigation__submenu-container';
const ICON = 'wp-block-navigation__submenu-icon';
export const TOGGLE = 'wp-block-navigation-submenu__toggle';

function visibilityOf({ openSubmenusOnClick, submenuVisibility }: BlockContext): unknown {
	if (openSubmenusOnClick === undefined || openSubmenusOnClick === null) return submenuVisibility ?? 'hover';
	return openSubmenusOnClick ? 'click' : 'hover';
}

/** The class that tells the stylesheet how an item's submenu opens. */
export function openingClass(context: BlockContext): string | undefined {
	const visibility = visibilityOf(context);
	if (visibility === 'click') return 'open-on-click';
	if (visibility === 'always') return 'open-always';
	return visibility === 'hover' && context.showSubmenuIcon ? 'open-on-hover-click' : undefined;
}

/** An item with a submenu takes the focus from a click on its padding, which would otherwise close the submenu. */
export function tabIndexOf(context: BlockContext, hasSubmenu: boolean): number | undefined {
	return hasSubmenu && (visibilityOf(context) === 'click' || context.showSubmenuIcon) ? -1 : undefined;
}

export function submenuIcon(className?: string): string {
	return element('span', { class: classNames(className, ICON) }, CHEVRON);
}

interface SubmenuHead {
	labelHtml: string;
	/** The item as a link, and what is inside that link. */
	linkHtml: string;
	contentHtml: string;
	iconClass?: string;
}

/** What stands before a submenu: a button in place of the link, or the link and perhaps a toggle. */
export function submenuHead({ page, context }: BlockScope, head: SubmenuHead): string {
	const opensOnClick = visibilityOf(context) === 'click';
	if (!opensOnClick && !context.showSubmenuIcon) return head.linkHtml;
	useSubmenus(page);
	const name = label(page.options, '%s submenu', decodeHTML(stripTags(head.labelHtml)));
	const toggle = (className: string, html: string): string => {
		const attributes = { type: 'button', 'aria-label': name, 'aria-expanded': 'false' };
		return element('button', { class: `${className} ${TOGGLE}`, ...attributes }, html);
	};
	if (opensOnClick) return toggle(ITEM_CONTENT, head.contentHtml) + submenuIcon(head.iconClass);
	return head.linkHtml + toggle(ICON, CHEVRON);
}
