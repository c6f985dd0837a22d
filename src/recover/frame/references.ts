/** Finds the URLs in a frame's scripts, stylesheets and attributes. */
import { importsIn, urlsIn } from '../../css/urls.ts';
import { cssUrl } from '../../css/write.ts';
import type { Range } from './edits.ts';

/** `chunk` is a script that a bundler's code loads by a name that it puts together, so that name must stay. */
export type FileKind = 'style' | 'script' | 'chunk' | 'file';

export interface Reference extends Range {
	/** It may be relative. */
	url: string;
	kind: FileKind;
	/** It only looks like one, so it is no fault if there is no such file. */
	isGuess?: boolean;
	/** The text that takes its place for another URL. With none, that which leaves it out, if there is such. */
	write(url?: string): string | undefined;
}

export function referencesInCss(css: string): Reference[] {
	const unescaped = (url: string): string => url.trim().replace(/\\([^\da-f])/gi, '$1');
	const files = urlsIn(css).flatMap(({ start, end, url, isImport }): Reference | [] =>
		isImport ? [] : { start, end, url: unescaped(url), kind: 'file', write: (to) => to && cssUrl(to) },
	);
	// A comment may name an import too, and then has no semicolon.
	const imports = importsIn(css).map(({ start, end, url, conditions }): Reference => {
		const write = (to?: string): string => (to ? `@import ${cssUrl(to)}${conditions};` : '');
		return { start, end, url: unescaped(url), kind: 'style', write };
	});
	return [...files, ...imports].filter(({ url }) => !/^(?:#|data:|$)/i.test(url)).sort((a, b) => a.start - b.start);
}

const REST = String.raw`(?:\\/|\\u[\da-f]{4}|[^\s"'<>()\\${'`'}])*`;
/** A whole URL, or a string that starts in one of WordPress's folders. JSON escapes their slashes. */
const URL_IN_TEXT = new RegExp(
	String.raw`(?:https?:|(?<![\w:/\\]))(?:\\?/){2}[\w.-]+(?::\d+)?(?:(?:\\?/|[?#])${REST})?|(?<=^|["'])\\?/wp-(?:content|includes)\\?/${REST}`,
	'gi',
);

export function kindOfFile(url: string): FileKind {
	const extension = /\.(\w+)(?:[?#]|$)/.exec(url.replace(/^[^/]*\/\/[^/]*/, ''))?.[1]?.toLowerCase();
	return extension === 'css' ? 'style' : extension === 'js' || extension === 'mjs' ? 'script' : 'file';
}

/** The URLs in any text, such as a script's settings. They may be of pages and folders too. */
export function referencesInText(text: string): Reference[] {
	if (!text.includes('/')) return [];
	return Array.from(text.matchAll(URL_IN_TEXT), ({ 0: found, index: start }) => {
		const written = found.replace(/[.,;]+$/, '');
		const url = written
			.replaceAll('\\/', '/')
			.replace(/\\u([\da-f]{4})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
		const write = (to?: string): string | undefined => {
			const safe = to?.replace(/["'<>\\`\s]/g, (sign) => (sign === "'" ? '%27' : encodeURIComponent(sign)));
			return written.includes('\\/') ? safe?.replaceAll('/', '\\/') : safe;
		};
		return { start, end: start + written.length, url, kind: kindOfFile(url), isGuess: true, write };
	});
}

const IMPORTED = /(?<=(?:\bfrom|\bimport\s?\(?)\s?["'])\.{1,2}\/[\w./@-]+(?=["'])/g;
const CHUNK = /(?<=["'])[\w.-]*\b[\da-f]{16,32}(?:\.[a-z]+){0,2}\.(?:js|css)(?=["'])/g;

/** Those in text, and the files that a script loads from beside itself. */
export function referencesInScript(code: string): Reference[] {
	const found = (pattern: RegExp, kind: FileKind): Reference[] =>
		Array.from(code.matchAll(pattern), ({ 0: url, index: start }) => {
			return {
				start,
				end: start + url.length,
				url,
				kind,
				isGuess: true,
				write: (to) => (kind === 'chunk' ? undefined : to),
			};
		});
	return [...referencesInText(code), ...found(IMPORTED, 'script'), ...found(CHUNK, 'chunk')].sort(
		(a, b) => a.start - b.start,
	);
}
