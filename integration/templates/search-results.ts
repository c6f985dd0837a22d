/** The script of the built-in search page. It fills the places of search.ts. */
import type { Match, Result } from './search-matches.ts';
import { create, excerptOf, linkOf, restoreScroll, search, searchTerm, withStatus } from './search-run.ts';

const AT_A_TIME = 10;

const resultElement = (result: Result): HTMLElement =>
	create('article', {}, create('div', {}, create('h2', {}, linkOf(result)), create('p', {}, ...excerptOf(result))));

async function showResults(root: HTMLElement): Promise<void> {
	const term = searchTerm();
	const input = root.querySelector('input');
	const status = root.querySelector('[role=status]');
	const list = root.querySelector('.gb-list');
	const more = root.querySelector<HTMLButtonElement>('button[type=button]');
	if (!term || !input || !status || !list || !more) return;
	input.value = term;
	let matches: Match[] | undefined;
	const say = (words: string): void => {
		status.textContent = words;
	};
	const showMore = (): Promise<void> =>
		withStatus(root.dataset, say, async () => {
			matches ??= await search(root.dataset.pagefind ?? '', term);
			const { length } = list.children;
			const next = await Promise.all(matches.slice(length, length + AT_A_TIME).map((it) => it.data()));
			// A second click may have asked for the same ones.
			if (list.children.length === length) list.append(...next.map(resultElement));
			more.hidden = list.children.length === matches.length;
			if (length > 0) list.children[length]?.querySelector('a')?.focus();
			return root.dataset.status?.replace('%1$s', String(matches.length)) ?? '';
		});
	more.onclick = showMore;
	await showMore();
	restoreScroll();
}

const form = document.querySelector<HTMLElement>('.gb-search');
if (form) void showResults(form);
