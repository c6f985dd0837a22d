/** Adds to the lists of a parsed file in that file's style, and changes no character that is there. */
import type { ArrayExpression, Node, ObjectExpression } from '@babel/types';
import { splice } from '../../../src/values/splice.ts';

export interface Insertion {
	at: number;
	text: string;
}

export const startOf = (node: Pick<Node, 'start'>): number => node.start ?? 0;
export const endOf = (node: Node): number => node.end ?? 0;
export const lineEndOf = (text: string): string => /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';

function lineStartAt(text: string, index: number): number {
	return Math.max(text.lastIndexOf('\n', index - 1), text.lastIndexOf('\r', index - 1)) + 1;
}

const indentAt = (text: string, index: number): string =>
	/^[ \t]*/.exec(text.slice(lineStartAt(text, index)))?.[0] ?? '';

/** The name of a member of an object, unless it is computed or a spread. */
export function keyOf(member: ObjectExpression['properties'][number]): string | undefined {
	if (member.type === 'SpreadElement') return undefined;
	if (member.key.type === 'StringLiteral') return member.key.value;
	return member.key.type === 'Identifier' && !member.computed ? member.key.name : undefined;
}

/** What puts these items at the end of an array or an object. A comment stays beside the item that it is about. */
export function appendTo(text: string, list: ArrayExpression | ObjectExpression, items: string[]): Insertion[] {
	if (items.length === 0) return [];
	const last = (list.type === 'ArrayExpression' ? list.elements : list.properties).findLast(Boolean);
	const [eol, close] = [lineEndOf(text), endOf(list) - 1];
	const outer = indentAt(text, startOf(list));
	const isOnOwnLine = last && lineStartAt(text, startOf(last)) > startOf(list);
	const indent = isOnOwnLine
		? indentAt(text, startOf(last))
		: outer + (/^(?:\t| {2,4})(?=\S)/m.exec(text)?.[0] ?? '  ');
	const hasComma = list.extra?.trailingComma !== undefined;
	const lines = items.map((it) => indent + it).join(`,${eol}`) + (hasComma ? ',' : '') + eol;

	const closingLine = lineStartAt(text, close);
	if (text.slice(closingLine, close).trim() === '') {
		return [...(last && !hasComma ? [{ at: endOf(last), text: ',' }] : []), { at: closingLine, text: lines }];
	}
	if (last) return [{ at: endOf(last), text: items.map((it) => `, ${it}`).join('') }];
	return [{ at: close, text: list.type === 'ArrayExpression' ? items.join(', ') : eol + lines + outer }];
}

export function insert(text: string, insertions: readonly Insertion[]): string {
	const spans = insertions.map(({ at, text: more }) => ({ start: at, end: at, text: more }));
	return splice(
		text,
		spans.sort((one, other) => one.start - other.start),
	);
}
