/** postcss exports its parser for other syntaxes to extend, but has no types for it. */
declare module 'postcss/lib/parser' {
	import type { Input, Root } from 'postcss';

	export default class Parser {
		readonly root: Root;
		constructor(input: Input);
		parse(): void;
		decl(tokens: string[][], isCustomProperty: boolean): void;
	}
}
