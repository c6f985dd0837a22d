// Runs a script for each page that the reader sees. Astro's <ClientRouter /> runs a file only once, and then swaps pages
// under it. script.ts writes the script in place of SCRIPT, which gets a `signal` that ends with the page.
let visit;
const leave = () => visit?.abort();
const enter = () => {
	leave();
	const { url } = import.meta;
	// A page in another language, or of a newer build, may bring its own version of this script.
	if ([...document.scripts].some(({ src }) => src !== url && src.startsWith(url.replace(/\w+\.js$/, '')))) return;
	visit = new AbortController();
	SCRIPT(visit.signal);
};
addEventListener('astro:before-swap', leave, true);
addEventListener('astro:after-swap', enter, true);
enter();
