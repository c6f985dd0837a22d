// A theme's script may read or clear `element.style`, so each element gets its own back. No policy forbids that way.
{
	const restore = () => {
		for (const element of document.querySelectorAll('[data-gutenberg-style]:not([data-gutenberg-styled])')) {
			element.style.cssText = `${element.dataset.gutenbergStyle};${element.style.cssText}`;
			element.dataset.gutenbergStyled = '';
		}
	};
	restore();
	new MutationObserver(restore).observe(document, { childList: true, subtree: true });
}
