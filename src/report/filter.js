// The filter of the report's page. html.ts puts this file into the page, and marks the rows and their groups.
const search = document.querySelector('search');
const [field, choice, status] = search.querySelectorAll('input, select, [role=status]');
const groups = document.querySelectorAll('[data-group]');

// A finding is also found by the heading, the code and the fix that it shares with the others of its kind.
const rows = Array.from(document.querySelectorAll('[data-kinds]'), (row) => {
	const shared = row.closest('article')?.querySelectorAll(':scope > header, :scope > .fix') ?? [];
	const text = [row, ...shared].map((it) => it.textContent).join(' ');
	return { row, text: text.toLowerCase(), kinds: row.dataset.kinds.split(' ') };
});

function filter() {
	const words = field.value.toLowerCase().match(/\S+/g) ?? [];
	const kind = choice.value;
	const isFiltered = words.length > 0 || kind !== '';
	let matches = 0;
	for (const { row, text, kinds } of rows) {
		row.hidden = !words.every((word) => text.includes(word)) || (kind !== '' && !kinds.includes(kind));
		if (!row.hidden) matches++;
	}
	for (const group of groups) {
		group.hidden = isFiltered && !group.querySelector('[data-kinds]:not([hidden])');
		// A match must not stay folded away.
		if (group.matches('details')) group.open = words.length > 0;
	}
	if (!isFiltered) status.textContent = '';
	else if (matches === 0) status.textContent = 'Nothing matches this filter.';
	else status.textContent = matches === 1 ? '1 match' : `${matches.toLocaleString('en')} matches`;
}

search.addEventListener('input', filter);
// The list at the top may link to a task that the filter hides.
document.querySelector('ol')?.addEventListener('click', ({ target }) => {
	if (!target.closest('a')) return;
	field.value = '';
	choice.value = '';
	filter();
});
search.hidden = false;
filter();
