/** HTML's white space, but for a single space, which needs no change and is most of it. */
const UNTIDY_SPACE = /[\t\n\r\f][ \t\n\r\f]*| [ \t\n\r\f]+/g;

/** Text with one space for each run of white space. */
export function collapseSpace(text: string): string {
	return text.replace(UNTIDY_SPACE, ' ');
}
