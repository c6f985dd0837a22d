// Sizes each marked text to the width of its box, and again when that width changes.
for (const text of document.querySelectorAll('.has-fit-text')) {
	const parent = text.parentElement,
		range = new Range(),
		resize = (size) => text.style.setProperty('font-size', `${size}px`, 'important'),
		padding = (it) => {
			const style = getComputedStyle(it);
			return parseFloat(style.paddingLeft) + parseFloat(style.paddingRight);
		};
	let last;
	range.selectNodeContents(text);
	const observer = new ResizeObserver(() => {
		if (last === parent.clientWidth) return;
		last = parent.clientWidth;
		const inFlex = getComputedStyle(parent).display === 'flex',
			box = inFlex ? parent : text;
		// A binary search for the largest size that neither overflows the box nor widens the parent.
		let low = 1,
			high = 2400;
		while (low < high) {
			const size = (low + high + 1) >> 1;
			resize(size);
			const room = box.clientWidth - padding(text) - (inFlex ? padding(parent) : 0);
			if (range.getBoundingClientRect().width <= room && parent.clientWidth <= last) low = size;
			else high = size - 1;
		}
		resize(low);
	});
	observer.observe(parent);
	onLeave(() => observer.disconnect());
}
