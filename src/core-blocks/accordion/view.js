// The browser itself unhides a panel for a link or a search in the page, and this brings the rest in step.
const ITEM = '.wp-block-accordion-item';
const set = (item, isOpen) => {
	const toggle = item.querySelector('[aria-controls]');
	const group = item.closest('.wp-block-accordion');
	if (isOpen && group.matches('[data-autoclose]')) {
		for (const other of group.querySelectorAll(':scope>.is-open')) set(other, false);
	}
	item.classList.toggle('is-open', isOpen);
	toggle.ariaExpanded = isOpen;
	document.getElementById(toggle.getAttribute('aria-controls')).hidden = !isOpen && 'until-found';
};
const reveal = (node) => {
	for (let item = node?.closest(ITEM); item; item = item.parentNode.closest(ITEM)) set(item, true);
};
on('click', ({ target }) => {
	const toggle = target.closest('.wp-block-accordion-heading__toggle');
	if (toggle) set(toggle.closest(ITEM), toggle.ariaExpanded !== 'true');
});
on('beforematch', ({ target }) => reveal(target));
onAnchor(reveal);
