/** Every value that the engine writes into CSS goes through here, so that it cannot leave its declaration. */

import { childSelector } from './children.ts';
import { withoutComments } from './read.ts';

export type Declarations = Record<string, string | undefined>;

export interface Rule {
	selector: string;
	/** Makes it a rule for these children of the selector. */
	child?: string;
	declarations: Readonly<Declarations>;
	/** A media or container query around the rule. */
	atRule?: string;
}

const PLAIN = /^[\w\s#%.,+:>!-]*$/;
const SCRIPT = /expression\s*\(|(?:java|vb)script\s*:|-moz-binding/i;
/** Strings, comments, bare URLs and escaped signs are opaque to a CSS parser. The last branch finds what is left. */
const TOKEN =
	/"(?:[^"\\\n\r\f]|\\.)*"|'(?:[^'\\\n\r\f]|\\.)*'|\/\*[\s\S]*?\*\/|url\((?!\s*["'])[^"'()[\]{}\\*<]*\)|\\[^\w\s]|url\((?!\s*["'])|\/\*|[()[\]{};"'\\<]/gi;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']' };
/** Longer text would exhaust the regular expression engine's stack. */
const MAX_LENGTH = 1_000_000;

function isContained(text: string, allowsSemicolons: boolean): boolean {
	if (PLAIN.test(text)) return true;
	if (text.length > MAX_LENGTH || text.includes('\0') || SCRIPT.test(text)) return false;
	const open: string[] = [];
	for (const [token] of text.matchAll(TOKEN)) {
		const closer = CLOSERS[token];
		if (closer) open.push(closer);
		else if (token === ')' || token === ']') {
			if (open.pop() !== token) return false;
		} else if (token === ';') {
			if (!allowsSemicolons) return false;
		} else if (token.length === 1 || token === '/*' || token.toLowerCase() === 'url(') return false;
	}
	return open.length === 0;
}

/** Whether a value or a selector closes all that it opens, ends nothing around it, and runs no script. */
export function isSafeValue(value: string): boolean {
	return isContained(value, false);
}

/** The same for a list of declarations. */
export function isSafeDeclarationList(css: string): boolean {
	return isContained(css, true);
}

/** Theme authors often end a value with a semicolon, which does no harm in WordPress. */
export function bareValue(value = ''): string {
	const trimmed = value.trim();
	return trimmed.endsWith(';') ? trimmed.slice(0, -1).trimEnd() : trimmed;
}

/** The safe declarations, each with its semicolon. */
export function toStyle(declarations: Readonly<Declarations>): string {
	let css = '';
	for (const property in declarations) {
		const value = bareValue(declarations[property]);
		if (value && /^[\w\u0080-\uffff-]+$/.test(property) && isSafeValue(value)) css += `${property}:${value};`;
	}
	return css;
}

export function inAtRule(atRule: string | undefined, css: string): string {
	return atRule && css ? `${atRule}{${css}}` : css;
}

/** A rule, or nothing if no declaration is left. The caller answers for the selector. */
export function ruleset(selector: string, declarations: Readonly<Declarations>): string {
	const body = toStyle(declarations);
	return body && `${selector}{${body}}`;
}

export function rulesToCss(rules: readonly Rule[], hasIslands = false): string {
	let css = '';
	for (const { selector, child, declarations, atRule } of rules) {
		const whole = !child ? selector : hasIslands ? childSelector(selector, child) : `${selector} > ${child}`;
		css += inAtRule(atRule, ruleset(whole, declarations));
	}
	return css;
}

export function cssUrl(url: string): string {
	const encode = (sign: string): string => `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
	return `url('${url.replace(/['\\\n\r\f]/g, encode)}')`;
}

/** A string or a number as text. */
export function textOf(value: unknown): string | undefined {
	return typeof value === 'string' ? value : typeof value === 'number' ? String(value) : undefined;
}

const UPPER = 'A-Z\\xc0-\\xd6\\xd8-\\xde';
const LOWER = 'a-z\\xdf-\\xf6\\xf8-\\xff';
const CASELESS = '\\xd7\\xf7\\u0100-\\u1fff\\u2070-\\u2fff\\u3001-\\ufefe\\uff00-\\uffff';
const WORD = new RegExp(
	[
		`[${UPPER}]?[${LOWER}${CASELESS}]+`,
		`[${UPPER}]+(?![${LOWER}])`,
		'\\d{0,20}(?:1st|2nd|3rd|[04-9]th)(?![a-z\\d])',
		'\\d+',
	].join('|'),
	'g',
);

/** A slug as WordPress writes it in class names and variables: `2XLarge` is `2-x-large`. */
export function kebabCase(text: string): string {
	if (/^(?:[a-z]+|\d+)$/.test(text)) return text;
	return (text.replaceAll("'", '').match(WORD) ?? []).join('-').toLowerCase();
}

/** The slug in a reference such as `var:preset|color|base`. */
export function presetSlug(value: unknown, kind: string): string | undefined {
	if (typeof value !== 'string' || !value.includes('|') || !value.includes(`var:preset|${kind}|`)) return undefined;
	return kebabCase(value.slice(value.lastIndexOf('|') + 1)) || undefined;
}

/** The CSS variable for a reference to a preset of this kind. Any other value stays as it is. */
export function presetVariable(value: string, kind: string): string {
	const slug = presetSlug(value, kind);
	return slug ? `var(--wp--preset--${kind}--${slug})` : value;
}

/** theme.json's shorthand for any variable, as in `var:custom|gap|large`. */
export function expandVariable(value: string): string {
	return value.startsWith('var:') ? `var(--wp--${value.slice(4).replaceAll('|', '--')})` : value;
}

/** Drops the comments and indentation of a trusted stylesheet. */
export function minify(css: string): string {
	return withoutComments(css)
		.replace(/^@charset [^;]*;/, '')
		.replace(/^\s+/gm, '')
		.replace(/([{};,])\n/g, '$1')
		.replaceAll(' {', '{');
}
