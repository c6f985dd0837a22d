// Gives elements the handlers that stood in their attributes, before any event can reach them. handlers.ts writes
// their functions in place of HANDLERS, and those of `javascript:` links in place of LINKS.
((handlers, links) => {
	const bind = () => {
		for (const [attribute, [event, handler]] of Object.entries(handlers))
			for (const element of document.querySelectorAll(`[${attribute}]`)) {
				element.removeAttribute(attribute);
				element[event] = handler;
			}
	};
	bind();
	new MutationObserver(bind).observe(document, { childList: true, subtree: true });
	addEventListener('click', (event) => {
		const href = event.target.closest?.('a[href]')?.getAttribute('href');
		if (event.defaultPrevented || !Object.hasOwn(links, href)) return;
		event.preventDefault();
		links[href]();
	});
})(HANDLERS, LINKS);
