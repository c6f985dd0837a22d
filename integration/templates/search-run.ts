/** What the two search pages share: Pagefind's start, and telling the reader how the search goes. It runs in the browser. */
import { findMatches, type Index, type Match, type Result } from './search-matches.ts';

// src/render/script.ts gives these to each script.
declare const signal: AbortSignal;
declare const onLeave: (undo: () => void) => void;

interface Pagefind extends Index {
	options(options: { baseUrl: string }): Promise<void>;
	destroy(): Promise<void>;
	/** Since version 1.5. */
	createInstance?(options: { baseUrl: string }): Pagefind;
}

/** Before version 1.5, Pagefind waits for ever on a file that did not come. */
const PATIENCE = 20_000;
/** A screen reader tells of a change in a status only once it has seen that element. */
const FIRST_WORD = 100;

/** That is where WordPress's search form puts it. */
export const searchTerm = (): string => new URLSearchParams(location.search).get('s')?.trim() ?? '';

/** Pagefind keeps the language of the page that first used it, so each page starts its own. */
async function openIndex(folder: string): Promise<Index> {
	// This script may come from the host of `build.assetsPrefix`, to which a path would lead.
	const file = new URL(`${folder}pagefind.js`, location.href).href;
	// A browser remembers a failed import for as long as a router keeps its document.
	const module: Pagefind = await import(file).catch(() => import(`${file}?${Date.now()}`));
	signal.throwIfAborted();
	const options = { baseUrl: '/' };
	const pagefind = module.createInstance?.(options) ?? module;
	onLeave(() => pagefind.destroy());
	if (pagefind === module) await module.options(options);
	return pagefind;
}

export async function search(folder: string, term: string): Promise<Match[]> {
	const matches = await findMatches(await openIndex(folder), term, document.documentElement.lang);
	// To Pagefind, a part of the index that did not come has no results. The build puts this file among those parts.
	if (matches.length === 0 && !(await fetch(`${folder}index/probe.pf_index`, { cache: 'no-store', signal })).ok)
		throw new Error('The search index could not be read.');
	signal.throwIfAborted();
	return matches;
}

/** Does a step of the search, and says so meanwhile and if it fails. The step gives the words for its end. */
export async function withStatus(
	{ searching = '', failed = '' }: DOMStringMap,
	say: (words: string, isDone?: boolean) => void,
	step: () => Promise<string>,
): Promise<void> {
	const timers = [setTimeout(say, FIRST_WORD, searching), setTimeout(say, PATIENCE, failed)];
	const stop = (): void => timers.forEach(clearTimeout);
	onLeave(stop);
	try {
		say(await step(), true);
	} catch (error) {
		if (!signal.aborted) console.error(error);
		say(failed);
	}
	stop();
}

/** On the way back, a router scrolls before the results are there. */
export function restoreScroll(): void {
	if (!signal.aborted && scrollY === 0 && history.state?.scrollY) scrollTo(0, history.state.scrollY);
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
	tag: Tag,
	properties: Partial<HTMLElementTagNameMap[Tag]>,
	...children: (Node | string)[]
): HTMLElement {
	const element = Object.assign(document.createElement(tag), properties);
	element.append(...children);
	return element;
}

export const linkOf = ({ url, meta }: Result): HTMLElement => create('a', { href: url }, meta.title || url);

/** Not every version of Pagefind escapes a record's text, so only its marks become elements. */
export const excerptOf = ({ excerpt }: Result): (Node | string)[] =>
	excerpt.split(/<\/?mark>/).map((piece, index) => {
		const text = piece.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
		return index % 2 === 1 ? create('mark', {}, text) : text;
	});
