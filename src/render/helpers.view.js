// What every view.js may call with no import. script.ts gives each script those that it calls, so none calls another.

// Listens until the page is left. On <html>, an event comes before it reaches the router, which listens on the document.
export const on = (type, listener, { target = document.documentElement, capture } = {}) =>
	target.addEventListener(type, listener, { capture, signal });

// For what must not outlast the page: a timer, an observer, an open dialog.
export const onLeave = (undo) => signal.addEventListener('abort', undo);

// With such a key, a click or an arrow is meant for the browser.
export const hasModifier = (it) => it.altKey || it.ctrlKey || it.metaKey || it.shiftKey;

// Lets a script uncover the element that the address names, now and after each link to an anchor. A router's links
// cause no `hashchange`, and leave `:target` behind on the way back.
export const onAnchor = (uncover) => {
	const follow = () => {
		let id = location.hash.slice(1);
		try {
			id = decodeURIComponent(id);
		} catch {}
		const target = id && (document.getElementById(id) ?? document.getElementsByName(id)[0]);
		if (!target) return;
		const cover = target.closest('[hidden]');
		uncover(target);
		if (cover) target.scrollIntoView();
	};
	addEventListener('popstate', follow, { signal });
	follow();
};
