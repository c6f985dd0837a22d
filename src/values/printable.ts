/** Control characters, line separators, and the marks that reverse the text after them. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\u202A-\u202E\u2066-\u2069]/gu;

/** Content must not move a terminal's cursor, change its colours or reorder a line. */
export function printable(text: string): string {
	return text.replace(UNPRINTABLE, ' ');
}
