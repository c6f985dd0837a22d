import { readFileSync } from 'node:fs';
import { lazy } from '../values/collections.ts';
import type { BlockPage } from './page.ts';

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

const EACH_PAGE = new URL('./each-page.view.js', import.meta.url);
const HELPERS = new URL('./helpers.view.js', import.meta.url);
const IMPORT = /^import \{[^}]*\} from ['"](\.[^'"]*)['"];/gm;
/** What TypeScript puts around the argument of an `import()`, for paths that end in `.ts`. */
const COMPILER_HELPER = /^var __rewriteRelativeImportExtension [\s\S]*?^\};|__rewriteRelativeImportExtension/gm;

/** A file with the files that it imports in their places, so that a page asks for only one. They share their names. */
function withImports(file: URL): string {
	return readFileSync(file, 'utf8')
		.replace(COMPILER_HELPER, '')
		.replace(IMPORT, (_, path: string) => withImports(new URL(path, file)))
		.replace(/^export (?:\{\};)?/gm, '');
}

/** Those of the helpers that the code calls. */
function helpersFor(code: string): string {
	const helpers = readFileSync(HELPERS, 'utf8')
		.split(/^export /m)
		.slice(1);
	return helpers.filter((it) => new RegExp(`(?<![\\w.])${/\w+(?= =)/.exec(it)}\\(`).test(code)).join('');
}

/**
 * The text that visitors download for a `view.js`. The file is read when it is first needed. All of it runs anew for
 * each page that a router shows, with a `signal` that ends with that page, and with the functions of helpers.view.js.
 */
export function browserScript(file: URL): () => string {
	return lazy(() => {
		const code = withImports(file);
		const start = compactScript(readFileSync(EACH_PAGE, 'utf8'));
		return start.replace('SCRIPT', () => `(signal=>{${compactScript(helpersFor(code) + code)}})`);
	});
}

/** A function that puts a `view.js` on a page under this name, and the stylesheet that goes with it, if any. */
export function scriptLoader(name: string, file: URL, sheetName = '', css = ''): (page: BlockPage) => void {
	const script = browserScript(file);
	return ({ assets, styles }) => {
		assets.useScript(name, script());
		if (css) styles.useSheet(sheetName, css);
	};
}
