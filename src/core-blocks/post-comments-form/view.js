// Moves the form under the comment that is answered, brings the reader back to this page, and remembers who they are.
const FORM = 'form[data-gutenberg-form]:has([name=comment_post_ID])';
const SENT = 'comment-sent';
const STORE = 'gutenberg-commenter';
const DETAILS = ['author', 'email', 'url'];
const byId = (id) => document.getElementById(id);
const fieldOf = (form, name) => form.querySelector(`[name=${name}]`);
/** Undoes the move of the form. */
let putBack;

function reply(form, link) {
	const box = form.closest('#respond') ?? form;
	const below = byId(link.dataset.belowelement);
	const parent = fieldOf(form, 'comment_parent');
	const cancel = byId('cancel-comment-reply-link');
	const title = byId('reply-title')?.firstChild;
	const words = title?.nodeValue;
	const place = new Comment();
	box.before(place);
	if (below && !box.contains(below)) below.after(box);
	if (parent) parent.value = link.dataset.commentid;
	if (cancel) cancel.style.display = '';
	// Under a content security policy, this attribute stands for the saved style.
	cancel?.removeAttribute('data-gutenberg-style');
	if (words && link.dataset.replyto) title.nodeValue = `${link.dataset.replyto} `;
	form.querySelector('textarea')?.focus();
	return () => {
		place.replaceWith(box);
		if (parent) parent.value = 0;
		if (cancel) cancel.style.display = 'none';
		if (words) title.nodeValue = words;
		link.focus({ preventScroll: true });
	};
}

on('click', (event) => {
	const link = event.target.closest('a[data-commentid],#cancel-comment-reply-link');
	const form = link && document.querySelector(FORM);
	if (!form) return;
	event.preventDefault();
	putBack?.();
	putBack = link.dataset.commentid ? reply(form, link) : undefined;
});

/** A browser may refuse all storage. */
function withStorage(use) {
	try {
		use(localStorage);
	} catch {}
}

on('formdata', ({ target: form, formData }) => {
	if (!form.matches(FORM)) return;
	const details = formData.has('wp-comment-cookies-consent') && DETAILS.map((name) => formData.get(name) ?? '');
	withStorage((storage) => (details ? storage.setItem(STORE, JSON.stringify(details)) : storage.removeItem(STORE)));
	const host = form.getAttribute('data-gutenberg-form-host');
	if (!host) return;
	formData.delete('redirect_to');
	// WordPress redirects only to its own host, on any port.
	formData.set(
		host === location.hostname ? 'redirect_to' : 'gutenberg_return',
		`${location.origin}${location.pathname}?${SENT}`,
	);
});

function start() {
	const form = document.querySelector(FORM);
	if (!form) return;
	withStorage((storage) => {
		for (const [index, value] of JSON.parse(storage.getItem(STORE) ?? '[]').entries()) {
			const field = fieldOf(form, DETAILS[index]);
			if (field) field.value ||= value;
			fieldOf(form, 'wp-comment-cookies-consent').checked = true;
		}
	});
	const thanks = form.getAttribute('data-gutenberg-form-thanks');
	if (!thanks || !new URLSearchParams(location.search).has(SENT)) return;
	const notice = document.createElement('p');
	Object.assign(notice, { className: 'comment-awaiting-moderation', role: 'status', tabIndex: -1 });
	notice.textContent = `${thanks} ${form.querySelector('.comment-notes:last-of-type')?.textContent ?? ''}`;
	form.before(notice);
	history.replaceState(history.state, '', location.pathname);
	notice.focus();
}
start();
