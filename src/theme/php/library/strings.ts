import { posix } from 'node:path';
import { decodeHTML } from 'entities';
import { replaceTokens } from '../../../html/tokenize.ts';
import { compareValues } from '../../../site/text.ts';
import { joined } from '../operators.ts';
import {
	type Callable,
	checkCount,
	checkLength,
	isArray,
	type Library,
	listOf,
	toArray,
	toInteger,
	toText,
	Unknown,
	type Value,
	valuesOf,
} from '../values.ts';
import { numberFormat, sprintf } from './format.ts';

/** A function whose arguments are all texts. */
export const onText =
	(run: (...texts: string[]) => Value): Callable =>
	(args) =>
		run(...args.map((it) => toText(it)));

export function trimmed(text: string, signs = ' \t\n\r\0\v', side?: 'start' | 'end'): string {
	let [start, end] = [0, text.length];
	while (side !== 'end' && start < end && signs.includes(text.charAt(start))) start++;
	while (side !== 'start' && start < end && signs.includes(text.charAt(end - 1))) end--;
	return text.slice(start, end);
}

/** The start and the end that `substr()` and `array_slice()` take, where a negative number counts from the end. */
export function spanOf(size: number, offset?: Value, length?: Value): [start: number, end: number] {
	const start = toInteger(offset) < 0 ? Math.max(0, size + toInteger(offset)) : toInteger(offset);
	const count = length === undefined || length === null ? size : toInteger(length);
	return [start, Math.max(start, count < 0 ? size + count : start + count)];
}

function replaceAll(text: string, search: string, replacement: string): string {
	const parts = search ? text.split(search) : [text];
	checkLength(parts.length * (replacement.length - search.length) + text.length);
	return parts.join(replacement);
}

function replaceEach([searches, replacements, subject]: Value[]): Value {
	const list = isArray(replacements) ? valuesOf(replacements) : undefined;
	const inText = (text?: Value): string => {
		checkCount((toText(text).length * toArray(searches).size) / 1000);
		return valuesOf(searches).reduce<string>(
			(result, search, index) => replaceAll(result, toText(search), toText(list ? list[index] : replacements)),
			toText(text),
		);
	};
	return isArray(subject) ? new Unknown('str_replace() on an array') : inText(subject);
}

function translateSigns([subject, from, to]: Value[]): string {
	const pairs = isArray(from) ? [...from] : [...toText(from)].map((sign, index) => [sign, toText(to)[index] ?? sign]);
	const table = new Map(pairs.map(([key, value]) => [toText(key), toText(value)]));
	const keys = [...table.keys()].filter(Boolean).sort((one, other) => other.length - one.length);
	checkCount((toText(subject).length * keys.length) / 1000);
	const any = new RegExp(keys.map((key) => key.replace(/\W/g, '\\$&')).join('|') || '(?!)', 'g');
	return toText(subject).replace(any, (key) => table.get(key) ?? key);
}

function pad([text, length, padding = ' ', side = 1]: Value[]): string {
	const [given, width, signs] = [toText(text), toInteger(length), toText(padding)];
	checkLength(width);
	const left = side === 0 ? width : side === 2 ? Math.floor((width + given.length) / 2) : 0;
	return given.padStart(left, signs).padEnd(width, signs);
}

function implode([first, second]: Value[]): Value {
	const [glue = '', items] = isArray(first) ? [second, first] : [first, second];
	return joined(valuesOf(items).flatMap((item, index) => (index > 0 ? [glue, item] : [item])));
}

function explode([separator, text, limit]: Value[]): Value {
	const parts = toText(text).split(toText(separator));
	const most = limit === undefined ? parts.length : toInteger(limit) || 1;
	checkCount(parts.length);
	if (most < 0) return listOf(parts.slice(0, most));
	return listOf(
		most < parts.length ? [...parts.slice(0, most - 1), parts.slice(most - 1).join(toText(separator))] : parts,
	);
}

function pathInfo([path, part]: Value[]): Value {
	const { dir, base, ext, name } = posix.parse(toText(path));
	const parts = Object.entries({ dirname: dir || '.', basename: base, extension: ext.slice(1), filename: name });
	return part === undefined ? new Map(parts) : (parts[Math.log2(toInteger(part))]?.[1] ?? '');
}

