import { stripTags } from '../../html/strip-tags.ts';
import { collapseSpace } from '../../html/white-space.ts';

/** Languages that put no spaces between words, for which WordPress counts characters. */
export function countsCharacters(language: string): boolean {
	return /^(?:ja|zh|th)(?![a-z])/i.test(language);
}

/** Where the space before the word after these is, or -1. */
function endOfWords(text: string, count: number): number {
	let end = text ? 0 : -1;
	for (let seen = 1; seen <= count && end >= 0; seen++) end = text.indexOf(' ', end + 1);
	return end;
}

function endOfCharacters(text: string, count: number): number {
	let seen = 0;
	for (const { index } of text.matchAll(/&#?\w{1,32};|./gsu)) if (++seen > count) return index;
	return -1;
}

/** The first words of HTML without its tags, and `more` if there are others, as `wp_trim_words` gives them. */
export function trimWords(html: string, count: number, more: string, language: string): string {
	const spaced = collapseSpace(stripTags(html));
	const text = spaced.slice(spaced.startsWith(' ') ? 1 : 0, spaced.endsWith(' ') ? -1 : undefined);
	const end = (countsCharacters(language) ? endOfCharacters : endOfWords)(text, count);
	return end < 0 ? text : text.slice(0, end) + more;
}
