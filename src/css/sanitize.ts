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
