// The theme's search page loads this file as it is compiled, so it can import only types.
import type { Pagefind, Result } from './search-results.ts';

const AT_A_TIME = 10;

const slots = (name: string, root: ParentNode = document): HTMLElement[] => [
	...root.querySelectorAll<HTMLElement>(`[data-search="${name}"]`),
];

/** Puts what a `<template>` holds in its place. */
function reveal(name: string): Element[] {
	return slots(name).flatMap((slot) => {
		const { content } = slot as HTMLTemplateElement;
		const elements = [...content.children];
		slot.replaceWith(content);
		return elements;
	});
}

/** An entry's list item, as the build rendered it. Of Pagefind's excerpt only the text is taken. */
async function itemOf({ meta, excerpt }: Result, folder: string): Promise<DocumentFragment> {
	const response = await fetch(`${folder}results/${meta.result}.html`);
	const template = Object.assign(document.createElement('template'), {
		innerHTML: response.ok ? await response.text() : '',
	});
	const { body } = new DOMParser().parseFromString(excerpt.replace(/<(?!\/?mark>)/g, '&lt;'), 'text/html');
	slots('excerpt', template.content)[0]?.append(...body.childNodes);
	return template.content;
}

async function showResults(anchor: HTMLElement, list: HTMLElement): Promise<void> {
	const { pagefind: folder = '', title = '', status = '' } = anchor.dataset;
	const term = new URLSearchParams(location.search).get('s')?.trim() ?? '';
	list.replaceChildren();
	if (!term) return;
	document.title = title.replace('%s', () => term);
	for (const slot of slots('term')) slot.textContent = term;
	for (const input of document.querySelectorAll<HTMLInputElement>('input[name="s"]')) input.value = term;
	const announcement = Object.assign(document.createElement('p'), { className: 'screen-reader-text', role: 'status' });
	document.body.append(announcement);

	const pagefind: Pagefind = await import(`${folder}pagefind.js`);
	const { results } = await pagefind.search(term);
	for (const it of [announcement, ...slots('total')]) it.textContent = status.replace('%s', String(results.length));
	if (results.length === 0) {
		list.remove();
		reveal('no-results');
		document.body.classList.replace('search-results', 'search-no-results');
		return;
	}
	const buttons = reveal('more') as HTMLElement[];
	// Each part of an entry is a result of its own.
	const shown = new Set<string | undefined>();
	const showMore = async (): Promise<void> => {
		const found = await Promise.all(
			results.splice(0, buttons.length > 0 ? AT_A_TIME : 5 * AT_A_TIME).map((it) => it.data()),
		);
		const unseen = found.filter(({ meta }) => !shown.has(meta.result) && shown.add(meta.result));
		list.append(...(await Promise.all(unseen.map((result) => itemOf(result, folder)))));
		if (results.length === 0) for (const button of buttons) button.remove();
	};
	for (const button of buttons) {
		button.onclick = async (event) => {
			event.preventDefault();
			const { length } = list.children;
			await showMore();
			list.children[length]?.querySelector('a')?.focus();
		};
	}
	await showMore();
}

const [anchor] = slots('results');
if (anchor?.parentElement) await showResults(anchor, anchor.parentElement);
