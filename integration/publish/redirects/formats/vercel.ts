/** Vercel's two files: `vercel.json`, and the `config.json` that Astro's adapter writes. */
import { GutenbergError } from '../../../../src/errors/error.ts';
import { needsQuery } from '../../../../src/site/redirects/match.ts';
import { atomsOf, isCapture, TOKEN } from '../../../../src/site/redirects/pattern.ts';
import { escapeRegExp, isError } from '../../../../src/site/redirects/rule.ts';
import { asList, asObject, isObject, type JsonObject, parseJson } from '../../../../src/values/json.ts';
import { givesWayToFiles, type HostRule } from '../host-rules.ts';
import { encodedRegex, requestPath, targetOf } from './encoding.ts';
import {
	checkHidesNothing,
	checkLeavesPath,
	checkLength,
	type Format,
	type FormatContext,
	limit,
	sayEach,
	Unsayable,
} from './format.ts';

const [MAX_ROUTES, MAX_LENGTH, MAX_CONDITIONS] = [2048, 4096, 16];
const FILE = 'vercel.json';

function conditionsOf(rule: HostRule): { has?: JsonObject[] } {
	if (rule.isPattern && needsQuery(rule)) throw new Unsayable('its pattern has a query');
	checkLeavesPath(rule);
	const parameters = [...new URLSearchParams(rule.query)];
	if (parameters.length > MAX_CONDITIONS) throw new Unsayable('it has too many parameters');
	const has = [
		...(rule.host ? [{ type: 'host', value: escapeRegExp(rule.host) }] : []),
		...parameters.map(([key, value]) => ({ type: 'query', key, ...(value && { value: escapeRegExp(value) }) })),
	];
	return has.length > 0 ? { has } : {};
}

/** In path-to-regexp's words, where all that is not text is in a group, and no group that captures is in another. */
function sourceOf(regex: string): { source: string; numbers: Map<number, number> } {
	const numbers = new Map<number, number>();
	let groups = 0;
	const parts = atomsOf(regex)
		.slice(1, -1)
		.map(({ source, quantifier, literal, group }) => {
			if (literal !== undefined && !quantifier) return literal.replace(/[\\(){}:*+?]/, '\\$&');
			if (/\\\d|\[[^\]]*[()]/.test(source)) throw new Unsayable('its pattern is more than a source can hold');
			groups++;
			const isOwn = source.startsWith('(') && !source.startsWith('(?');
			if (isOwn) numbers.set(group, groups);
			const inner = isOwn && !quantifier ? source.slice(1, -1) : source + quantifier;
			return `(${inner.replace(TOKEN, (token) => (isCapture(token) ? '(?:' : token))})`;
		});
	if (parts[0] !== '/') throw new Unsayable('its pattern does not start with a slash');
	return { source: checkLength(parts.join(''), MAX_LENGTH), numbers };
}

function readJson(text: string, file: string): JsonObject {
	const json = text.trim() ? parseJson(text) : {};
	if (isObject(json)) return json;
	throw new GutenbergError(
		'invalid-file',
		`Your ${file} is not valid JSON, so the redirects cannot be added to it.`,
		'Correct that file.',
	);
}

const toJson = (value: JsonObject): string => `${JSON.stringify(value, null, '\t')}\n`;

/** Patterns are counted first, since a plain address that is left out still has its page or its file. */
function inTwoParts(
	rules: readonly HostRule[],
	context: FormatContext,
	write: (rule: HostRule) => unknown[],
): VercelRoutes {
	const late = sayEach(rules.filter(givesWayToFiles), context, write);
	return {
		early: sayEach(
			rules.filter((rule) => !givesWayToFiles(rule)),
			context,
			write,
		),
		late,
	};
}

export const vercel: Format = (rules, context) => {
	const config = readJson(context.own(FILE), FILE);
	const own = asList(config.redirects);
	const used = [own, config.rewrites, config.headers, config.routes].flatMap(asList).length;
	const count = limit(MAX_ROUTES, 'routes', used);
	const { early, late } = inTwoParts(rules, context, (rule) => {
		if (rule.status === 404 && !needsQuery(rule)) return [];
		if (isError(rule.status))
			throw new Unsayable(`a redirect cannot have the status ${rule.status}, so the host answers 404`);
		const conditions = conditionsOf(rule);
		const regex = encodedRegex(rule);
		const { source, numbers } = sourceOf(regex);
		if (givesWayToFiles(rule)) checkHidesNothing(new RegExp(regex), context);
		const group = (number: number): string => {
			if (!numbers.has(number)) throw new Unsayable('its target names a group inside another');
			return `$${numbers.get(number)}`;
		};
		// A colon before a name would be a parameter of the source.
		const destination = checkLength(
			targetOf(rule, group, (part) => part.replace(/:(?![/\d])/g, '%3A')),
			MAX_LENGTH,
		);
		count(1);
		return [{ source, ...conditions, destination, statusCode: rule.status }];
	});
	return { [FILE]: toJson({ ...config, redirects: [...own, ...early, ...late] }) };
};

/** Those before the host looks for a file, and those for an address that nothing else has. */
export type VercelRoutes = Record<'early' | 'late', unknown[]>;

/** The adapter writes its routes only after ours are counted. */
const ADAPTERS_ROUTES = 200;

/** As a route has a RegExp and any status, and can come after the files, this says more than `vercel.json` does. */
export function vercelRoutes(rules: readonly HostRule[], context: FormatContext): VercelRoutes {
	const count = limit(MAX_ROUTES, 'routes', ADAPTERS_ROUTES);
	return inTwoParts(rules, context, (rule) => {
		const answer = isError(rule.status)
			? { dest: `${requestPath(context.base)}404.html` }
			: {
					headers: {
						Location: checkLength(
							targetOf(rule, (number) => `$${number}`),
							MAX_LENGTH,
						),
					},
				};
		const route = { src: checkLength(encodedRegex(rule), MAX_LENGTH), ...conditionsOf(rule), ...answer };
		count(1);
		return [{ ...route, status: rule.status, caseSensitive: !rule.ignoresCase }];
	});
}

/** The adapter's `config.json` with these routes. Its last one may show the 404 page. */
export function withVercelRoutes(text: string, { early, late }: VercelRoutes): string {
	const config = readJson(text, 'config.json');
	const own = asList(config.routes);
	const files = Math.max(
		0,
		own.findIndex((route) => asObject(route).handle === 'filesystem'),
	);
	const end = /^\^?\/\.\*\$?$/.test(String(asObject(own.at(-1)).src)) ? own.length - 1 : own.length;
	return toJson({
		...config,
		routes: [...own.slice(0, files), ...early, ...own.slice(files, end), ...late, ...own.slice(end)],
	});
}
