/** qTranslate keeps all languages in one text: `[:en]Tide[:de]Flut[:]`, or the same with `<!--:en-->` or `{:en}`. */
import { isPlainObject } from '../../values/json.ts';

const MARKER = /<!--:([a-z]{2,3})?-->|\[:([a-z]{2,3})?\]|\{:([a-z]{2,3})?\}/gi;
const STARTS_MARKED = /^\s*(?:<p>)?(?:<!--:[a-z]{2,3}-->|\[:[a-z]{2,3}\]|\{:[a-z]{2,3}\})/;
const CODE = /<code\b[^>]*>[^<]*/gi;

/** Whether a text is as the plugin saves it, and not only one that speaks of its markers. */
export function isMarked(text = ''): boolean {
	return STARTS_MARKED.test(text) && (text.match(MARKER)?.length ?? 0) > 1;
}

function hasMarkers(text: string): boolean {
	return text.search(MARKER) >= 0 && text.replace(CODE, '').search(MARKER) >= 0;
}

/** The text's pieces. One with no language belongs to all. */
function piecesOf(text: string): { language?: string; text: string }[] {
	const pieces = [];
	let [language, start]: [string | undefined, number] = [undefined, 0];
	for (const { 0: marker, 1: comment, 2: square, 3: curly, index } of text.matchAll(MARKER)) {
		pieces.push({ language, text: text.slice(start, index) });
		[language, start] = [(comment ?? square ?? curly)?.toLowerCase(), index + marker.length];
	}
	return [...pieces, { language, text: text.slice(start) }];
}

/** The languages that have some text of their own in it, in the order in which they come. */
export function languagesIn(text = ''): string[] {
	if (!hasMarkers(text)) return [];
	return [...new Set(piecesOf(text).flatMap((piece) => (piece.text.trim() && piece.language) || []))];
}

/** The text in the first of the `wanted` languages that it has, else in its own first. */
export function textIn(text: string, wanted: readonly string[]): string {
	if (!hasMarkers(text)) return text;
	const own = languagesIn(text);
	const chosen = wanted.find((language) => own.includes(language)) ?? own[0];
	return piecesOf(text)
		.map((piece) => ((piece.language ?? chosen) === chosen ? piece.text : ''))
		.join('')
		.trim();
}

/** The same for every text within plain data. */
export function valueIn<Value>(value: Value, wanted: readonly string[]): Value {
	if (typeof value === 'string') return textIn(value, wanted) as Value;
	if (Array.isArray(value)) return value.map((item) => valueIn(item, wanted)) as Value;
	if (!isPlainObject(value)) return value;
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, valueIn(item, wanted)])) as Value;
}