const SPECIAL: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#039;' };
export const escapeSigns = (text: string, signs: RegExp): string =>
	text.replace(signs, (sign) => SPECIAL[sign] ?? sign);

const bytesOf = (text?: Value): Buffer => Buffer.from(toText(text));
const position = (index: number): Value => index >= 0 && index;
const encodeUrl = (text: string): string =>
	encodeURIComponent(text.toWellFormed()).replace(
		/[!'()*]/g,
		(sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
	);

export const STRINGS: Library = {
	sprintf,
	vsprintf: ([template = '', values]) => sprintf([template, ...valuesOf(values)]),
	number_format: numberFormat,
	strlen: ([text]) => bytesOf(text).length,
	mb_strlen: ([text]) => [...toText(text)].length,
	substr: ([text, offset, length]) => bytesOf(text).toString('utf8', ...spanOf(bytesOf(text).length, offset, length)),
	mb_substr([text, offset, length]) {
		const letters = [...toText(text)];
		return letters.slice(...spanOf(letters.length, offset, length)).join('');
	},
	strpos: ([text, part, offset]) => position(bytesOf(text).indexOf(toText(part), toInteger(offset))),
	strrpos: ([text, part]) => position(bytesOf(text).lastIndexOf(toText(part))),
	stripos: onText((text = '', part = '') => position(bytesOf(text.toLowerCase()).indexOf(part.toLowerCase()))),
	str_contains: onText((text = '', part = '') => text.includes(part)),
	str_starts_with: onText((text = '', part = '') => text.startsWith(part)),
	str_ends_with: onText((text = '', part = '') => text.endsWith(part)),
	str_word_count: onText((text = '') => text.match(/[A-Za-z'-]+/g)?.length ?? 0),
	strcmp: onText((one = '', other = '') => compareValues(one, other)),
	strtolower: onText((text = '') => text.replace(/[A-Z]+/g, (it) => it.toLowerCase())),
	strtoupper: onText((text = '') => text.replace(/[a-z]+/g, (it) => it.toUpperCase())),
	mb_strtolower: onText((text = '') => text.toLowerCase()),
	mb_strtoupper: onText((text = '') => text.toUpperCase()),
	ucfirst: onText((text = '') => text.replace(/^[a-z]/, (it) => it.toUpperCase())),
	lcfirst: onText((text = '') => text.replace(/^[A-Z]/, (it) => it.toLowerCase())),
	ucwords: onText((text = '', signs = ' \t\r\n') =>
		text.replace(/[a-z]/g, (it, index: number) => (signs.includes(text.charAt(index - 1)) ? it.toUpperCase() : it)),
	),
	trim: onText((text = '', signs?: string) => trimmed(text, signs)),
	ltrim: onText((text = '', signs?: string) => trimmed(text, signs, 'start')),
	rtrim: onText((text = '', signs?: string) => trimmed(text, signs, 'end')),
	str_replace: replaceEach,
	strtr: translateSigns,
	str_pad: pad,
	str_repeat([text, times]) {
		checkLength(toText(text).length * toInteger(times));
		return toText(text).repeat(Math.max(0, toInteger(times)));
	},
	'implode join': implode,
	explode,
	nl2br: onText((text = '') => text.replaceAll('\n', '<br />\n')),
	addslashes: onText((text = '') => text.replace(/['"\\]/g, '\\$&')),
	stripslashes: onText((text = '') => text.replace(/\\(.?)/gs, '$1')),
	strip_tags: onText((text = '') => replaceTokens(text, ({ end, next }) => text.slice(end, next))),
	htmlspecialchars: onText((text = '') => escapeSigns(text, /[&<>"']/g)),
	html_entity_decode: onText((text = '') => decodeHTML(text)),
	rawurlencode: onText((text = '') => encodeUrl(text)),
	urlencode: onText((text = '') => encodeUrl(text).replaceAll('%20', '+').replaceAll('~', '%7E')),
	base64_encode: ([text]) => bytesOf(text).toString('base64'),
	basename: onText((path = '', suffix = '') => posix.basename(path, suffix)),
	dirname: ([path, levels = 1]) =>
		Array.from({ length: Math.min(toInteger(levels), 64) }).reduce<string>((it) => posix.dirname(it), toText(path)),
	pathinfo: pathInfo,
};
