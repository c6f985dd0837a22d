import { lineOf } from '../src/html/nodes.ts';
import { parseHtml } from '../src/html/parse.ts';

/** What an author writes to ask for something, which is no text for a reader: shortcodes' tags and bare URLs. */
const INSTRUCTIONS = /\[\/?[a-z][^[\]]*\]|https?:\/\/[^\s<>"]+/g;

const textIn = (html: string): string => lineOf(parseHtml(html.replaceAll('<', ' <')));

const wordsIn = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];

function stringsIn(value: unknown): string[] {
	if (typeof value === 'string') return [value];
	return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/** How many of the words in saved markup are in a result, which is HTML or data. Each counts as often as it occurs. */
export function keptWords(markup: string, result: unknown): { kept: number; all: number } {
	const left = new Map<string, number>();
	for (const word of stringsIn(result).map(textIn).flatMap(wordsIn)) left.set(word, (left.get(word) ?? 0) + 1);
	const words = wordsIn(textIn(markup).replace(INSTRUCTIONS, ' '));
	let kept = 0;
	for (const word of words) {
		const count = left.get(word) ?? 0;
		left.set(word, count - 1);
		if (count > 0) kept++;
	}
	return { kept, all: words.length };
}
