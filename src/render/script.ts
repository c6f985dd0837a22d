/** A string literal, or white space that separates neither two words nor two signs. */
const LITERAL_OR_SPACE = /('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")|(?<=[\w$])\s+(?=[\w$])|(?<=[+-])\s+(?=[+-])|(\s+)/g;

/** One of our own scripts without its layout. It must end its statements with semicolons, and have no comments. */
export function compactScript(source: string): string {
	return source.replace(LITERAL_OR_SPACE, (_, literal?: string, idle?: string) => literal ?? (idle ? '' : ' '));
}
