// The stylesheet opens a submenu on hover, and beside an expanded toggle. A toggle closes when the reader leaves it.
const TOGGLE = '.wp-block-navigation-submenu__toggle';
const OPEN = `${TOGGLE}[aria-expanded=true]`;
const closeAway = ({ target }) => {
	for (const open of document.querySelectorAll(OPEN)) open.ariaExpanded = open.parentNode.contains(target);
};
addEventListener('click', (event) => {
	closeAway(event);
	const toggle = event.target.closest(TOGGLE);
	if (toggle) toggle.ariaExpanded = !toggle.matches(OPEN);
});
addEventListener('focusin', closeAway);
addEventListener(
	'keydown',
	(event) => {
		const open = event.key === 'Escape' && [...document.querySelectorAll(OPEN)].pop();
		if (!open) return;
		event.stopPropagation();
		open.ariaExpanded = false;
		open.focus();
	},
	true,
);
