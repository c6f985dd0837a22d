import { parseJson } from '../values/json.ts';

/** More than any notice needs, and a bound on the work that a hostile body can cause. */
const MAX_ATTEMPTS = 24;

const JSON_START = /\{\s*["}]|\[\s*[{"\]]/g;

/**
 * Reads a JSON object or array from a body that may also hold what PHP printed around it:
 * byte-order marks, notices, a cache plugin's comment. Returns `undefined` if there is none.
 */
export function readJson(body: Buffer | string): unknown {
	const text = body.toString().trim();
	const whole = parseJson(text);
	if (whole !== undefined) return whole;
	// A page can hold JSON in its scripts, which is not the answer.
	if (/^<(?:!doctype|html|head)\b/i.test(text)) return undefined;

	let found: { value: unknown; length: number } | undefined;
	let from = 0;
	for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
		JSON_START.lastIndex = from;
		const start = JSON_START.exec(text)?.index;
		if (start === undefined) break;
		const end = endOfValue(text, start);
		// A body that is cut short must not pass for one of the values inside it.
		if (end === undefined) return undefined;
		// A notice may quote a small value, such as `["id"]`, so the longest one is the answer.
		if (end - start > (found?.length ?? 0) && !isQuotedInNotice(text, end)) {
			const value = parseJson(text.slice(start, end));
			found = { value, length: end - start };
		}
		from = end;
	}
	return found?.value;
}

/** After the answer comes nothing, or a new line or tag. Within a notice, the sentence goes on. */
function isQuotedInNotice(text: string, end: number): boolean {
	return !/^[ \t\uFEFF]*(?:$|[\r\n]|<(?!\/))/.test(text.slice(end, end + 80));
}

function endOfValue(text: string, start: number): number | undefined {
	let depth = 0;
	let isInString = false;
	for (let at = start; at < text.length; at++) {
		const character = text[at];
		if (isInString) {
			if (character === '\\') at++;
			else if (character === '"') isInString = false;
		} else if (character === '"') isInString = true;
		else if (character === '{' || character === '[') depth++;
		else if ((character === '}' || character === ']') && --depth === 0) return at + 1;
	}
	return undefined;
}
