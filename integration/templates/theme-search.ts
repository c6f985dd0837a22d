/** The script of a block theme's search page. It fills the places that frames/block-theme/search-page.ts leaves. */
import type { Match, Result } from './search-matches.ts';
import { create, excerptOf, linkOf, restoreScroll, search, searchTerm, withStatus } from './search-run.ts';

const AT_A_TIME = 10;

const slots = (name: string, root: ParentNode = document): HTMLElement[] => [
	...root.querySelectorAll<HTMLElement>(`[data-search="${name}"]`),
];

/** Puts what a `<template>` holds in its place. */
function reveal(name: string): HTMLElement[] {
	return slots(name).flatMap((slot) => {
		const { content } = slot as HTMLTemplateElement;
		const elements = [...content.children] as HTMLElement[];
		slot.replaceWith(content);
		return elements;
	});
}

/** A theme may let its list fill the window, and give each item the content's column. These classes do that for ours. */
const columnIn = (list: HTMLElement): string =>
	list.offsetWidth < document.body.offsetWidth ? '' : 'has-global-padding is-layout-constrained';

/** For one of the user's own pages, which the theme's loop cannot list. */
function plainItem(result: Result, list: HTMLElement): HTMLElement {
	const title = create('h2', { className: 'wp-block-post-title' }, linkOf(result));
	return create('li', { className: `wp-block-post ${columnIn(list)}` }, title, create('p', {}, ...excerptOf(result)));
}

/** An entry's list item, as the build rendered it. */
async function itemOf(result: Result, folder: string, list: HTMLElement): Promise<Node> {
	const response = result.meta.result ? await fetch(`${folder}results/${result.meta.result}.html`) : undefined;
	if (!response?.ok) return plainItem(result, list);
	const template = Object.assign(document.createElement('template'), { innerHTML: await response.text() });
	slots('excerpt', template.content)[0]?.append(...excerptOf(result));
	return template.content;
}

async function showResults({ dataset }: HTMLElement, list: HTMLElement): Promise<void> {
	const { pagefind: folder = '', title = '', status = '' } = dataset;
	const term = searchTerm();
	list.replaceChildren();
	if (!term) return;
	document.title = title.replace('%s', () => term);
	for (const slot of slots('term')) slot.textContent = term;
	for (const input of document.querySelectorAll<HTMLInputElement>('input[name="s"]')) input.value = term;
	// The theme has its own place for the number of results, or none.
	const announcement = create('div', { role: 'status', className: columnIn(list) });
	list.after(announcement);
	const say = (words: string, isDone = false): void => {
		announcement.classList.toggle('screen-reader-text', isDone);
		announcement.replaceChildren(create('p', {}, words));
	};

	let matches: Match[] = [];
	let buttons: HTMLElement[] = [];
	let total = '';
	let used = 0;
	// Each part of an entry is a result of its own.
	const shown = new Set<string>();
	const showMore = async (): Promise<string> => {
		const from = used;
		const to = from + (buttons.length > 0 ? AT_A_TIME : 5 * AT_A_TIME);
		const found = await Promise.all(matches.slice(from, to).map((it) => it.data()));
		const items = await Promise.all(found.map((result) => itemOf(result, folder, list)));
		for (const [at, { meta, url }] of found.entries()) {
			if (!shown.has(meta.result ?? url)) list.append(items[at] as Node);
			shown.add(meta.result ?? url);
		}
		used = Math.max(used, to);
		if (used >= matches.length) for (const button of buttons) button.remove();
		return total;
	};
	const onMore = async (event: Event): Promise<void> => {
		event.preventDefault();
		const { length } = list.children;
		await withStatus(dataset, say, showMore);
		list.children[length]?.querySelector('a')?.focus();
	};
	await withStatus(dataset, say, async () => {
		matches = await search(folder, term);
		total = status.replace('%s', String(matches.length));
		for (const slot of slots('total')) slot.textContent = total;
		if (matches.length === 0) {
			list.remove();
			reveal('no-results');
			document.body.classList.replace('search-results', 'search-no-results');
			return total;
		}
		buttons = reveal('more');
		for (const button of buttons) button.onclick = onMore;
		return showMore();
	});
	restoreScroll();
}

const [anchor] = slots('results');
if (anchor?.parentElement) void showResults(anchor, anchor.parentElement);
