/** The ways in which CSS once ran script. A class may have such a name, as in `.javascript:hover`. */
const SCRIPT = /expression\s*\(|-moz-binding|(?:^|[^\w.#-])behavior\s*:|(?:\(|@import)[\s"']*(?:java|vb)script\s*:/i;

const COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
const stringIn = (quote: string): string => String.raw`${quote}[^${quote}\\\n]*(?:\\[^][^${quote}\\\n]*)*${quote}?`;
/** What may hold a `;` or an `@` that means nothing. None has to be closed, so matching never goes back. */
const OPAQUE = String.raw`${COMMENT}|${stringIn('"')}|${stringIn("'")}|url\([^"'()]*|\\[^]`;
const IMPORT = new RegExp(`${OPAQUE}|(@import(?:${OPAQUE}|[^;{}]){0,2000};?)`, 'gi');
const IMPORTED_URL = new RegExp(String.raw`^@import(?:\s|${COMMENT})*(?:url\(\s*)?["']?([^"'()\s]*)`, 'i');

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

/** CSS with only those `@import` rules whose URL passes the test. */
export function filterImports(css: string, isKept: (url: string) => boolean): string {
	if (!/@import/i.test(css)) return css;
	return css.replace(IMPORT, (found, rule?: string) =>
		!rule || isKept(IMPORTED_URL.exec(rule)?.[1] ?? '') ? found : '',
	);
}
