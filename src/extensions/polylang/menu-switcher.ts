import type { SourceMenu, SwitcherOptions } from '../../site/source.ts';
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
