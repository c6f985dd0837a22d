import { needsQuery } from '../../../../src/site/redirects/match.ts';
import { isError } from '../../../../src/site/redirects/rule.ts';
import type { HostRule } from '../host-rules.ts';
import { encodeLink, requestPath, spellings } from './encoding.ts';
import { checkHidesNothing, checkLeavesPath, type Format, type FormatContext, sayEach, Unsayable } from './format.ts';
import { placeholderRules } from './placeholders.ts';
import { isCatchAll, merged, ownLines, ownTest, REDIRECTS_FILE } from './redirects-file.ts';

/** Netlify sets no limit, but warns that a deploy may fail beyond this. */
const MANY = 10_000;

function parametersOf({ query }: HostRule): string[] {
	return [...new URLSearchParams(query)].map(([name, value]) => {
		if (/^[\w.~-]+=[\w.,~-]+$/.test(`${name}=${value}`)) return `${name}=${value}`;
		throw new Unsayable('it has a parameter that is empty or needs encoding');
	});
}

function statusOf(rule: HostRule, context: FormatContext): number {
	if (rule.status !== 307) return rule.status;
	context.note(rule, 'Netlify has no 307, so the status is 302');
	return 302;
}

/** Each is the address and what follows it. */
function linesOf(rule: HostRule, context: FormatContext): [from: string, rest: string][] {
	const notFound = isError(rule.status) ? `${requestPath(context.base)}404.html` : undefined;
	if (rule.isPattern) {
		if (needsQuery(rule)) throw new Unsayable('its pattern has a query');
		return placeholderRules(rule, context).flatMap(({ from, to, regex }) => {
			const rest = `${notFound ?? to} ${statusOf(rule, context)}`;
			if (rule.host)
				return ['https', 'http'].map((scheme): [string, string] => [`${scheme}://${rule.host}${from}`, `${rest}!`]);
			if (context.isShared) checkHidesNothing(regex, context);
			return spellings(from).map((it): [string, string] => [it, rest]);
		});
	}
	if (/\*|\/:|^\/\.netlify/.test(rule.from)) throw new Unsayable('its address would be read as a pattern');
	checkLeavesPath(rule);
	// Without the `!`, the page that is there for other hosts would be served.
	const rest = [...parametersOf(rule), notFound ?? encodeLink(rule.to ?? ''), `${statusOf(rule, context)}!`].join(' ');
	return spellings(requestPath(rule.from)).map((from) => [from, rest]);
}

export const netlify: Format = (rules, context) => {
	const text = context.own(REDIRECTS_FILE);
	const own = ownLines(text);
	const catchAll = own.find((line) => isCatchAll(line, context.base));
	// Netlify takes `/a` and `/a/` for one address. A line with a query or a condition leaves other requests to ours.
	const isTheirs = ownTest(own.filter((it) => !isCatchAll(it, context.base) && it.words.length <= 3));
	let count = own.length;
	const say = (some: readonly HostRule[]): string[] =>
		sayEach(some, context, (rule) => {
			if (rule.isOldUpload && count >= MANY) throw new Unsayable('the file has many rules');
			// Netlify itself leads from `/a.html` to `/a`.
			if (rule.to === `${requestPath(rule.from).replace(/\/$/, '')}.html` && !rule.query) return [];
			const lines = linesOf(rule, context).filter(
				([from]) => ![from, from.replace(/\/?$/, '/'), from.replace(/\/$/, '')].some(isTheirs),
			);
			count += lines.length;
			return lines.map((line) => line.join(' '));
		});
	const isLate = ({ isPattern, host }: HostRule): boolean => Boolean(isPattern) && !host;
	return {
		[REDIRECTS_FILE]: merged(text, [
			[catchAll, [...say(rules.filter((it) => !isLate(it))), ...say(rules.filter(isLate))]],
		]),
	};
};
