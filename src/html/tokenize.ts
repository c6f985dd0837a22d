/** Finds tags and comments in a string of HTML, for `Tag` and for the filters that WordPress defines on strings. */
import { oncePer, wordSet } from '../values/collections.ts';

/** These hold text, in which `<` starts no tag. */
export const RAW_TEXT_TAGS = wordSet('script style textarea title iframe xmp noembed noframes plaintext');
/** Of those, WordPress's filters pass over only these. */
const CODE_TAGS = wordSet('script style');
const RAW_TEXT_ENDS = new Map([...RAW_TEXT_TAGS].map((name) => [name, new RegExp(`</${name}`, 'gi')]));
const TAG_NAME = /\/?[a-z][^\s/>]*/iy;
const MARKUP_START = /<[a-z/!?]/gi;
const [SPACE, BANG, QUOTE, APOSTROPHE, EQUALS, CLOSE] = [32, 33, 34, 39, 61, 62] as const;

/** After a tag's name, attributes that hold nothing which readers of HTML disagree on. */
const PLAIN_TAG_END = '(?: [a-z][a-z\\d-]*="[^"]*"){0,30}(?: ?/)?>';

/** A tag, a comment or a declaration. */
export interface Token {
	/** As `tagNameAt` gives it. */
	name: string;
	start: number;
	end: number;
	/** Where to read on: after the code of a script or style, and otherwise at `end`. */
	next: number;
}

export const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

const isNamePart = (code: number): boolean => (code >= 97 && code <= 122) || (code >= 48 && code <= 57);

/** The index after a run of small letters and digits. */
export function endOfPlainName(html: string, from: number): number {
	let end = from;
	while (end < html.length && isNamePart(html.charCodeAt(end))) end++;
	return end;
}

/** The index after a tag's `>`, or -1. A quote counts only where it opens a value. */
export function tagEnd(html: string, from: number): number {
	let state: 'name' | 'equals' | 'unquoted' = 'name';
	for (let index = from; index < html.length; index++) {
		const code = html.charCodeAt(index);
		if (code === CLOSE) return index + 1;
		if (state === 'name') state = code === EQUALS ? 'equals' : state;
		else if (code <= SPACE) state = state === 'equals' ? state : 'name';
		else if (state === 'equals' && (code === QUOTE || code === APOSTROPHE)) {
			index = html.indexOf(code === QUOTE ? '"' : "'", index + 1);
			if (index < 0) return -1;
			state = 'name';
		} else state = 'unquoted';
	}
	return -1;
}

/**
 * The index after the tag or comment that starts at `start`. WordPress's filters end a tag at a `>` in an attribute's
 * value too, and then curl the closing quote, which swallows the text that follows. Here that tag stays whole.
 */
export function endOfMarkup(html: string, start: number): number {
	const code = html.charCodeAt(start + 1);
	const closing = code === BANG && html.startsWith('--', start + 2) ? '-->' : '>';
	const end = isLetter(code) ? tagEnd(html, start) - 1 : html.indexOf(closing, start + 1);
	return end < 0 ? html.length : end + closing.length;
}

/** The name of the tag at `start`, in lower case and with the slash of a closing tag. A comment has none. */
export function tagNameAt(html: string, start: number): string {
	// This runs for every tag, and nearly all names are plain ones, which need no pattern and no change of case.
	const end = isLetter(html.charCodeAt(start + 1)) ? endOfPlainName(html, start + 1) : -1;
	const next = end < 0 ? 0 : html.charCodeAt(end);
	if (next === SPACE || next === CLOSE) return html.slice(start + 1, end);
	TAG_NAME.lastIndex = start + 1;
	return TAG_NAME.test(html) ? html.slice(start + 1, TAG_NAME.lastIndex).toLowerCase() : '';
}

/** Where the text ends that follows the opening tag of one of `rawTags`. After any other tag, that is `from`. */
export function endOfRawText(html: string, name: string, from: number, rawTags = CODE_TAGS): number {
	// The length rules out most tags with no lookup.
	const closing = (name.length > 4 || name === 'xmp') && rawTags.has(name) && RAW_TEXT_ENDS.get(name);
	if (!closing) return from;
	closing.lastIndex = from;
	return closing.exec(html)?.index ?? html.length;
}

/** The first token from an index on. One that is cut short takes the rest of the HTML. */
export function tokenFrom(html: string, from: number): Token | undefined {
	MARKUP_START.lastIndex = from;
	if (!MARKUP_START.test(html)) return undefined;
	const start = MARKUP_START.lastIndex - 2;
	const name = tagNameAt(html, start);
	const end = endOfMarkup(html, start);
	return { name, start, end, next: endOfRawText(html, name, end) };
}

/** A sticky pattern for a run of plainly written tags that have none of these names, and the line breaks between them. */
export function otherTags(names: Iterable<string>): RegExp {
	const opening = `(?!(?:${[...names].join('|')})[ />])[a-z][a-z\\d]*${PLAIN_TAG_END}`;
	return new RegExp(`(?:\\n*<(?:/[a-z\\d]+>|${opening})){1,100}`, 'y');
}

/** Puts what `replace` gives in the place of each token. */
export function replaceTokens(html: string, replace: (token: Token) => string): string {
	let result = '';
	let done = 0;
	for (let token = tokenFrom(html, 0); token; token = tokenFrom(html, done)) {
		result += html.slice(done, token.start) + replace(token);
		done = token.next;
	}
	return result + html.slice(done);
}

const unskippedTags = oncePer((skipped: ReadonlySet<string>) => otherTags([...skipped, ...CODE_TAGS]));

/**
 * Lets `edit` change each run of text between tags, except in scripts, styles and the elements named in `skipped`.
 * As in `wp_html_split`, any `<` starts a tag. Without `seesAll` it may miss a run of only line breaks, which is quicker.
 */
export function editText(
	html: string,
	skipped: ReadonlySet<string>,
	edit: (text: string) => string,
	seesAll = false,
): string {
	const plainTags = unskippedTags(skipped);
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
		plainTags.lastIndex = tag;
		if (!seesAll && open.length === 0 && plainTags.test(html)) {
			at = plainTags.lastIndex;
			continue;
		}
		const name = tagNameAt(html, tag);
		at = endOfRawText(html, name, endOfMarkup(html, tag));
		if (skipped.has(name)) open.push(name);
		else if (open.length > 0 && name === `/${open.at(-1)}`) open.pop();
	}
	return result + html.slice(copied);
}
