// The dialog is made on first use. The browser keeps the focus in it, closes it on Escape and gives the focus back.
// lightbox.ts writes the translated names of the dialog and its buttons in place of LABELS.
// A gallery lays each caption over its picture. Its links stay links, and its words can still be selected.
const isOnPicture = (item, { target, x, y }) =>
	target.closest('.lightbox-trigger') ||
	(!target.closest('a,button') &&
		(target.matches('img') ||
			(getSelection().isCollapsed && document.elementsFromPoint(x, y).includes(item.querySelector('img')))));
on('click', (event) => {
	const item = event.target.closest('.wp-lightbox-container');
	if (!item || hasModifier(event) || !isOnPicture(item, event)) return;
	event.preventDefault();
	const links = [...(item.closest('.wp-block-gallery') ?? item).querySelectorAll('.lightbox-trigger')];
	let at = links.findIndex((it) => item.contains(it));
	const box = document.body.appendChild(document.createElement('dialog'));
	box.className = 'gutenberg-lightbox';
	box.innerHTML = `<img><button>×</button>${links[1] ? '<button value=-1>‹</button><button value=1>›</button>' : ''}`;
	const [img, ...rest] = box.children;
	[box, ...rest].forEach((it, i) => {
		it.ariaLabel = LABELS[i];
	});
	const move = (by) => {
		at += by;
		const link = links.at(at % links.length);
		img.src = link.href;
		img.alt = link.parentNode.querySelector('img').alt;
	};
	box.onclick = ({ target }) => (target.value ? move(+target.value) : box.close());
	box.onkeydown = (press) => hasModifier(press) || move({ ArrowLeft: -1, ArrowRight: 1 }[press.key] ?? 0);
	box.onclose = () => box.remove();
	onLeave(box.onclose);
	move(0);
	// A click on the picture gives the focus to nothing, and the browser returns it to where it was.
	links[at].focus({ preventScroll: true });
	box.showModal();
});
