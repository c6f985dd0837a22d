import { parseJson } from '../../values/json.ts';
import type { Attributes } from '../block.ts';
import { checkValueDepth } from '../limits.ts';

/** One of the comments that mark where a block starts and ends. */
export interface Delimiter {
	kind: 'opener' | 'closer' | 'void';
	name: string;
	/** Undefined if they are not JSON. */
	attributes: Attributes | undefined;
	start: number;
	end: number;
}

const NAME = '[a-z][a-z\\d_-]*';
const HEAD = new RegExp(`<!--\\s+(/)?wp:(${NAME}(?:/${NAME})?)\\s+(?:(\\{)|(/)?-->)`, 'g');

/** Content chooses the names, so a table of them needs a bound. */
const MOST_NAMES = 4096;
const fullNames = new Map<string, string>();

/** All blocks of a type share one string, which makes each later look-up by name quick. */
function fullName(written: string): string {
	let name = fullNames.get(written);
	if (name) return name;
	// V8 interns a string that is used as a key, and it then no longer keeps the whole markup in memory.
	[name = ''] = Object.keys({ [written.includes('/') ? written : `core/${written}`]: true });
	if (fullNames.size < MOST_NAMES) fullNames.set(name.slice(-written.length), name);
	return name;
}

/** A search whose answer is kept until the position passes it, so that many failed ones cost one pass in all. */
function rememberedSearch(text: string, pattern: RegExp): (from: number) => RegExpExecArray | null {
	let match: RegExpExecArray | null | undefined;
	return (from) => {
		if (match === undefined || (match !== null && match.index < from)) {
			pattern.lastIndex = from;
			match = pattern.exec(text);
		}
		return match;
	};
}

function readJson(json: string, name: string): Attributes | undefined {
	const attributes = parseJson(json) as Attributes | undefined;
	// Each level takes two characters, so a short text cannot be past the limit.
	if (json.length > 400) checkValueDepth(attributes, name);
	return attributes;
}

/**
 * Each block comment, in order, by WordPress's grammar. Its own parser takes quadratic time over JSON that does not end,
 * and swallows the text up to the next block that has attributes. Here such a comment ends where a browser ends it.
 */
export function* delimitersIn(markup: string): Generator<Delimiter, void> {
	const head = new RegExp(HEAD);
	const jsonEndFrom = rememberedSearch(markup, /\}\s+(\/)?-->/g);
	const commentEndFrom = rememberedSearch(markup, /(\/)?-->/g);
	const commentStartFrom = rememberedSearch(markup, /<!--/g);

	for (let match = head.exec(markup); match; match = head.exec(markup)) {
		const name = fullName(match[2] as string);
		let attributes: Attributes | undefined = {};
		let isVoid = match[4] !== undefined;
		if (match[3]) {
			const from = head.lastIndex - 1;
			const jsonEnd = jsonEndFrom(from);
			attributes = jsonEnd ? readJson(markup.slice(from, jsonEnd.index + 1), name) : undefined;
			const ending = attributes ? jsonEnd : commentEndFrom(from);
			if (!ending) return;
			// The comment was cut short, and the end that was found is another's.
			if (!attributes && (commentStartFrom(from)?.index ?? Infinity) < ending.index) continue;
			isVoid = ending[1] !== undefined;
			head.lastIndex = ending.index + ending[0].length;
		}
		const kind = isVoid ? 'void' : match[1] ? 'closer' : 'opener';
		yield { kind, name, attributes, start: match.index, end: head.lastIndex };
	}
}

/** The HTML with no comment in it that would start or end a block. */
export function withoutDelimiters(html: string): string {
	return html.replace(/<(?=!--\s+\/?wp:)/g, '&lt;');
}
