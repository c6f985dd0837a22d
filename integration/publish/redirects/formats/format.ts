import { splitLink } from '../../../../src/site/redirects/rule.ts';
import { rulePath } from '../../../../src/site/redirects/site-rules.ts';
import type { HostRule } from '../host-rules.ts';

/** Thrown by what writes one rule. The reason ends the sentence "… is left out, since". */
export class Unsayable extends Error {}

export interface FormatContext {
	/** Astro's, decoded and with a slash at each end. */
	base: string;
	/** What the output has under this name so far: the user's own file, or nothing. */
	own(file: string): string;
	/** The encoded paths of the site's pages and files. */
	served(): readonly string[];
	/** Cloudflare reads the same file as Netlify. */
	isShared: boolean;
	leaveOut(rule: HostRule, reason: string): void;
	/** The rule is written, and differs in this way. */
	note(rule: HostRule, difference: string): void;
}

/** Gives the files, by their names in the output folder. */
export type Format = (rules: readonly HostRule[], context: FormatContext) => Record<string, string>;

/** What `write` makes of each rule that it can say. */
export function sayEach<Line>(
	rules: readonly HostRule[],
	context: Pick<FormatContext, 'leaveOut'>,
	write: (rule: HostRule) => Line[],
): Line[] {
	return rules.flatMap((rule) => {
		try {
			if (/\p{Cc}/u.test(rule.from)) throw new Unsayable('its address has a control character');
			return write(rule);
		} catch (error) {
			if (!(error instanceof Unsayable)) throw error;
			context.leaveOut(rule, error.message);
			return [];
		}
	});
}

/** Counts what a host limits, and throws when that would be too much. */
export function limit(most: number, what: string, used = 0): (count: number) => void {
	let total = used;
	return (count) => {
		if (total + count > most) throw new Unsayable(`the host allows only ${most.toLocaleString('en')} ${what}`);
		total += count;
	};
}

export function checkLength(text: string, most: number): string {
	if (Buffer.byteLength(text) > most) throw new Unsayable('it is too long');
	return text;
}

/** For a host that applies a rule before it looks for a file. */
export function checkHidesNothing(regex: RegExp, { served }: Pick<FormatContext, 'served'>): void {
	if (served().some((path) => regex.test(path))) throw new Unsayable('it would also hide pages or files of the site');
}

/** For a host that passes the query on, so that the rule would match again. */
export function checkLeavesPath({ query, from, to = '' }: HostRule): void {
	const trimmed = (path: string): string => path.replace(/\/$/, '');
	if (query && trimmed(rulePath(splitLink(to)[0])) === trimmed(from))
		throw new Unsayable('the host would keep its query, and loop');
}

export const HEADING = '# Redirects from astro-gutenberg';

/** The user's text, and then these lines. */
export const after = (own: string, lines: readonly string[]): string =>
	`${[...(own.trim() ? [own.trimEnd(), ''] : []), HEADING, ...lines].join('\n')}\n`;
