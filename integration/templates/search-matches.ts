/**
 * Pagefind's results, less those that lack the reader's words. For a word that no page has, Pagefind takes the longest
 * word that it begins with, as "it" for "Italy", or else searches without it. It runs in the browser.
 */
import { textTest } from './search-words.ts';

export interface Result {
	url: string;
	meta: { title?: string; result?: string };
	content: string;
	/** HTML: escaped text, with the matches in `<mark>`. */
	excerpt: string;
}

export interface Match {
	id: string;
	data(): Promise<Result>;
}

export interface Index {
	search(term: string): Promise<{ results: Match[] }>;
}

/** Each page's text is a request. When so many in a row agree, the rest are taken to be like them. */
const SAMPLE = 30;

async function withWord(index: Index, matches: Match[], word: string, language: string): Promise<Match[]> {
	// In quotation marks, a word finds only itself and its inflections.
	const kept = new Set((await index.search(`"${word}"`)).results.map(({ id }) => id));
	const doubtful = matches.filter(({ id }) => !kept.has(id));
	const hasWord = textTest(word, language);
	while (doubtful.length > 0) {
		const sample = doubtful.splice(0, SAMPLE);
		const pages = await Promise.all(sample.map((it) => it.data()));
		const answers = pages.map(({ meta, content }) => hasWord(`${meta.title ?? ''} ${content}`));
		for (const [at, { id }] of sample.entries()) if (answers[at]) kept.add(id);
		if (!answers.includes(false)) for (const { id } of doubtful) kept.add(id);
		if (new Set(answers).size === 1) break;
	}
	return matches.filter(({ id }) => kept.has(id));
}

/** The pages that have every word of the term, an inflection of it or a word that begins with it, the best first. */
export async function findMatches(index: Index, typed: string, language: string): Promise<Match[]> {
	// A phone types curly quotation marks, and a Japanese keyboard a wide space.
	const term = typed.replace(/[“”„]/g, '"').replace(/\s+/g, ' ').normalize();
	let matches = (await index.search(term)).results;
	if (/^\x22[^\x22]+\x22$/.test(term)) return matches;
	for (const word of new Set(term.replaceAll('"', '').split(' '))) {
		if (matches.length > 0 && /[\p{L}\p{N}]/u.test(word)) matches = await withWord(index, matches, word, language);
	}
	return matches;
}
