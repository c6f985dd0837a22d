/** Strings, escapes and bare URLs may hold any of the characters that give a stylesheet its structure. */
const TOKEN = /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\\.|url\([^"'()]*\)|[{};]/gi;
const GROUP = /^@(?:media|supports|layer|container)\b/i;
const MAX_DEPTH = 8;

/** Gives the CSS that takes a style rule's place. */
export type RuleEdit = (selectors: string, body: string) => string;

/**
 * Rewrites each style rule of a stylesheet that has no comments. Other rules, such as `@font-face`, stay if `keepsOthers`.
 * A rule that is never closed is dropped.
 */
export function editRules(css: string, edit: RuleEdit, keepsOthers = true, depth = 0): string {
	let result = '';
	let [start, opening, open] = [0, 0, 0];
	for (const { 0: token, index } of css.matchAll(TOKEN)) {
		if (token === '{' && open++ === 0) opening = index;
		if (token === ';' && open === 0) {
			if (keepsOthers) result += css.slice(start, index + 1).trim();
			start = index + 1;
		}
		if (token !== '}' || open === 0 || --open > 0) continue;
		const [prelude, body] = [css.slice(start, opening).trim(), css.slice(opening + 1, index)];
		start = index + 1;
		if (GROUP.test(prelude) && depth < MAX_DEPTH) {
			const inner = editRules(body, edit, keepsOthers, depth + 1);
			result += inner && `${prelude}{${inner}}`;
		} else if (!prelude.startsWith('@')) result += edit(prelude, body);
		else if (keepsOthers) result += `${prelude}{${body}}`;
	}
	return result;
}
