/** Astro's Content Security Policy, as a browser will read it. */
import { createHash } from 'node:crypto';

/** Which of `script-src`, `script-src-elem` and `script-src-attr` an entry goes to, and likewise for styles. */
export type Scope = 'default' | 'element' | 'attribute';

export interface CodeDirective {
	resources?: (string | { resource: string; kind?: Scope })[];
	hashes?: (string | { hash: string; kind?: Scope })[];
	strictDynamic?: boolean;
}

/** The option as the user wrote it. It is plain JSON. */
export interface Policy {
	/** Its name in this version of Astro. */
	option: string;
	algorithm?: string;
	directives?: string[];
	scriptDirective?: CodeDirective;
	styleDirective?: CodeDirective;
}

/** For each kind of load, the directives that a browser tries after the one of that name. */
const FALLBACKS = {
	'img-src': ['default-src'],
	'font-src': ['default-src'],
	'media-src': ['default-src'],
	'object-src': ['default-src'],
	'manifest-src': ['default-src'],
	'connect-src': ['default-src'],
	'frame-src': ['child-src', 'default-src'],
	'worker-src': ['child-src', 'script-src'],
	'form-action': [],
	'script-src': [],
	'script-src-elem': ['script-src'],
	'script-src-attr': ['script-src'],
	'style-src-elem': ['style-src'],
	'style-src-attr': ['style-src'],
} as const;

export type Directive = keyof typeof FALLBACKS;

export const SUFFIXES: Readonly<Record<Scope, string>> = { default: '', element: '-elem', attribute: '-attr' };

/** The directives that Astro writes for `scriptDirective` or `styleDirective`, without the hashes of its own code. */
function codeDirectives(name: string, { resources = [], hashes = [] }: CodeDirective = {}): [string, string[]][] {
	const inScope = (scope: string): string[][] => [
		resources.flatMap((it) => (scopeOf(it) === scope ? (typeof it === 'string' ? it : it.resource) : [])),
		hashes.flatMap((it) => (scopeOf(it) === scope ? `'${typeof it === 'string' ? it : it.hash}'` : [])),
	];
	const [general = [], shared = []] = inScope('default');
	return Object.entries(SUFFIXES).flatMap(([scope, suffix]) => {
		const [own = [], ownHashes = []] = inScope(scope);
		if (suffix && own.length + ownHashes.length === 0) return [];
		const implied = scope !== 'attribute' && own.length + general.length === 0 ? ["'self'"] : [];
		// One resource may hold several sources, since Astro only joins them.
		const sources = [...implied, ...own, ...ownHashes, ...(scope === 'element' ? shared : [])].join(' ').split(/\s+/);
		return [[name + suffix, sources]];
	});
}

function scopeOf(entry: string | { kind?: Scope }): Scope {
	return (typeof entry === 'string' ? undefined : entry.kind) ?? 'default';
}

/** A function that gives the directive which rules a kind of load, and its sources. With none, anything may load. */
export function rulesOf(policy: Policy): (directive: Directive) => { name: string; sources: string[] } | undefined {
	const written = (policy.directives ?? []).flatMap((it) => it.split(';')).map((it) => it.trim().split(/\s+/));
	// A browser takes the first of two that have one name.
	const all = new Map([
		...written.map(([name = '', ...sources]): [string, string[]] => [name.toLowerCase(), sources]).reverse(),
		...codeDirectives('script-src', policy.scriptDirective),
		...codeDirectives('style-src', policy.styleDirective),
	]);
	return (directive) => {
		const name = [directive, ...FALLBACKS[directive]].find((it) => all.has(it));
		return name === undefined ? undefined : { name, sources: all.get(name) ?? [] };
	};
}

const HOST_SOURCE = /^(?:([a-z][a-z\d+.-]*:)\/\/)?(\*|(?:\*\.)?[^/:*']+)(?::(\d+|\*))?(\/.*)?$/i;

/** Whether a source allows a URL of another origin, as "Does url match expression" of CSP Level 3 says. */
export function matchesSource(source: string, url: URL): boolean {
	const hasScheme = (scheme: string): boolean =>
		[scheme.toLowerCase(), scheme.replace(/^http:$/i, 'https:')].includes(url.protocol);
	if (source === '*') return hasScheme('http:');
	if (/^[a-z][a-z\d+.-]*:$/i.test(source)) return hasScheme(source);
	const [, scheme = 'http:', written, port = '', path = '/'] = HOST_SOURCE.exec(source) ?? [];
	const host = written?.toLowerCase();
	if (!host || !hasScheme(scheme)) return false;
	const usual = url.protocol === 'https:' ? '443' : '80';
	return (
		(host.startsWith('*') ? url.hostname.endsWith(host.slice(1)) : url.hostname === host) &&
		(port === '*' || (port || usual) === (url.port || usual)) &&
		(path.endsWith('/') ? url.pathname.startsWith(path) : url.pathname === path)
	);
}

/** The source that allows this inline code. An HTML parser has made line feeds of all line ends by then. */
export function hashSource(code: string, { algorithm = 'SHA-256' }: Policy): string {
	const name = algorithm.replace('-', '').toLowerCase();
	return `'${name}-${createHash(name).update(code.replace(/\r\n?/g, '\n')).digest('base64')}'`;
}
