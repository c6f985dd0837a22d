import { needsQuery } from '../../../../src/site/redirects/match.ts';
import { isError } from '../../../../src/site/redirects/rule.ts';
import type { HostRule } from '../host-rules.ts';
import { encodeLink, requestPath, spellings } from './encoding.ts';
import {
	checkHidesNothing,
	checkLength,
	type Format,
	type FormatContext,
	limit,
	sayEach,
	Unsayable,
} from './format.ts';
import { placeholderRules } from './placeholders.ts';
import { isCatchAll, merged, type OwnLine, ownLines, ownTest, REDIRECTS_FILE } from './redirects-file.ts';

const [MAX_STATIC, MAX_DYNAMIC, MAX_LINE] = [2000, 100, 1000];

/** Cloudflare tells `/a` from `/a/`. */
function addressesOf({ from, mindsSlash, isOldUpload }: HostRule): string[] {
	if (/\*|:[a-z]/i.test(from)) throw new Unsayable('its address would be read as a pattern');
	const path = requestPath(from);
	const isOne = mindsSlash || isOldUpload || path === '/' || /\.\w+$/.test(path);
	return isOne ? [path] : [path.replace(/\/?$/, '/'), path.replace(/\/$/, '')];
}

function pairsOf(rule: HostRule, context: FormatContext): { from: string; to: string }[] {
	if (rule.status === 404 && !needsQuery(rule)) return [];
	if (rule.host) throw new Unsayable('it is for another host');
	if (needsQuery(rule)) throw new Unsayable('it has a query');
	if (isError(rule.status)) throw new Unsayable(`the host has no status ${rule.status}, and answers 404`);
	if (/^http:/i.test(rule.to ?? '')) throw new Unsayable('its target does not start with https://');
	if (!rule.isPattern) return addressesOf(rule).map((from) => ({ from, to: encodeLink(rule.to ?? '') }));
	const pairs = placeholderRules(rule, context);
	for (const { regex } of pairs) checkHidesNothing(regex, context);
	return pairs;
}

export const cloudflare: Format = (rules, context) => {
	const text = context.own(REDIRECTS_FILE);
	// It counts these, and skips any other line, such as one that is for Netlify.
	const own = ownLines(text).filter(({ words, from }) => words.length <= 3 && !from.includes('://'));
	const isValid = ({ words }: OwnLine): boolean => /^(?:200|30[12378])$/.test(words[2] ?? '302');
	const isTheirs = ownTest(own.filter((line) => isValid(line) && !isCatchAll(line, context.base)));
	// Every line after the first with a placeholder counts as one with a placeholder.
	const firstDynamic = own.find(({ isDynamic }) => isDynamic);
	const staticCount = firstDynamic ? own.indexOf(firstDynamic) : own.length;
	const written = new Set<string>();
	const say = (isPattern: boolean, count: (lines: number) => void): string[] =>
		sayEach(
			rules.filter((rule) => Boolean(rule.isPattern) === isPattern),
			context,
			(rule) => {
				// The host itself leads from `/a.html` to `/a`, and from `/a/index.html` to `/a/`.
				const isLoop = (from: string, to: string): boolean =>
					to.replace(/(?:\/index)?\.html$/, '') === from.replace(/\/$/, '');
				const pairs = pairsOf(rule, context)
					.flatMap(({ from, to }) => spellings(from).map((it) => ({ from: it, to })))
					.filter(({ from, to }) => !isTheirs(from) && !written.has(from) && !isLoop(from, to));
				if (pairs.some(({ from, to }) => /\/\*?$/.test(from) && /^\/(?:.*\/)?index(?:\.html)?$/.test(to))) {
					throw new Unsayable('the host refuses a target that ends in /index.html');
				}
				const lines = pairs.map(({ from, to }) => checkLength(`${from} ${to} ${rule.status}`, MAX_LINE));
				count(lines.length);
				for (const { from } of pairs) written.add(from);
				return lines;
			},
		);
	const plain = say(false, limit(MAX_STATIC, 'plain rules', staticCount));
	const patterns = say(true, limit(MAX_DYNAMIC, 'rules with placeholders', own.length - staticCount));
	const catchAll = own.find((line) => isCatchAll(line, context.base));
	return {
		[REDIRECTS_FILE]: merged(text, [
			[firstDynamic, plain],
			[catchAll, patterns],
		]),
	};
};
