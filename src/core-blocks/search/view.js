// Behind a lone button, the field unfolds when it or the button is used. The button first unfolds it, and then submits.
const FORM = '.wp-block-search__button-only';
const FOLDED = 'wp-block-search__searchfield-hidden';
on('click', (event) => {
	const form = event.target.closest(`.${FOLDED} button`)?.closest(FORM);
	if (!form) return;
	event.preventDefault();
	form.querySelector('input').focus();
});
const update = ({ target }) => {
	for (const form of document.querySelectorAll(FORM)) {
		if (target.matches('input') || !form.contains(target)) form.classList.toggle(FOLDED, !form.contains(target));
	}
};
on('focusin', update);
on('pointerdown', update);
on('keydown', ({ key, target }) => {
	const form = key === 'Escape' && target.closest(FORM);
	if (!form) return;
	form.classList.add(FOLDED);
	form.querySelector('button').focus();
});
