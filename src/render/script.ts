import { readFileSync } from 'node:fs';

const STRING = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`/;

/** Replaces a pattern wherever it is not in a string. */
function replaceInCode(source: string, pattern: RegExp, replacement: (code: string) => string): string {
	const either = new RegExp(`(${STRING.source})|${pattern.source}`, 'g');
	return source.replace(either, (code, string?: string) => string ?? replacement(code));
}

/**
 * One of our own scripts without its comments and layout. This is no parser: a script must end its statements with
 * semicolons, nest no template literals, and have no quote, space or `//` in a regular expression.
 */
export function compactScript(source: string): string {
	let code = replaceInCode(source, /\/\/.*|\/\*[\s\S]*?\*\//, () => ' ');
	code = replaceInCode(code, /\s+/, () => ' ');
	// A space stays only between two words or two signs.
	code = replaceInCode(code, /(?!(?<=[\w$]) [\w$]|(?<=[+-]) [+-]) /, () => '');
	// What the formatter adds: a last comma or semicolon, and brackets around an arrow function's one parameter.
	return replaceInCode(code, /,(?=[)}])|;(?=\})|(?<![\w$])\([\w$]+\)(?==>)/, (it) => it.slice(1, -1));
}

/** The text that visitors download for a `view.js`. The file is read when it is first needed. */
export function browserScript(file: URL): () => string {
	let source: string | undefined;
	return () => {
		source ??= compactScript(readFileSync(file, 'utf8'));
		return source;
	};
}
