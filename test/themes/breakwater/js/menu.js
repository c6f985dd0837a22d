document.getElementById('toggle').addEventListener('click', ({ target }) => {
	const isOpen = document.getElementById('menu').classList.toggle('is-open');
	target.textContent = isOpen ? window.breakwater.close : 'Menu';
});
