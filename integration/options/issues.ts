import type { z } from 'zod';
import { nearestName } from '../../src/values/nearest-name.ts';

type Issue = z.core.$ZodIssue;

/** One sentence for each thing that is wrong with the options, with the bad value. */
export function describeIssues(issues: readonly Issue[], input: unknown, known: readonly string[]): string[] {
	return issues.flatMap(closestBranch).flatMap((issue) => {
		if (issue.code === 'unrecognized_keys') {
			return issue.keys.map((key) => {
				const meant = issue.path.length === 0 && nearestName(key, known);
				return `\`${nameOf([...issue.path, key])}\` is no option.${meant ? ` Did you mean \`${meant}\`?` : ''}`;
			});
		}
		const value = issue.path.reduce<unknown>(
			(parent, key) => (Object(parent) as Record<PropertyKey, unknown>)[key],
			input,
		);
		return `\`${nameOf(issue.path)}\` is ${quote(value)}. ${expectation(issue)}.`;
	});
}

/** Where a value may take several forms, the faults within the form that it has say the most. */
function closestBranch(issue: Issue): Issue[] {
	if (issue.code !== 'invalid_union') return [issue];
	const isOtherForm = ({ path, code }: Issue): boolean => path.length === 0 && /^invalid_(type|value)$/.test(code);
	const branch = issue.errors.find((issues) => !issues.some(isOtherForm));
	return branch?.flatMap((inner) => closestBranch({ ...inner, path: [...issue.path, ...inner.path] })) ?? [issue];
}

function expectation(issue: Issue): string {
	const forms = formsOf(issue);
	if (forms.length > 0 && issue.message.startsWith('Invalid')) return `Expected ${[...new Set(forms)].join(' or ')}`;
	return issue.message.replace(/\.$/, '');
}

function formsOf(issue: Issue): string[] {
	if (issue.code === 'invalid_union') return issue.errors.flat().flatMap(formsOf);
	if (issue.code === 'invalid_value') return issue.values.map(quote);
	if (issue.code !== 'invalid_type') return [];
	const type = issue.expected === 'record' ? 'object' : issue.expected;
	return [`${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`];
}

function nameOf(path: readonly PropertyKey[]): string {
	const name = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
	return name.replace(/^\./, '') || 'options';
}

/** An object is only named, since it could hold a secret. */
function quote(value: unknown): string {
	if (value === undefined) return 'missing';
	if (Array.isArray(value)) return 'an array';
	if (typeof value === 'function') return 'a function';
	if (typeof value === 'object' && value !== null) return 'an object';
	return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
