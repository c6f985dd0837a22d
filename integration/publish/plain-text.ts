import { decodeHTML } from 'entities';
import { stripTags } from '../../src/render/text/trim-words.ts';

const BREAKS = /<\/(?:p|div|li|h\d|t[dh]|d[td]|figcaption|summary|button|pre)>|<br\b/gi;

/** What a reader sees of HTML, on one line. */
export function plainText(html: string): string {
	return decodeHTML(stripTags(html.replace(BREAKS, ' $&')))
		.replace(/[ \t\r\n]+/g, ' ')
		.trim();
}
