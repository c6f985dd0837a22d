/** A file to include in a `server` block. */
import { isError, splitLink } from '../../../../src/site/redirects/rule.ts';
import { givesWayToFiles, type HostRule } from '../host-rules.ts';
import { decodedRegex, encodedRegex, queryRegex, targetOf } from './encoding.ts';
import { after, checkLength, type Format, sayEach } from './format.ts';

const FILE = 'redirects.nginx.conf';
const MAX_WORD = 4000;

const quoted = (text: string): string => checkLength(`"${text.replace(/[\\"]/g, '\\$&')}"`, MAX_WORD);

/** Patterns are tried on the address as it was sent. A group of `$uri` could put a line break in the header. */
const MISSING = [
	'set $wordpress_missing $request_uri;',
	...['', '/index.html', '.html'].map((ending) => `if (-f $request_filename${ending}) { set $wordpress_missing ""; }`),
];

function answerOf(rule: HostRule): string {
	const { status, isPattern, otherParameters = 'pass' } = rule;
	if (isError(status)) return `{ return ${status}; }`;
	const target = targetOf(rule, (number) => `$${number}`);
	const [path, query, fragment] = splitLink(target);
	const passes = !isPattern && otherParameters === 'pass' && !query;
	return `{ return ${status} ${quoted(passes ? `${path}$is_args$args${fragment}` : target)}; }`;
}

function conditionOf(rule: HostRule): string {
	const test = (variable: string, regex: string): string =>
		`if ($${variable} ${rule.ignoresCase ? '~*' : '~'} ${quoted(regex)}) ${answerOf(rule)}`;
	if (rule.host) return test('wordpress_url', decodedRegex(rule.host, true) + encodedRegex(rule).slice(1));
	if (rule.isPattern) return test(givesWayToFiles(rule) ? 'wordpress_missing' : 'request_uri', encodedRegex(rule));
	const path = decodedRegex(rule.from, rule.mindsSlash);
	return rule.query ? test('wordpress_address', `${path}\\?${queryRegex(rule)}`) : test('uri', `${path}$`);
}

export const nginx: Format = (rules, context) => {
	const own = context.own(FILE);
	// nginx does not start if two locations have one address.
	const located = new Set([...own.matchAll(/^\s*location\s*=\s*["']?([^\s"'{]+)/gm)].map(([, path]) => path));
	const patterns = rules
		.filter(givesWayToFiles)
		.map(({ from, ignoresCase }) => new RegExp(from, ignoresCase ? 'i' : ''));
	const locations = (paths: readonly string[], answer: string): string[] =>
		[...new Set(paths)].flatMap((path) =>
			located.has(path) || !located.add(path) ? [] : `location = ${quoted(path)} ${answer}`,
		);
	const lines = sayEach(rules, context, (rule) => {
		const { from, isPattern, query, ignoresCase, mindsSlash, isOldUpload } = rule;
		if (!isPattern && !query && located.has(from)) return [];
		// A location is found at once among thousands, but only after every `if`, and only in one case.
		if (isPattern || query || ignoresCase || from === '/' || patterns.some((regex) => regex.test(from)))
			return [conditionOf(rule)];
		return locations(
			mindsSlash || isOldUpload ? [from] : [from.replace(/\/?$/, '/'), from.replace(/\/$/, '')],
			answerOf(rule),
		);
	});
	const text = after(own, [
		...locations([context.base + FILE], '{ return 404; }'),
		...(rules.some(({ host }) => host) ? ['set $wordpress_url $host$request_uri;'] : []),
		...(rules.some(({ query }) => query) ? ['set $wordpress_address $uri?$args;'] : []),
		...(patterns.length > 0 ? MISSING : []),
		...lines,
	]);
	return { [FILE]: text };
};
