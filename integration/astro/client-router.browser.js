// Goes into the script of Astro's <ClientRouter />, and mends what its swap of pages does to ours.

// A theme's scripts, and those in content, expect to run once as a page loads, and nothing undoes them.
// Astro's own scripts are modules, but for those that start its islands.
const THEME_SCRIPTS = 'script[src*="/_gutenberg/theme/"],script[src*="/_gutenberg/site/"]';
const CONTENT_SCRIPTS = '.wp-block-post-content script:is(:not([type]),[type$=script]):not([data-astro-rerun])';
const needsLoad = (page) =>
	page.querySelector(THEME_SCRIPTS) ||
	[...page.querySelectorAll(CONTENT_SCRIPTS)].some(({ text }) => !/\bAstro\b|\bastro[:-]|_\$HY/.test(text));

// The router waits only for the stylesheets of the head. Ours in the body would come after the swap, also those that the
// last page had, so content would show unstyled and the way back would scroll to the wrong place.
const BODY_SHEETS = 'body link[rel=stylesheet][href*="/_gutenberg/"]';
const preload = (sheet) =>
	new Promise((done) => {
		const link = { rel: 'preload', as: 'style', href: sheet.getAttribute('href'), onload: done, onerror: done };
		document.head.append(Object.assign(document.createElement('link'), link));
	});

document.addEventListener('astro:before-preparation', (event) => {
	// The browser would ask for the address again, without what the form posted.
	const mustLoad = (page) => !event.formData && needsLoad(page);
	if (mustLoad(document)) return event.preventDefault();
	const { loader } = event;
	event.loader = async () => {
		await loader();
		if (event.defaultPrevented || event.signal.aborted) return;
		if (mustLoad(event.newDocument)) return event.preventDefault();
		await Promise.all([...event.newDocument.querySelectorAll(BODY_SHEETS)].map(preload));
	};
});

// The router keeps the stylesheets that both pages have, and adds the others after them. So a block's would come to
// override the theme's.
const sheetsOf = ({ head }) => [...head.querySelectorAll(':scope>:is(style,link[rel=stylesheet])')];
const nameOf = (sheet) => sheet.getAttribute('href') ?? sheet.dataset.viteDevId ?? sheet.textContent;
let order = [];

document.addEventListener('astro:before-swap', ({ newDocument }) => {
	order = sheetsOf(newDocument).map(nameOf);
});
document.addEventListener('astro:after-swap', () => {
	const sheets = new Map(sheetsOf(document).map((sheet) => [nameOf(sheet), sheet]));
	let next;
	// From the last, so that the new ones move. A link that moves is loaded again.
	for (const name of new Set(order.reverse())) {
		const sheet = sheets.get(name);
		if (!sheet) continue;
		if (next?.compareDocumentPosition(sheet) & Node.DOCUMENT_POSITION_FOLLOWING) next.before(sheet);
		next = sheet;
	}
});
