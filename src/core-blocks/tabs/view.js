// Switches tabs by click, by arrow keys, and for a link to something in a hidden panel.
const TAB = '.wp-block-tab-list [aria-controls]';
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
on('click', ({ target }) => select(target.closest(TAB)));
on('keydown', (event) => {
	const tab = event.target;
	if (!tab.matches(TAB) || hasModifier(event)) return;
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
onAnchor((target) => {
	for (let it = target; it; it = it.parentElement) select(byId(`tab__${it.id}`));
});
