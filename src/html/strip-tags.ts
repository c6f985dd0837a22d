import { endOfMarkup, endOfRawText, tagNameAt } from './text-runs.ts';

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
