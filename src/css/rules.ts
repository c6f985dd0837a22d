import type { Statement } from './read.ts';

const GROUP = /^@(?:media|supports|layer|container)\b/i;
const MAX_DEPTH = 8;

/** Gives the CSS that takes a style rule's place. */
export type RuleEdit = (selectors: string, body: string) => string;

/** Rewrites each style rule of a stylesheet that has no comments. Other rules, such as `@font-face`, stay if `keepsOthers`. */
export function editRules(sheet: readonly Statement[], edit: RuleEdit, keepsOthers: boolean, depth = 0): string {
	const edited = sheet.map(({ head, body, children }) => {
		const prelude = head.trim();
		if (body === undefined) return keepsOthers && head.endsWith(';') ? prelude : '';
		if (GROUP.test(prelude) && depth < MAX_DEPTH) {
			const inner = editRules(children, edit, keepsOthers, depth + 1);
			return inner && `${prelude}{${inner}}`;
		}
		if (!prelude.startsWith('@')) return edit(prelude, body);
		return keepsOthers ? `${prelude}{${body}}` : '';
	});
	return edited.join('');
}
