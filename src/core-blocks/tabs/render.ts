import { isIncluded } from '../../references/index.ts';
import type { BlockPage } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { compactScript } from '../../render/script.ts';
import { isHidden } from '../../render/supports/index.ts';
import { numberOf, textOf } from '../saved-attributes.ts';
import { TABS_CONTEXT, type Tabs } from './context.ts';

const SCRIPT = compactScript(`const TAB = '.wp-block-tab-list [aria-controls]';
const byId = (id) => document.getElementById(id);
const tabsAt = (tab) => [...tab.parentNode.querySelectorAll(TAB)];
const select = (chosen) => {
	for (const tab of chosen ? tabsAt(chosen) : []) {
		const isOn = tab === chosen;
		tab.ariaSelected = isOn;
		tab.tabIndex = isOn - 1;
		byId(tab.getAttribute('aria-controls')).hidden = !isOn;
	}
};
const follow = () => {
	const target = document.querySelector('.wp-block-tabs :target');
	for (let it = target; it; it = it.parentElement) select(byId('tab__' + it.id));
	target?.scrollIntoView();
};
addEventListener('click', ({ target }) => select(target.closest(TAB)));
addEventListener('keydown', (event) => {
	const tab = event.target;
	if (!tab.matches(TAB)) return;
	const tabs = tabsAt(tab);
	const at = tabs.indexOf(tab);
	const step = document.dir === 'rtl' ? -1 : 1;
	const to = { ArrowLeft: at - step, ArrowRight: at + step, Home: 0, End: -1 }[event.key];
	if (to === undefined) return;
	event.preventDefault();
	const next = tabs.at(to % tabs.length);
	select(next);
	next.focus();
});
addEventListener('hashchange', follow);
addEventListener('load', follow);
`);

const CSS = '@media (scripting:none){.wp-block-tabs .wp-block-tab-panel[hidden]{display:block!important}}';

export function useTabs(page: BlockPage): void {
	page.assets.useScript('tabs', SCRIPT);
	page.styles.useSheet('tabs-without-script', CSS);
}

export const tabs = defineRenderer({
	name: 'core/tabs',
	isStatic: true,
	render(scope) {
		const { page, block } = scope;
		const id = textOf(scope, 'anchor') || `tabs_${page.count('tabs')}`;
		const children = block.innerBlocks.find(({ name }) => name === 'core/tab-panels')?.innerBlocks ?? [];
		const panels = children.filter(({ name }) => name === 'core/tab-panel');
		const ids = panels.map((panel, index) => {
			if (isHidden(panel) || !isIncluded(panel, page)) return undefined;
			return String(panel.attributes.anchor || `${id}-tab-${index}`);
		});
		const wanted = numberOf(scope, 'activeTabIndex') ?? 0;
		const context: Tabs = { ids, panels, active: ids[wanted] ? wanted : ids.findIndex(Boolean) };
		useTabs(page);
		return scope.content({ [TABS_CONTEXT]: context });
	},
});
