/** Reads the literal text in a theme's PHP files. Nothing is run. */

import { escapeHtml } from '../../html/write.ts';

/** Stands for the URL of the theme's folder. */
export const THEME_FOLDER = 'file:.';

const TOKEN =
	/'(?:[^'\\]|\\[\s\S])*'|"(?:[^"\\]|\\[\s\S])*"|\/\*[\s\S]*?(?:\*\/|$)|(?:\/\/|#)(?:(?!\?>).)*|\?>|=>|[\w$]+|\S/;
const MAX_DEPTH = 50;

/** The tokens from `start` to the next `?>`, without comments. */
function tokensFrom(source: string, start: number): { tokens: string[]; end: number } {
	const tokens: string[] = [];
	const pattern = new RegExp(TOKEN.source, 'g');
	pattern.lastIndex = start;
	for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
		if (match[0] === '?>') return { tokens, end: pattern.lastIndex };
		if (!/^(?:\/\*|\/\/|#)/.test(match[0])) tokens.push(match[0]);
	}
	return { tokens, end: source.length };
}

export function stringOf(token: string | undefined): string | undefined {
	if (!token || token.length < 2 || !/^['"]/.test(token)) return undefined;
	if (token[0] === "'") return token.slice(1, -1).replace(/\\(['\\])/g, '$1');
	return token.slice(1, -1).replace(/\\(["\\$nt])/g, (_, sign: string) => ({ n: '\n', t: '\t' })[sign] ?? sign);
}

type PhpFunction = (...values: string[]) => string;

const same: PhpFunction = (text = '') => text;
/** WordPress leaves the entities that are there already. */
const escaped: PhpFunction = (text = '') =>
	text.replace(/&(?!#?\w+;)|[<>"']/g, (sign) => (sign === "'" ? '&#039;' : escapeHtml(sign)));
const format: PhpFunction = (template = '', ...values) => {
	let next = 0;
	return template.replace(/%(?:(\d+)\$)?[sd]|%%/g, (found, position?: string) =>
		found === '%%' ? '%' : (values[position ? Number(position) - 1 : next++] ?? ''),
	);
};
const each = (names: string, run: PhpFunction): [string, PhpFunction][] => names.split(' ').map((name) => [name, run]);

const PRINTING = /^(?:_e|_ex|esc_html_e|esc_attr_e|printf)$/;
const FUNCTIONS = new Map([
	...each('__ _x _e _ex wp_kses_post esc_url', same),
	...each('esc_html esc_html__ esc_html_x esc_html_e esc_attr esc_attr__ esc_attr_x esc_attr_e', escaped),
	...each('sprintf printf', format),
	...each('get_template_directory_uri get_stylesheet_directory_uri', () => THEME_FOLDER),
	...each('get_theme_file_uri get_parent_theme_file_uri', (path = '') =>
		path ? `${THEME_FOLDER}/${path.replace(/^\//, '')}` : THEME_FOLDER,
	),
]);

/** Takes strings, variables and known calls, joined by dots, off the end of `stack`. */
function evaluate(stack: string[], variables: ReadonlyMap<string, string>, depth = 0): string | undefined {
	let text = '';
	do {
		const token = stack.pop() ?? '';
		let value = stringOf(token) ?? variables.get(token);
		const run = FUNCTIONS.get(token);
		if (run && depth < MAX_DEPTH && stack.pop() === '(') {
			const values: string[] = [];
			while (stack.at(-1) !== ')') {
				const argument = evaluate(stack, variables, depth + 1);
				if (argument === undefined) return undefined;
				values.push(argument);
				if (stack.at(-1) === ',') stack.pop();
			}
			stack.pop();
			value = run(...values);
		}
		if (value === undefined) return undefined;
		text += value;
	} while (stack.at(-1) === '.' && stack.pop());
	return text;
}

/** What a pattern's file prints: its markup, with its translatable strings in the theme's own language. */
export function printedBy(source: string): { text: string; isComplete: boolean } {
	const variables = new Map<string, string>();
	let text = '';
	let isComplete = true;
	let done = 0;
	const opening = /<\?(?:php|=)/g;
	for (let match = opening.exec(source); match; match = opening.exec(source)) {
		text += source.slice(done, match.index);
		const { tokens, end } = tokensFrom(source, opening.lastIndex);
		done = opening.lastIndex = source[end] === '\n' ? end + 1 : end;
		const stack = [...(match[0] === '<?=' ? ['echo'] : []), ...tokens].reverse();
		while (stack.length > 0) {
			const first = stack.at(-1) ?? '';
			const isAssignment = first.startsWith('$') && stack.at(-2) === '=';
			stack.length -= isAssignment ? 2 : first === 'echo' ? 1 : 0;
			const value = first === ';' ? '' : evaluate(stack, variables);
			if (value === undefined) isComplete = false;
			else if (isAssignment) variables.set(first, value);
			else if (first === 'echo' || PRINTING.test(first)) text += value;
			while (stack.length > 0 && stack.pop() !== ';');
		}
	}
	return { text: text + source.slice(done), isComplete };
}

/** The tokens of all the code in a file. */
export function codeTokens(source: string): string[] {
	return source
		.split('<?php')
		.slice(1)
		.flatMap((part) => tokensFrom(part, 0).tokens);
}

export function stringsIn(tokens: readonly string[]): string[] {
	return tokens.flatMap((token) => stringOf(token) ?? []);
}

/** The tokens between the bracket at `start` and the one that closes it. */
function enclosed(tokens: readonly string[], start: number, closing: string): string[] {
	let depth = 0;
	for (let index = start; index < tokens.length; index++) {
		if (tokens[index] === tokens[start]) depth++;
		else if (tokens[index] === closing && --depth === 0) return tokens.slice(start + 1, index);
	}
	return [];
}

/** For each call of a function, the tokens of its arguments. */
export function argumentsOfCalls(tokens: readonly string[], name: string): string[][] {
	return tokens.flatMap((token, index) =>
		token === name && tokens[index + 1] === '(' ? [enclosed(tokens, index + 1, ')')] : [],
	);
}

/** The parts of a list between its own commas, or of an entry around its own `=>`. */
function splitAt(tokens: readonly string[], separator: string): string[][] {
	const parts: string[][] = [[]];
	let depth = 0;
	for (const token of tokens) {
		if (token === '(' || token === '[') depth++;
		else if (token === ')' || token === ']') depth--;
		if (token === separator && depth === 0) parts.push([]);
		else parts.at(-1)?.push(token);
	}
	return parts.filter((part) => part.length > 0);
}

/** Strings, numbers and arrays of them, between commas. A value that is computed is `undefined`. */
export function literalsOf(tokens: readonly string[], depth = 0): unknown[] {
	return splitAt(tokens, ',').map((value) => literalOf(value, depth));
}

function literalOf(tokens: readonly string[], depth: number): unknown {
	const opening = tokens[0] === '[' ? 1 : tokens[0] === 'array' ? 2 : 0;
	if (!opening) {
		const joined = tokens.join('');
		return /^-?[\d.]+$/.test(joined) ? joined : evaluate(tokens.toReversed(), new Map());
	}
	if (depth >= MAX_DEPTH) return undefined;
	const inner = tokens.slice(opening, -1);
	const entries = splitAt(inner, ',').map((entry) => splitAt(entry, '=>'));
	if (entries.every((entry) => entry.length === 1)) return literalsOf(inner, depth + 1);
	return Object.fromEntries(entries.map(([key = [], value = []]) => [stringOf(key[0]), literalOf(value, depth + 1)]));
}

export function bodyOfFunction(tokens: readonly string[], name: string): string[] {
	const declared = tokens.findIndex((token, index) => token === name && tokens[index - 1] === 'function');
	return declared < 0 ? [] : enclosed(tokens, tokens.indexOf('{', declared), '}');
}

/** The code without its `if (…) { … }`. One that only asks whether a function is declared yet is no real condition. */
export function unconditional(tokens: readonly string[]): string[] {
	let resume = 0;
	return tokens.filter((token, index) => {
		if (index >= resume && token === 'if' && !(tokens[index + 2] === '!' && tokens[index + 3] === 'function_exists')) {
			const brace = index + enclosed(tokens, index + 1, ')').length + 3;
			if (tokens[brace] === '{') resume = brace + enclosed(tokens, brace, '}').length + 2;
		}
		return index >= resume;
	});
}
