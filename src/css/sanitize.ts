import { outlineOf, parseCss, withoutComments } from './read.ts';
import { importsIn, replaceIn } from './urls.ts';

/** The ways in which CSS once ran script. A class may have such a name, as in `.javascript:hover`. */
const SCRIPT = /expression\s*\(|-moz-binding|(?:^|[^\w.#-])behavior\s*:|(?:\(|@import)[\s"']*(?:java|vb)script\s*:/i;

/** CSS without the declarations that could run script in an old browser, which may read strings and comments otherwise. */
export function withoutScript(css: string): string {
	if (!SCRIPT.test(css)) return css;
	return css.replace(/[^;{}]+/g, (declaration) => (SCRIPT.test(declaration) ? '' : declaration));
}

/** The same styles, with nothing in them that an HTML parser could take for a tag. */
export function withoutTags(css: string): string {
	if (!css.includes('<')) return css;
	// In a range query `<` is an operator. Anywhere else it is in a string, a URL or a comment, where an escape means the same.
	return css.replace(/@(?:media|container)[^{};"']*|<!--|</g, (found) => {
		if (found === '<') return '\\3c ';
		return found === '<!--' ? '' : found.replace(/<(?![= ])/g, '< ');
	});
}

/** CSS with only those `@import` rules whose URL passes the test. */
export function filterImports(css: string, isKept: (url: string) => boolean): string {
	// A URL that was never closed runs on into other text, so its start is tested too.
	const stays = (url: string): boolean => isKept(url.trim().split(/["'()\s]/, 1)[0] ?? '') && isKept(url);
	const filter = (text: string, gap: string): string =>
		replaceIn(text, importsIn(text), ({ url }) => (stays(url) ? undefined : gap));
	const filtered = filter(css, '');
	// The text on both sides of a removed rule may join into a new one. A semicolon joins nothing.
	return filtered === css ? css : filter(filtered, ';');
}

/**
 * Only the rules of CSS that is to share a sheet with other CSS. It imports nothing and runs no script, and a brace
 * or a comment that it leaves open takes nothing from what follows.
 */
export function confinedCss(css: string): string {
	const rules = parseCss(withoutScript(withoutComments(css))).flatMap(({ head, body }) => {
		if (body === undefined) return [];
		const rule = `${head.trim()}{${body}}`;
		return isClosed(rule) && !/^@(?!media|supports|container|layer|font-face|property|(?:-\w+-)?keyframes)/i.test(rule)
			? rule
			: [];
	});
	return rules.join('');
}

/** Whether each bracket is closed, and none too early. */
function isClosed(css: string): boolean {
	const open: string[] = [];
	for (const [bracket] of outlineOf(css.replace(/url\(/gi, '(')).matchAll(/[{}[\]()]/g)) {
		const closer = { '{': '}', '[': ']', '(': ')' }[bracket];
		if (closer) open.push(closer);
		else if (open.pop() !== bracket) return false;
	}
	return open.length === 0;
}
