const stringIn = (quote: string): string =>
	String.raw`${quote}[^${quote}\\\n\r\f]*(?:\\(?:\r\n|[^])[^${quote}\\\n\r\f]*)*${quote}`;
const BARE_URL = String.raw`url\((?![ \t\n\r\f]*["'])`;
/** A bare URL ends at its first closing bracket, whatever it holds. */
const ENDED = String.raw`/\*[^]*?\*/|<!--|${stringIn('"')}|${stringIn("'")}|${BARE_URL}[^)\\]*(?:\\[^][^)\\]*)*\)`;
const UNENDED = String.raw`${BARE_URL}|/\*|["']|\\(?![^\n\r\f])`;
const NAME = String.raw`[#@]?(?:[\w\0\x80-\uffff-]+|\\[\da-f]{1,6}[ \t\n\r\f]?|\\[^\n\r\f])+`;
const TOKEN = new RegExp(String.raw`${ENDED}|(${UNENDED})|(${NAME})|([{[(])|([}\])])`, 'gi');

/** Whether a browser finds the end of each string, comment, URL and bracket, so that other CSS can follow on the same line. */
export function isWhole(css: string): boolean {
	const open: string[] = [];
	for (const { 1: unended, 2: name, 3: opening, 4: closing, index } of css.matchAll(TOKEN)) {
		// With an escape, a function's name may spell `url`.
		if (unended || (name?.includes('\\') && css[index + name.length] === '(')) return false;
		if (opening) open.push(opening);
		if (closing && !['{}', '[]', '()'].includes(open.pop() + closing)) return false;
	}
	return open.length === 0;
}
