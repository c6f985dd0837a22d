// Arrow keys change a closed list's value at each press, so a change by key waits for Enter.
// A choice in the open list sends the page no key, and is followed at once.
let steppedAt = -Infinity;
const LIST = 'select[data-links]';
const follow = (select) => {
	// Content can have such a list too, so only a path or a web address is followed.
	if (!/^(\/|https?:)/.test(select.value)) return;
	// A router takes a click on a link, and knows nothing of `location.assign`.
	const link = Object.assign(document.createElement('a'), { href: select.value });
	select.after(link);
	link.click();
	link.remove();
};
on('keydown', (event) => {
	if (!event.target.matches(LIST)) return;
	if (event.key !== 'Enter') steppedAt = performance.now();
	else if (!hasModifier(event)) follow(event.target);
});
on('change', ({ target }) => target.matches(LIST) && performance.now() - steppedAt > 100 && follow(target));
// The way back would show the choice that led away, which could then not be made again.
const reset = () => {
	for (const select of document.querySelectorAll(LIST)) select.value = select.querySelector('[selected]')?.value ?? '';
};
on('pageshow', reset, { target: window });
reset();
