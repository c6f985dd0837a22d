import type { AnyBlock } from '../../blocks/block.ts';
import { textOf as asText, toStyle } from '../../css/write.ts';
import { findTag } from '../../html/tag.ts';
import { classNames, element, type HtmlAttributes } from '../../html/write.ts';
import { repeatedClasses } from '../../render/supports/index.ts';
import { statesClass } from '../../render/supports/states.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { at, objectAt } from '../../values/json-path.ts';
import { type BlockScope, defineCoreBlock, flagOf, numberOf, plainTextOf, textOf } from '../shared/index.ts';
import type { StyleAttributes } from '../shared/inner-styles.ts';
import { menuColors } from './colors.ts';
import { deprecated, withPlainTypography } from './deprecated.ts';
import { layoutClasses } from './layout.ts';
import { linksIn, type Menu, menuIdOf, menuOf } from './menu.ts';
import { IN_OVERLAY, withOverlay } from './overlay.ts';
import { revive } from './revive.ts';

function holdsNavigation(blocks: readonly AnyBlock[]): boolean {
	return blocks.some(({ name, innerBlocks }) => name === 'core/navigation' || holdsNavigation(innerBlocks));
}

/**
 * Each run of list items goes in a list. Other blocks, such as a search form, stand between the lists. As in WordPress,
 * one that renders nothing ends a list too, which shows where the menu wraps or is spread out.
 */
function itemsHtml(blocks: readonly AnyBlock[], scope: BlockScope, list: HtmlAttributes): string {
	let html = '';
	let items = '';
	const endList = (): void => {
		html += items && element('ul', list, items);
		items = '';
	};
	for (const block of blocks) {
		const rendered = scope.render([block]);
		const role = rendered && scope.page.registry.get(block.name)?.core?.inMenu;
		if (role === 'wrapped') items += element('li', { class: 'wp-block-navigation-item' }, rendered);
		// A component that stands for a link is taken to give a list item too.
		else if (role === 'link' || role === 'home' || findTag(rendered, 'li')) items += rendered;
		else {
			endList();
			html += rendered;
		}
	}
	endList();
	return html;
}

function ownAttributes(scope: BlockScope, hasOverlay: boolean): StyleAttributes {
	const colors = menuColors({ ...scope.attributes, style: undefined });
	const [fontSize, customFontSize] = [textOf(scope, 'fontSize'), numberOf(scope, 'customFontSize')];
	const decoration = asText(at(scope.attributes.style, 'typography', 'textDecoration'));
	return {
		class: classNames(
			colors.class,
			fontSize && `has-${fontSize}-font-size`,
			hasOverlay && 'is-responsive',
			layoutClasses(scope),
			decoration && `has-text-decoration-${decoration}`,
		),
		style: colors.style + toStyle({ 'font-size': !fontSize && customFontSize ? `${customFontSize}px` : undefined }),
	};
}

/** Numbers the menus that share a name, since each `<nav>` landmark of a page needs its own. */
function uniqueName(name: string, { page }: BlockScope): string | undefined {
	const count = page.count(`navigation:${name}`);
	return (count > 1 ? `${name} ${count}`.trim() : name) || undefined;
}

function reportMissingMenu(scope: BlockScope): Menu {
	const id = String(menuIdOf(scope));
	scope.page.report({
		code: 'missing-menu',
		subject: id,
		message: `A navigation block is empty, because the source has no published menu with the id ${id}.`,
		hint: 'Choose a menu for the block in the editor. An export has menus only if it is of "All content".',
	});
	return { name: '', blocks: [] };
}

function render(scope: BlockScope): string {
	const { name, blocks } = menuOf(scope) ?? reportMissingMenu(scope);
	if (holdsNavigation(blocks)) return '';
	const isInOverlay = Boolean(scope.context[IN_OVERLAY]);
	const hasOverlay = !isInOverlay && (textOf(scope, 'overlayMenu') !== 'never' || flagOf(scope, 'isResponsive'));
	const styled = { ...scope, attributes: withPlainTypography(scope.attributes) };
	const own = ownAttributes(styled, hasOverlay);
	// The list repeats the menu's colours and sizes, so it needs the rules that override them too.
	const states = statesClass(objectAt(styled.attributes, 'style'), scope);
	const listClass = classNames('wp-block-navigation__container', own.class, states, repeatedClasses(scope));
	const list = wrapperAttributes(styled, { ...own, class: listClass });
	const items = itemsHtml(blocks, scope, { ...list, id: undefined, 'aria-label': undefined });
	const label = isInOverlay ? undefined : uniqueName(plainTextOf(scope, 'ariaLabel') || name, scope);
	const attributes = { ...wrapperAttributes(styled, own), 'aria-label': label };
	return element(isInOverlay ? 'div' : 'nav', attributes, hasOverlay ? withOverlay(items, scope) : items);
}

/** Stops the recursion where a menu holds a pattern or a template part that holds the same menu. */
function once(scope: BlockScope, renderMenu: () => string): string {
	const key = `navigation:${menuIdOf(scope)}:${Boolean(scope.context[IN_OVERLAY])}`;
	return scope.page.content.unlessInside(key, renderMenu) ?? '';
}

export const navigation = defineCoreBlock({
	name: 'core/navigation',
	mayAddPages: true,
	deprecated,
	recover: {
		partClass: /^wp-block-navigation__.*container$/,
		isLoop: true,
		revive: { order: 4, byMarker: { 'wp-block-navigation': revive } },
	},
	data(scope) {
		const { name, blocks } = menuOf(scope) ?? { name: '', blocks: [] };
		return { name, links: linksIn(blocks, scope) };
	},
	render: (scope) => once(scope, () => render(scope)),
	children: (scope) => once(scope, () => scope.render((menuOf(scope) ?? reportMissingMenu(scope)).blocks)),
});
