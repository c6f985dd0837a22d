// Swaps a facade for its frame on a click or a key. Content can write the attribute too, so only an https URL is
// loaded, as the sanitiser allows for any frame.
const load = (event) => {
	const link = event.target.closest('a[data-gutenberg-frame^="https://"]');
	if (!link || hasModifier(event)) return;
	event.preventDefault();
	const frame = document.createElement('iframe');
	const copy = (name, from = name) => link.hasAttribute(from) && frame.setAttribute(name, link.getAttribute(from));
	for (const name of ['id', 'class', 'data-gutenberg-style']) copy(name);
	// A content security policy refuses the attribute, and allows this.
	if (link.style[0]) frame.style.cssText = link.style.cssText;
	frame.title = link.querySelector('.gutenberg-embed__title')?.textContent ?? link.textContent;
	frame.allow = 'autoplay; clipboard-write; encrypted-media; fullscreen; picture-in-picture';
	// YouTube refuses to play without a referrer.
	frame.referrerPolicy = 'strict-origin-when-cross-origin';
	for (const name of ['allow', 'sandbox', 'referrerpolicy']) copy(name, `data-frame-${name}`);
	// Twitch plays only on the host that its URL names.
	frame.src = link.dataset.gutenbergFrame.replace(/(twitch\.tv.*[?&]parent=)[^&]*/, `$1${location.hostname}`);
	link.replaceWith(frame);
	frame.focus();
};
on('click', load);
on('keydown', (event) => event.key === ' ' && load(event));
