/** The `preg_*` functions, for the patterns that mean the same in JavaScript. */

import { runInNewContext } from 'node:vm';
import type { Machine } from '../frame.ts';
import { checkLength, Halt, isArray, type Library, listOf, toText, Unknown, type Value, valuesOf } from '../values.ts';

const TIME_LIMIT = 200;
/** What PCRE has and JavaScript would take for plain letters. */
const FOREIGN = /\\[AZzhHRKQG]|\[:\w+:\]/;

function toRegExp(value: Value | undefined, more = ''): RegExp {
	const text = toText(value);
	const end = text.lastIndexOf({ '(': ')', '{': '}', '[': ']' }[text.charAt(0)] ?? text.charAt(0));
	const [source, flags] = [text.slice(1, end), text.slice(end + 1)];
	const unreadable = new Unknown(`the regular expression ${text.slice(0, 40)}`);
	if (/[^imsu]/.test(flags) || FOREIGN.test(source)) throw unreadable;
	try {
		return new RegExp(source, (/\\p/i.test(source) ? flags : flags.replace('u', '')) + more);
	} catch {
		throw unreadable;
	}
}

export function regexFunctions(php: Machine): Library {
	/** Only a script's timeout can stop a match that backtracks for ever. */
	function bounded<Result>(match: () => Result): Result {
		const start = performance.now();
		try {
			return runInNewContext('match()', { match }, { timeout: TIME_LIMIT });
		} catch (error) {
			if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
			throw new Halt('has a regular expression that takes too long');
		} finally {
			// The cost in time counts only where it is large, so that a busy machine reads a theme as an idle one does.
			php.spend(performance.now() - start > TIME_LIMIT / 2 ? 100_000 : 1000);
		}
	}
	function replace(text: string, pattern: Value, replacement: Value | undefined): string {
		const regex = toRegExp(pattern, 'g');
		const template = toText(replacement).replace(
			/[\\$](\d\d?)|\$\{(\d\d?)\}|\$/g,
			(_, one?: string, other?: string) => {
				const group = one ?? other;
				return group === undefined ? '$$' : group === '0' ? '$&' : `$${group.padStart(2, '0')}`;
			},
		);
		const result = bounded(() => text.replace(regex, template));
		checkLength(result.length);
		return result;
	}
	return {
		preg_match(args) {
			const [regex, text] = [toRegExp(args[0]), toText(args[1])];
			const match = bounded(() => regex.exec(text));
			args[2] = new Map([...listOf(Array.from(match ?? [], (it) => it ?? '')), ...Object.entries(match?.groups ?? {})]);
			return match ? 1 : 0;
		},
		preg_replace: ([patterns, replacements, subject]) =>
			valuesOf(patterns).reduce<string>(
				(text, pattern, index) =>
					replace(text, pattern, isArray(replacements) ? valuesOf(replacements)[index] : replacements),
				toText(subject),
			),
		preg_split([pattern, subject, , flags]) {
			const [regex, text] = [toRegExp(pattern), toText(subject)];
			return listOf(bounded(() => text.split(regex)).filter((part) => part || !flags));
		},
	};
}
