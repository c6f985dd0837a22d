/** Long cache headers for our hashed files, in each host's own terms. */

import { escapeRegExp } from '../../src/site/redirects/rule.ts';
import { groupBy } from '../../src/values/collections.ts';
import { asList, asObject, type JsonObject } from '../../src/values/json.ts';

export type Headers = Readonly<Record<string, string>>;

/** As `_headers` writes it: `*` stands for anything, and `:file` for one name. `sample` is a path that it matches. */
export interface PathPattern {
	pattern: string;
	sample: string;
}

/** Cloudflare refuses a `_headers` with more. */
const MOST_RULES = 100;

/** Few patterns that match all of the `wanted` files in `folder`, and none of the others. Whole folders come first. */
export function patternsFor(
	folder: string,
	names: readonly string[],
	isWanted: (name: string) => boolean,
): PathPattern[] {
	const inside = (prefix: string, all: readonly string[]): PathPattern[] => {
		const at = (pattern: string, sample = ''): PathPattern => ({
			pattern: folder + encodeURI(pattern),
			sample: folder + encodeURI(sample),
		});
		// Our folder itself may gain an unhashed file, such as the search index.
		if (prefix && all.every(isWanted)) return [at(`${prefix}*`, all[0])];
		const groups = groupBy(all, (name) => [name.slice(0, name.indexOf('/', prefix.length) + 1)]);
		const files = groups.get('') ?? [];
		const below = [...groups].flatMap(([inner, its]) => (inner ? inside(inner, its) : []));
		if (files.length > 0 && files.every(isWanted)) return [at(`${prefix}:file`, files[0]), ...below];
		return [...below, ...files.filter(isWanted).map((name) => at(name, name))];
	};
	const depth = ({ pattern }: PathPattern): number => (/[*:]/.test(pattern) ? pattern.split('/').length : Infinity);
	return inside('', names.toSorted()).sort((a, b) => depth(a) - depth(b) || 0);
}

function sourceOf(pattern: string): string {
	const pieces = pattern.split(/(\*|:[a-z]\w*)/i);
	return pieces.map((it, index) => (index % 2 === 0 ? escapeRegExp(it) : it === '*' ? '.*' : '[^/]+')).join('');
}

/** The rules of a `_headers` file, each with the names of the headers that it sets or removes. */
function readRules(text: string): { path: RegExp; names: string[] }[] {
	const rules: ReturnType<typeof readRules> = [];
	for (const line of text.split(/\r\n?|\n/).map((it) => it.trim())) {
		const path = /^(?:https?:\/\/[^/]+)?(\/.*)$/.exec(line)?.[1];
		if (path) rules.push({ path: new RegExp(`^${sourceOf(path)}$`), names: [] });
		else rules.at(-1)?.names.push(line.replace(/^!\s*|\s*:.*/g, '').toLowerCase());
	}
	return rules;
}

/** Hosts join the values of all rules that match, so a header that the user's `_headers` has for a file is left to it. */
function besideOwn(patterns: readonly PathPattern[], headers: Headers, own: string): [string, Headers][] {
	const rules = readRules(own);
	return patterns.flatMap(({ pattern, sample }): [string, Headers][] => {
		const taken = rules.filter(({ path }) => path.test(sample)).flatMap(({ names }) => names);
		const left = Object.entries(headers).filter(([name]) => !taken.includes(name.toLowerCase()));
		return left.length > 0 ? [[pattern, Object.fromEntries(left)]] : [];
	});
}

/** Cloudflare's `_headers`, with the user's `own` text first. One rule is left for the adapter's. */
export function cloudflareHeaders(own: string, patterns: readonly PathPattern[], headers: Headers): string {
	const room = Math.max(0, MOST_RULES - 1 - readRules(own).length);
	const rules = besideOwn(patterns, headers, own)
		.slice(0, room)
		.map(([pattern, its]) =>
			[pattern, ...Object.entries(its).map(([name, value]) => `  ${name}: ${value}`)].join('\n'),
		);
	return rules.length > 0 ? `${[own.trimEnd(), ...rules].filter(Boolean).join('\n\n')}\n` : own;
}

/** The configuration of Netlify's Frameworks API. `own` is the text of the user's `_headers`. */
export function netlifyHeaders(config: JsonObject, own: string, patterns: readonly PathPattern[], headers: Headers) {
	const rules = besideOwn(patterns, headers, own).map(([pattern, values]) => ({ for: pattern, values }));
	return { ...config, headers: [...asList(config.headers), ...rules] };
}

/** The configuration of Vercel's Build Output API. A route has its say on a file only before the `filesystem` handle. */
export function vercelHeaders(config: JsonObject, patterns: readonly PathPattern[], given: Headers): JsonObject {
	const routes = asList(config.routes);
	const headers = Object.fromEntries(Object.entries(given).map(([name, value]) => [name.toLowerCase(), value]));
	const ours = patterns
		.slice(0, MOST_RULES)
		.map(({ pattern }) => ({ src: `^${sourceOf(pattern)}$`, headers, continue: true }));
	const files = routes.findIndex((route) => asObject(route).handle === 'filesystem');
	return { ...config, routes: routes.toSpliced(Math.max(0, files), 0, ...ours) };
}
