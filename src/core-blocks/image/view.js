// The dialog is made on first use. The browser keeps the focus in it, closes it on Escape and gives the focus back.
// lightbox.ts writes the translated names of the dialog and its buttons in place of LABELS.
addEventListener('click', (event) => {
	const item = event.target.closest('.wp-lightbox-container :is(img,.lightbox-trigger)')?.closest('figure');
	if (!item || event.ctrlKey || event.metaKey) return;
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
	box.onkeydown = ({ key }) => move({ ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0);
	box.onclose = () => box.remove();
	move(0);
	box.showModal();
});
