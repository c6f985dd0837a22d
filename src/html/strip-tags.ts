import { decodeHTML } from 'entities';
import { replaceTokens } from './tokenize.ts';
import { collapseSpace } from './white-space.ts';

/** The tags that part one word from the next. */
const BREAK = /^(?:br|\/(?:p|div|li|h\d|t[dh]|d[td]|figcaption|summary|button|pre))$/;

/** HTML's text, still escaped and without its scripts and styles, as `wp_strip_all_tags` gives it. */
export function stripTags(html: string): string {
	return replaceTokens(html, () => '').replaceAll('<', '&lt;');
}

/** What a reader sees of HTML, on one line. */
export function plainText(html: string): string {
	return collapseSpace(decodeHTML(replaceTokens(html, ({ name }) => (BREAK.test(name) ? ' ' : '')))).trim();
}

/** The letters and digits of HTML's text and scripts, by which two renderings of it can be compared. */
export function lettersOfHtml(html: string): string {
	return decodeHTML(replaceTokens(html, ({ end, next }) => html.slice(end, next))).replace(/[^\p{L}\p{N}]+/gu, '');
}
