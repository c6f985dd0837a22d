// Arrow keys change a closed list's value at each press, so a change by key waits for Enter.
// A choice in the open list sends the page no key, and is followed at once.
// Content can have such a list too, so only a path or a web address is followed.
for (const select of document.querySelectorAll('select[data-links]')) {
	let isStepping = false;
	const follow = () => /^(\/|https?:)/.test(select.value) && location.assign(select.value);
	select.addEventListener('keydown', ({ key }) => {
		if (key === 'Enter') return follow();
		isStepping = true;
		setTimeout(() => {
			isStepping = false;
		}, 100);
	});
	select.addEventListener('change', () => isStepping || follow());
	addEventListener('pageshow', () => {
		select.value = '';
	});
}
