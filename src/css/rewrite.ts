/** Writes a stylesheet anew, with every bracket closed, so that it can stand inside another rule. */
import { parseCss, type Statement, withoutComments } from './read.ts';
import { isWhole } from './whole.ts';

/** The at-rules that hold style rules. */
const GROUP = /^@(?:media|supports|layer|container|scope|starting-style)\b/i;
const MAX_DEPTH = 32;

/** Gives the value that takes a declaration's place, or nothing to drop it. `property` is in lower case. */
export type ValueEdit = (property: string, value: string) => string | undefined;

/** Writes what is in a rule's block, with its nested rules. */
export type BlockWriter = (edit?: ValueEdit) => string;

export interface SheetEdits {
	/** Gives the CSS that takes the place of a style rule. */
	rule(selectors: string, block: BlockWriter): string;
	/** The same for an at-rule that holds no style rules. `block` is not set for one that ends with a semicolon. */
	atRule(prelude: string, block?: BlockWriter): string;
	/** Gives the prelude of one that does. */
	group?(prelude: string): string;
}

/** A rule, or nothing if its block is empty. */
export const ruleOf = (prelude: string, body: string): string => (prelude && body ? `${prelude}{${body}}` : '');

export const sameAtRule: SheetEdits['atRule'] = (prelude, block) => (block ? `${prelude}{${block()}}` : `${prelude};`);

const preludeOf = ({ head }: Statement): string => head.trim().replace(/;$/, '');

function writeBlock(statements: readonly Statement[], edit: ValueEdit | undefined, depth: number): string {
	const written = statements.map((statement) => {
		const text = preludeOf(statement);
		if (depth > MAX_DEPTH || !isWhole(text)) return '';
		if (statement.body !== undefined) return ruleOf(text, writeBlock(statement.children, edit, depth + 1));
		const [, property, value = ''] = /^([^:]+):(.*)$/s.exec(text) ?? [];
		const edited = property && (edit ? edit(property.trim().toLowerCase(), value.trim()) : value);
		return edited === undefined ? '' : `${property}:${edited};`;
	});
	return written.join('');
}

/** CSS for `rewriteSheet`, which may write it several times. */
export const readSheet = (css: string): Statement[] =>
	parseCss(withoutComments(css).replace(/^\s*(?:<!--)?|-->\s*$/g, ''));

export function rewriteSheet(sheet: readonly Statement[], edits: SheetEdits, depth = 0): string {
	const written = sheet.map((statement) => {
		const prelude = preludeOf(statement);
		const block: BlockWriter = (edit) => writeBlock(statement.children, edit, depth + 1);
		// A browser drops a rule that follows a stray brace.
		if (depth > MAX_DEPTH || !isWhole(prelude)) return '';
		if (statement.body === undefined) return prelude.startsWith('@') ? edits.atRule(prelude) : '';
		if (GROUP.test(prelude))
			return ruleOf(edits.group?.(prelude) ?? prelude, rewriteSheet(statement.children, edits, depth + 1));
		return prelude.startsWith('@') ? edits.atRule(prelude, block) : edits.rule(prelude, block);
	});
	return written.join('');
}
