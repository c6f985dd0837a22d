/** A rule's text in forms that hold no quote, space or line break, so that none can end a directive or start one. */
import { fillTarget, isCapture, TOKEN } from '../../../../src/site/redirects/pattern.ts';
import { escapeRegExp } from '../../../../src/site/redirects/rule.ts';
import type { HostRule } from '../host-rules.ts';
import { Unsayable } from './format.ts';

const hexOf = (text: string, mark: string): string =>
	Buffer.from(text).toString('hex').toUpperCase().replace(/../g, `${mark}$&`);
const percent = (text: string): string => hexOf(text, '%');

/** What a browser encodes in a path. */
const ENCODED = /[^!$&'()*+,\-./\w:;=@[\]|~]/gu;

/** A decoded path as a browser asks for it. */
export const requestPath = (path: string): string => path.replace(ENCODED, percent);

/** WordPress writes the digits of its links in lower case, and browsers leave them so. */
export function spellings(encoded: string): string[] {
	return [...new Set([encoded, encoded.replace(/%[\dA-F]{2}/g, (it) => it.toLowerCase())])];
}

/** A link that may be encoded in part. `$` and `*` mean something to hosts, so they are encoded too. */
export const encodeLink = (link: string): string => link.replace(/%(?![\da-f]{2})|[^!#%&()+,\-./\w:=?@~]/giu, percent);

/** The rule's target, with each of a pattern's groups as `group` writes it and the rest as `text` does. */
export function targetOf(
	rule: HostRule,
	group: (number: number) => string,
	text: (encoded: string) => string = String,
) {
	const { to = '', isPattern } = rule;
	if (!isPattern) return text(encodeLink(to));
	const checked = (number: number): string => {
		if (number < 1 || number > 9) throw new Unsayable('its target names a group that is not from 1 to 9');
		return group(number);
	};
	return fillTarget(to, checked, (part) => text(encodeLink(part)));
}

/** Matches a decoded path, byte by byte. */
export function decodedRegex(path: string, mindsSlash = false): string {
	const hasChoice = !mindsSlash && path !== '' && path !== '/';
	const text = hasChoice ? path.replace(/\/$/, '') : path;
	const escaped = text.replace(/[^\w/~-]/gu, (it) => (it === '.' ? '\\.' : hexOf(it, '\\x')));
	return `^${escaped}${hasChoice ? '/?' : ''}`;
}

const eitherCase = (encoded: string): string => encoded.replace(/[A-F]/g, (it) => `[${it}${it.toLowerCase()}]`);

function encodedToken(token: string): string {
	if (isCapture(token)) return '(';
	if (/^\\[kpPu]/.test(token) || (token.startsWith('[') && /[^ -~]|\\[pPu]/.test(token))) {
		throw new Unsayable('its pattern has a class of characters that are encoded in an address');
	}
	if (token === '\\s') return '(?:%20)';
	if (token.startsWith('['))
		return token.replace(/\\?[ "']|\\.|\{/g, (it) => (/[ "'{]/.test(it) ? hexOf(it.slice(-1), '\\x') : it));
	const [, character] = /^\\?([^!-~]|["<>`'])$/u.exec(token) ?? [];
	if (character === "'") return '\\x27';
	return character === undefined ? token : `(?:${eitherCase(percent(character))})`;
}

/** A pattern for the address as it is sent. Its groups are then still encoded, and safe in a header. */
export function encodedRegex({ from, isPattern, mindsSlash }: HostRule): string {
	const hasChoice = !mindsSlash && from !== '/';
	const plain = (): string =>
		`^${escapeRegExp((hasChoice ? from.replace(/\/$/, '') : from).replace(/[%?#\\^{}]/g, percent))}${hasChoice ? '/?' : ''}$`;
	return (isPattern ? from : plain()).replace(TOKEN, encodedToken);
}

/** Matches a query, from its start, that has the rule's parameters in any order and however they are encoded. */
export function queryRegex({ query, otherParameters }: HostRule): string {
	const spelt = (text: string): string =>
		text.replace(/[^\w-]/gu, (it) => `(?:${hexOf(it === ' ' ? '+' : it, '\\x')}|${eitherCase(percent(it))})`);
	const pairs = [...new URLSearchParams(query)];
	const each = pairs.map(([name, value]) => `(?=(?:.*&)?${spelt(name)}=${value ? spelt(value) : '?'}(?:&|$))`);
	return each.join('') + (otherParameters === 'refuse' ? `[^&]*${'&[^&]*'.repeat(pairs.length - 1)}$` : '');
}
