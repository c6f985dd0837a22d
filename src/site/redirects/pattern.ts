/** Reads a RegExp's source as a row of atoms, which is enough to anchor it and to put it in a host's words. */

export interface Atom {
	/** Without its quantifier. */
	source: string;
	quantifier: string;
	/** The character, if it stands for one. */
	literal?: string;
	/** The number of the first group that captures in it, and how many do. */
	group: number;
	groups: number;
}

/** An escape, a class, the start of a group, or one character. */
export const TOKEN = /\\(?:x[\da-f]{2}|u[\da-f]{4}|.)|\[(?:\\.|[^\\\]])*\]|\((?:\?(?:[:=!]|<[=!]|<\w+>))?|./gisu;
const QUANTIFIER = /^(?:[*+?]|\{\d+(?:,\d*)?\})\??/;

export const isCapture = (token: string): boolean => /^\((?:\?<\w+>)?$/.test(token);

function literalOf(token: string): string | undefined {
	if (/^\\[^a-z\d]$/isu.test(token)) return token.slice(1);
	return /^[^\\.^$|([]$/su.test(token) ? token : undefined;
}

/** The atoms outside any group. `^`, `$` and `|` are atoms too. */
export function atomsOf(pattern: string): Atom[] {
	const atoms: Atom[] = [];
	let [start, depth, groups, before] = [0, 0, 0, 0];
	for (const { 0: token, index } of pattern.matchAll(TOKEN)) {
		if (index < start) continue;
		if (token.startsWith('(')) depth++;
		if (token === ')') depth--;
		if (isCapture(token)) groups++;
		if (depth > 0) continue;
		const end = index + token.length;
		const [source, quantifier] = [pattern.slice(start, end), QUANTIFIER.exec(pattern.slice(end))?.[0] ?? ''];
		atoms.push({ source, quantifier, literal: literalOf(source), group: before + 1, groups: groups - before });
		[start, before] = [end + quantifier.length, groups];
	}
	return atoms;
}

/** Whether it matches only an address that has a query. */
export function patternNeedsQuery(pattern: string): boolean {
	const atoms = atomsOf(pattern);
	const isMark = ({ source, quantifier }: Atom): boolean => /^(?:\\\?|\[[\\?&]+\])$/.test(source) && !quantifier;
	return atoms.some(isMark) && !atoms.some(({ source }) => source === '|');
}

/** Replaces `$1` and `${1}` in a pattern's target, and passes the text between them through `text`. */
export function fillTarget(to: string, group: (number: number) => string, text: (part: string) => string = String) {
	const parts = to.split(/\$(\d\d?|\{\d\d?\})/);
	return parts.map((part, index) => (index % 2 ? group(Number(part.replace(/\D/g, ''))) : text(part))).join('');
}

export const groupReference = (number: number): string => `\${${number}}`;
