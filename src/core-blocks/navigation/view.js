// One element is the wide menu and the overlay, so it cannot be a `<dialog>`. While it is open, all else is inert.
// Unlike in WordPress, following a link closes it, so that an anchor's target shows, and leaving the window does not.
const PART = '.wp-block-navigation__responsive-';
let opener,
	menu,
	others = [];
// What Tab stops at.
const stops = (within) =>
	[...within.querySelectorAll('a[href],button,input,select,textarea,summary,[tabindex]')].filter(
		(it) => it.tabIndex >= 0 && !it.disabled && it.offsetWidth && getComputedStyle(it).visibility === 'visible',
	);
const show = (isOpen) => {
	const dialog = menu.querySelector(`${PART}dialog`);
	menu.classList.toggle('is-menu-open', isOpen);
	for (const it of [menu, document.documentElement]) it.classList.toggle('has-modal-open', isOpen);
	dialog.role = isOpen ? 'dialog' : null;
	dialog.ariaModal = isOpen || null;
	dialog.ariaLabel = isOpen ? menu.dataset.label : null;
	for (const it of menu.querySelectorAll('.wp-block-navigation-submenu__toggle')) it.ariaExpanded = isOpen;
	for (let it = menu; isOpen && it !== document.body; it = it.parentNode) {
		others.push(...[...it.parentNode.children].filter((other) => other !== it && !other.inert));
	}
	for (const other of others) other.inert = isOpen;
	if (isOpen) return (stops(menu.querySelector(`${PART}container-content`))[0] ?? stops(menu)[0] ?? menu).focus();
	opener.focus({ preventScroll: true });
	opener = null;
	others = [];
};
on('click', ({ target }) => {
	if (!opener) {
		opener = target.closest(`${PART}container-open`);
		menu = opener?.nextElementSibling;
		if (menu) show(true);
	} else if (target.closest(`${PART}container-close,.wp-block-navigation-overlay-close,a[href]`)) show(false);
});
on('keydown', (event) => {
	if (opener && event.key === 'Escape') show(false);
	if (!opener || event.key !== 'Tab' || event.ctrlKey || event.altKey || event.metaKey) return;
	const all = stops(menu);
	if (event.shiftKey) all.reverse();
	// A click on the backdrop leaves the focus before the first stop.
	if (event.target !== all.at(-1) && !(event.shiftKey && event.target.contains(all.at(-1)))) return;
	event.preventDefault();
	all[0]?.focus();
});
// A header with `transition:persist` goes on to the next page as it is.
onLeave(() => opener && show(false));
