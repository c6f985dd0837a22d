/** Reads CSS with postcss. No input is an error, and all text is given as it was written. */
import type { ChildNode } from 'postcss';
import Input from 'postcss/lib/input';
import Parser from 'postcss/lib/parser';

const stringIn = (quote: string): string => String.raw`${quote}[^${quote}\\\n]*(?:\\[^][^${quote}\\\n]*)*${quote}?`;
/** Comments, strings, bare URLs and escapes. None has to be closed, so matching never goes back. */
const OPAQUE = new RegExp(String.raw`/\*[^]*?(?:\*/|$)|${stringIn('"')}|${stringIn("'")}|url\([^"'()]*|\\[^]`, 'gi');

export function withoutComments(css: string): string {
	return css.includes('/*') ? css.replace(OPAQUE, (token) => (token.startsWith('/*') ? '' : token)) : css;
}

/**
 * Text of the same length in which comments are spaces, and strings, URLs and escapes are words. A browser ends an
 * unclosed string with its line, where postcss would read on. postcss would also drop a BOM, and so shift all offsets.
 */
export function outlineOf(css: string): string {
	const blank = (token: string): string => (token.startsWith('/*') ? ' ' : '_').repeat(token.length);
	return css.replace(OPAQUE, blank).replace(/^[\ufeff\ufffe]/, ' ');
}

/**
 * Goes on wherever postcss would throw. postcss-safe-parser does that too, but it guesses at missing semicolons,
 * which no browser does, and overflows the stack on many of them.
 */
class RecoveringParser extends Parser {
	override decl(tokens: string[][], isCustomProperty: boolean): void {
		if (tokens[0]?.[0] === 'word') super.decl(tokens, isCustomProperty);
	}
	checkMissedSemicolon(): void {}
	freeSemicolon(): void {}
	unclosedBlock(): void {}
	unclosedBracket(): void {}
	unexpectedClose(): void {}
	unknownWord(): void {}
	unnamedAtrule(): void {}
}

/** A rule, an at-rule, a declaration, or text between them that is none of these. */
export interface Statement {
	readonly start: number;
	/** What stands before its block, or else all of it, with its semicolon. */
	readonly head: string;
	/** What is in its block. One that is never closed runs to the end of the sheet. */
	readonly body?: string;
	readonly children: readonly Statement[];
}

/** The statements of a stylesheet, or of a `style` attribute. */
export function parseCss(css: string): Statement[] {
	const outline = outlineOf(css);
	const parser = new RecoveringParser(new Input(outline, { map: false }));
	parser.parse();
	const sheet: Statement[] = [];
	// A queue, since blocks may nest deeper than calls can.
	const blocks: [ChildNode[], Statement[], from: number, to: number][] = [[parser.root.nodes, sheet, 0, css.length]];
	for (const [nodes, statements, from, to] of blocks) {
		let [start, previous] = [from, from];
		const addUpTo = (end: number): void => {
			statements.push({ start, head: css.slice(start, end), children: [] });
			start = end;
		};
		for (const node of nodes) {
			const [first, end] = [node.source?.start?.offset ?? start, node.source?.end?.offset];
			// What postcss passed over ends at a semicolon. Without one, a browser takes it for the start of this statement.
			const gap = Math.max(start, previous);
			const semicolon = outline.slice(gap, first).lastIndexOf(';');
			if (semicolon >= 0) addUpTo(gap + semicolon + 1);
			previous = first;
			if ('nodes' in node && node.nodes) {
				const [opening, closing] = [outline.indexOf('{', first), end === undefined ? to : end - 1];
				const children: Statement[] = [];
				statements.push({ start, head: css.slice(start, opening), body: css.slice(opening + 1, closing), children });
				blocks.push([node.nodes, children, opening + 1, closing]);
				start = closing + 1;
			} else if (end && outline[end - 1] === ';') addUpTo(end);
		}
		if (outline.slice(start, to).trim()) addUpTo(to);
	}
	return sheet;
}
