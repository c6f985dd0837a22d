import { checkFieldLength, MAX_FIELD } from './fault.ts';

const OPEN = '<![CDATA[';
const CLOSE = ']]>';
/** Enough to hold a tag and the start of its CDATA section. */
const LOOKBACK = 512;

/** Where the field that starts at `start` ends, reading it as XML does, and whether it has a `]]>` that closes nothing. */
function scanField(text: string, start: number, name: string): { end: number; isBroken: boolean } | undefined {
	let isBroken = false;
	let position = start;
	const marks = /<!\[CDATA\[|\]\]>|<\/([\w:.-]+)/g;
	for (;;) {
		marks.lastIndex = position;
		const mark = marks.exec(text);
		if (!mark) return undefined;
		if (mark[1] === name) return { end: mark.index, isBroken };
		// The field was never closed, and to mend it would take the next entry into it.
		if (mark[1] === 'item') return { end: mark.index, isBroken: false };
		isBroken ||= mark[0] === CLOSE;
		position = mark[0] === OPEN ? text.indexOf(CLOSE, marks.lastIndex) + CLOSE.length : marks.lastIndex;
		if (position < marks.lastIndex) return undefined;
	}
}

/** The text as far as it could be checked, and the rest. */
function repair(text: string): [done: string, rest: string] {
	const fields = /<([\w:.-]{1,64})(?: [^<>]{0,300})?>\s{0,40}(?=<!\[CDATA\[)/g;
	let done = '';
	let copied = 0;
	let checked = 0;
	for (let found = fields.exec(text); found; found = fields.exec(text)) {
		const start = fields.lastIndex;
		const field = scanField(text, start, found[1] ?? '');
		if (!field) return [done + text.slice(copied, found.index), text.slice(found.index)];
		if (field.isBroken) {
			const last = text.lastIndexOf(CLOSE, field.end);
			done += text.slice(copied, start) + text.slice(start, last).replaceAll(CLOSE, `]]${CLOSE}${OPEN}>`);
			copied = last;
		}
		checked = fields.lastIndex = field.end;
	}
	const end = Math.max(checked, text.length - LOOKBACK);
	return [done + text.slice(copied, end), text.slice(end)];
}

/** Before 3.4 WordPress left a `]]>` in content as it was, which ends the CDATA section early. This splits it as later versions do. */
export async function* repairCdata(pieces: AsyncIterable<string>): AsyncGenerator<string> {
	let rest = '';
	let wanted = 0;
	for await (const piece of pieces) {
		rest += piece;
		if (rest.length < wanted) continue;
		const [done, left] = repair(rest);
		checkFieldLength(left.length);
		rest = left;
		// Waiting for twice as much keeps the time for a long field linear.
		wanted = Math.min(left.length * 2, MAX_FIELD + 1);
		yield done;
	}
	yield repair(rest).join('');
}
