import type { HtmlElement } from '../../html/html-element.ts';
import { plainText } from '../../html/strip-tags.ts';
import type { SwitcherOptions } from '../../site/language-model.ts';
import type { LanguageRules } from '../../site/multilingual/live-rules.ts';
import type { SourceMenu } from '../../site/source.ts';
import { asObject, type JsonObject } from '../../values/json.ts';
import { isOn } from '../../values/php.ts';

/** A menu item, the widget and the blocks have the same settings. */
export function switcherOptions(settings: JsonObject): SwitcherOptions {
	const showsFlags = isOn(settings.show_flags);
	return {
		hidesCurrent: isOn(settings.hide_current),
		hidesUntranslated: isOn(settings.hide_if_no_translation),
		leadsHome: isOn(settings.force_home),
		showsFlags,
		hidesNames: showsFlags && !isOn(settings.show_names ?? true),
		isDropdown: isOn(settings.dropdown),
	};
}

export function withSwitchers(menus: readonly SourceMenu[] = []): SourceMenu[] {
	return menus.map((menu) => ({
		...menu,
		items: menu.items.map((item) =>
			item.url === '#pll_switcher' ? { ...item, switcher: switcherOptions(asObject(item.meta?._pll_menu_item)) } : item,
		),
	}));
}

const IN_MENU = 'wp-block-polylang-navigation-language-switcher';

/** The settings that a finished switcher shows. Where its links lead does not show. */
function shownSettings(elements: readonly HtmlElement[], isDropdown: boolean): JsonObject {
	const all = elements.flatMap((it) => [it, ...it.descendants]);
	return {
		dropdown: isDropdown,
		show_flags: all.some(({ tag }) => tag === 'img'),
		show_names: elements.some((it) => plainText(it.outerHtml) !== ''),
		hide_current: !all.some(({ classes }) => classes.includes('current-lang')),
	};
}

/** A block in a menu gives a list item for each language, or one with a submenu. */
export const switcherOf: LanguageRules['switcherOf'] = (element) => {
	const { classes, descendants, parent } = element;
	if ([element, ...element.children].some((it) => it.classes.includes('wp-block-polylang-language-switcher'))) {
		const isDropdown = descendants.some(({ tag }) => tag === 'select');
		return { name: 'polylang/language-switcher', attributes: shownSettings([element], isDropdown) };
	}
	if (!classes.includes(IN_MENU)) return undefined;
	const isDropdown = classes.includes('has-child');
	if (!isDropdown && !classes.includes('lang-item-first')) return null;
	const items = isDropdown
		? [element]
		: parent?.children.filter((it) => it.classes.includes(IN_MENU) && !it.classes.includes('has-child'));
	return { name: 'polylang/navigation-language-switcher', attributes: shownSettings(items ?? [], isDropdown) };
};
