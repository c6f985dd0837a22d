/** Finds the first rule for an address. A built server runs it too, so it imports nothing heavy. */
import { addTo } from '../../values/collections.ts';
import { fillTarget, patternNeedsQuery } from './pattern.ts';
import { type RedirectRule, splitLink, withQuery } from './rule.ts';

export interface Match {
	rule: RedirectRule;
	status: number;
	/** With a pattern's groups and the parameters that go along. */
	to?: string;
}

/** `path` is decoded. `query` is as in the URL, without its `?`. */
export type MatchRule = (path: string, query?: string, allows?: (rule: RedirectRule) => boolean) => Match | undefined;

export function needsQuery({ from, isPattern, query }: RedirectRule): boolean {
	return isPattern ? patternNeedsQuery(from) : Boolean(query);
}

const withoutSlash = (path: string): string => path.replace(/\/$/, '');
const keyOf = (path: string): string => withoutSlash(path).toLowerCase();

function matchesPlain(rule: RedirectRule, path: string, query: string): boolean {
	const fold = (text: string): string => (rule.ignoresCase ? text.toLowerCase() : text);
	const trim = rule.mindsSlash ? String : withoutSlash;
	if (fold(trim(path)) !== fold(trim(rule.from))) return false;
	const [needed, given] = [new URLSearchParams(fold(rule.query ?? '')), new URLSearchParams(fold(query))];
	const hasAll = [...needed].every(([name, value]) => given.getAll(name).includes(value));
	return hasAll && (rule.otherParameters !== 'refuse' || given.size === needed.size);
}

/** The target's own parameters win. */
function withParameters(to: string, query: string): string {
	const [path, own, fragment] = splitLink(to);
	const taken = new URLSearchParams(own);
	const added = query.split('&').filter((pair) => ![...new URLSearchParams(pair).keys()].some((it) => taken.has(it)));
	return withQuery(path, [own, ...added].filter(Boolean).join('&')) + fragment;
}

function replaced(to: string, path: string, found: RegExpExecArray): string {
	const { input, index, 0: whole } = found;
	// Decoding left these in the path as text.
	const encode = (text: string): string =>
		text.replace(/[%#]/g, (character) => (path.includes(character) ? encodeURIComponent(character) : character));
	const target = fillTarget(to, (number) => encode(found[number] ?? ''));
	const before = /^https?:/i.test(to) ? '' : encode(input.slice(0, index));
	// Two slashes at the start would name another site.
	return (before + target + encode(input.slice(index + whole.length))).replace(/^[/\\]{2,}/, '/');
}

export function createMatcher(rules: readonly RedirectRule[]): MatchRule {
	const plain = new Map<string, { rule: RedirectRule; place: number }[]>();
	const patterns: { rule: RedirectRule; place: number; regex: RegExp }[] = [];
	for (const [place, rule] of rules.entries()) {
		if (rule.isPattern) patterns.push({ rule, place, regex: new RegExp(rule.from, rule.ignoresCase ? 'si' : 's') });
		else addTo(plain, keyOf(rule.from), { rule, place });
	}
	return (path, query = '', allows = () => true) => {
		const first = plain.get(keyOf(path))?.find(({ rule }) => matchesPlain(rule, path, query) && allows(rule));
		for (const { rule, place, regex } of patterns) {
			if (first && place > first.place) break;
			const found = regex.exec(withQuery(path, query));
			if (found && allows(rule)) return { rule, status: rule.status, to: rule.to && replaced(rule.to, path, found) };
		}
		if (!first) return undefined;
		const { rule } = first;
		const passes = query && (rule.otherParameters ?? 'pass') === 'pass';
		return { rule, status: rule.status, to: rule.to && passes ? withParameters(rule.to, query) : rule.to };
	};
}
