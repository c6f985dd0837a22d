import { tagEnd } from './tag.ts';

const RAW_TEXT_ENDS: Readonly<Record<string, RegExp>> = { script: /<\/script/gi, style: /<\/style/gi };
const TAG_NAME = /\/?[a-z][a-z\d-]*/iy;

/**
 * The index after the tag or comment that starts at `start`. WordPress's filters end a tag at a `>` in an attribute's
 * value too, and then curl the closing quote, which swallows the text that follows. Here that tag stays whole.
 */
export function endOfMarkup(html: string, start: number): number {
	const isComment = html[start + 1] === '!' && html.startsWith('!--', start + 1);
	const end = isComment ? html.indexOf('-->', start + 2) : html.indexOf('>', start);
	if (end < 0) return html.length;
	if (isComment) return end + 3;
	if (!mayBeInValue(html, start, end) || !tagNameAt(html, start)) return end + 1;
	const whole = tagEnd(html, start);
	return whole < 0 ? html.length : whole;
}

function mayBeInValue(html: string, start: number, end: number): boolean {
	for (let index = end - 1; index > start; index--) {
		const character = html[index];
		if ((character === '"' || character === "'") && html[index - 1] === '=') return true;
		if (character === '"') return false;
	}
	return false;
}

/** The name of the tag at `start`, in lower case and with the slash of a closing tag. A comment has none. */
export function tagNameAt(html: string, start: number): string {
	TAG_NAME.lastIndex = start + 1;
	return TAG_NAME.test(html) ? html.slice(start + 1, TAG_NAME.lastIndex).toLowerCase() : '';
}

/** Where the code of a script or style that starts at `from` ends. Other elements have none, and give `from`. */
export function endOfRawText(html: string, name: string, from: number): number {
	const closing = name === 'script' || name === 'style' ? RAW_TEXT_ENDS[name] : undefined;
	if (!closing) return from;
	closing.lastIndex = from;
	return closing.exec(html)?.index ?? html.length;
}

/** Lets `edit` change each run of text between tags, except in scripts, styles and the elements named in `skipped`. */
export function editText(html: string, skipped: ReadonlySet<string>, edit: (text: string) => string): string {
	const open: string[] = [];
	let result = '';
	let copied = 0;
	for (let at = 0; at < html.length; ) {
		const found = html.indexOf('<', at);
		const tag = found < 0 ? html.length : found;
		if (tag > at && open.length === 0) {
			const text = html.slice(at, tag);
			const edited = edit(text);
			if (edited !== text) {
				result += html.slice(copied, at) + edited;
				copied = tag;
			}
		}
		if (found < 0) break;
		// Half of all tags are closing ones, which matter only inside a skipped element.
		const name = open.length === 0 && html[tag + 1] === '/' ? '' : tagNameAt(html, tag);
		at = endOfRawText(html, name, endOfMarkup(html, tag));
		if (skipped.has(name)) open.push(name);
		else if (open.length > 0 && name === `/${open.at(-1)}`) open.pop();
	}
	return result + html.slice(copied);
}
