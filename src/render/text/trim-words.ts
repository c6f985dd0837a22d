import { endOfMarkup, endOfRawText, tagNameAt } from './text-runs.ts';

/** Languages that put no spaces between words, for which WordPress counts characters. */
export function countsCharacters(language: string): boolean {
	return /^(?:ja|zh|th)(?![a-z])/i.test(language);
}

/** HTML's text, still escaped, without its scripts and styles. */
export function stripTags(html: string): string {
	const opening = /<[a-z/!?]/gi;
	let text = '';
	let done = 0;
	for (let found = opening.exec(html); found; found = opening.exec(html)) {
		text += html.slice(done, found.index);
		done = endOfRawText(html, tagNameAt(html, found.index), endOfMarkup(html, found.index));
		opening.lastIndex = done;
	}
	return (text + html.slice(done)).replaceAll('<', '&lt;');
}

/** The first words of HTML without its tags, and `more` if there are others, as `wp_trim_words` gives them. */
export function trimWords(html: string, count: number, more: string, language: string): string {
	const byCharacter = countsCharacters(language);
	const text = stripTags(html)
		.replace(/[ \t\r\n]+/g, ' ')
		.replace(/^ | $/g, '');
	let seen = 0;
	for (const { index } of text.matchAll(byCharacter ? /&#?\w{1,32};|./gsu : /(?:^| )[^ ]/g)) {
		if (++seen > count) return text.slice(0, index) + more;
	}
	return text;
}
