// The stylesheet shows a submenu beside an expanded toggle. A toggle is expanded from a click until the focus leaves
// its item, while a mouse is on that item, and in an open overlay.
const TOGGLE = '.wp-block-navigation-submenu__toggle';
const clicked = new Set(),
	hovered = new Set();
const update = () => {
	for (const toggle of document.querySelectorAll(TOGGLE)) {
		const item = toggle.parentNode;
		toggle.ariaExpanded = clicked.has(item) || hovered.has(item) || !!item.closest('.is-menu-open');
	}
};
const watch = (type, handle) =>
	on(
		type,
		(event) => {
			handle(event);
			update();
		},
		{ capture: true },
	);
const closeAway = (place) => {
	for (const item of clicked) if (!item.contains(place)) clicked.delete(item);
};
// A finger enters too, just before its tap, and would undo that.
watch('pointerenter', ({ target, pointerType }) => {
	if (pointerType !== 'touch' && target.matches?.('.open-on-hover-click')) hovered.add(target);
});
watch('pointerleave', ({ target }) => hovered.delete(target));
watch('focusout', ({ relatedTarget }) => closeAway(relatedTarget));
watch('click', ({ target }) => {
	closeAway(target);
	const toggle = target.closest(TOGGLE);
	if (!toggle || toggle.closest('.is-menu-open')) return;
	// Safari gives a button no focus when it is clicked.
	toggle.focus();
	const item = toggle.parentNode;
	if (clicked.delete(item)) hovered.delete(item);
	else clicked.add(item);
});
watch('keydown', (event) => {
	let item = event.key === 'Escape' && event.target;
	while (item && !clicked.delete(item)) item = item.parentNode;
	if (!item) return;
	event.stopPropagation();
	if (!hovered.has(item)) item.querySelector(TOGGLE).focus();
});
// A header with `transition:persist` comes from the last page as it was.
update();
