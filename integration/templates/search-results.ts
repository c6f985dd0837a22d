// The search page loads this file as it is compiled, so it can import nothing.

export interface Result {
	url: string;
	meta: { title?: string; result?: string };
	/** HTML: escaped text, with the matches in `<mark>`. */
	excerpt: string;
}

export interface Pagefind {
	options(options: { baseUrl: string }): Promise<void>;
	search(term: string): Promise<{ results: { data(): Promise<Result> }[] }>;
}

const AT_A_TIME = 10;

/** Shows the results for the `s` in the page's URL, which is where WordPress's search form puts the term. */
async function showResults(root: HTMLElement): Promise<void> {
	const term = new URLSearchParams(location.search).get('s')?.trim();
	const input = root.querySelector('input');
	const status = root.querySelector('[role=status]');
	const list = root.querySelector('.gb-list');
	const more = root.querySelector<HTMLButtonElement>('button[type=button]');
	if (!term || !input || !status || !list || !more) return;
	input.value = term;
	const pagefind: Pagefind = await import(root.dataset.pagefind ?? '');
	await pagefind.options({ baseUrl: '/' });
	const { results } = await pagefind.search(term);
	status.textContent = root.dataset.status?.replace('%1$s', String(results.length)) ?? '';
	const showMore = async (): Promise<HTMLElement[]> => {
		const next = results.splice(0, AT_A_TIME);
		const items = (await Promise.all(next.map((result) => result.data()))).map(resultElement);
		list.append(...items);
		more.hidden = results.length === 0;
		return items;
	};
	more.onclick = async () => (await showMore())[0]?.querySelector('a')?.focus();
	await showMore();
}

function resultElement({ url, meta, excerpt }: Result): HTMLElement {
	const create = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, ...children: (Node | string)[]) => {
		const element = document.createElement(tag);
		element.append(...children);
		return element;
	};
	const link = Object.assign(create('a', meta.title || url), { href: url });
	// Not every version of Pagefind escapes a record's text, so only its marks become elements.
	const pieces = excerpt.split(/<\/?mark>/).map((piece, index) => {
		const text = piece.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
		return index % 2 === 1 ? create('mark', text) : text;
	});
	return create('article', create('div', create('h2', link), create('p', ...pieces)));
}

const search = document.querySelector<HTMLElement>('.gb-search');
if (search) await showResults(search);
