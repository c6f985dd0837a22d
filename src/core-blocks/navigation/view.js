// One element is the wide menu and the overlay, so it cannot be a `<dialog>`. While it is open, all else is inert.
const MENU = '.wp-block-navigation__responsive-container';
let opener,
	others = [];
const show = (isOpen) => {
	const menu = opener.nextElementSibling;
	menu.classList.toggle('is-menu-open', isOpen);
	for (const it of [menu, document.documentElement]) it.classList.toggle('has-modal-open', isOpen);
	menu.role = isOpen ? 'dialog' : null;
	menu.ariaModal = isOpen || null;
	menu.ariaLabel = isOpen ? menu.dataset.label : null;
	for (let it = menu; isOpen && it !== document.body; it = it.parentNode) {
		others.push(...[...it.parentNode.children].filter((other) => other !== it && !other.inert));
	}
	for (const other of others) other.inert = isOpen;
	if (isOpen) return [...menu.querySelectorAll('a[href],button')].find((it) => it.offsetWidth)?.focus();
	opener.focus({ preventScroll: true });
	opener = null;
	others = [];
};
addEventListener('click', ({ target }) => {
	if (!opener) {
		opener = target.closest(`${MENU}-open`);
		if (opener) show(true);
	} else if (target.closest(`${MENU}-close,.wp-block-navigation-overlay-close,a[href]`)) show(false);
});
addEventListener('keydown', ({ key }) => key === 'Escape' && opener && show(false));
