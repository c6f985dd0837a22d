/** The ways in which CSS once ran script. */
const SCRIPT = /expression\s*\(|-moz-binding|(?:^|[^\w-])behavior\s*:|(?:java|vb)script\s*:/i;

/** CSS without the declarations that could run script in an old browser. */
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

/** `@import` rules, each with its URL. */
export const IMPORT = /@import\s*(?:url\(\s*)?["']?([^"'()\s;]*)(?:[^;"'{}]|["'][^;"'{}]*){0,2000};?/gi;
