import { decodeHTML } from 'entities';
import { stripTags } from '../../src/html/strip-tags.ts';
import { collapseSpace } from '../../src/html/white-space.ts';

const BREAKS = /<\/(?:p|div|li|h\d|t[dh]|d[td]|figcaption|summary|button|pre)>|<br\b/gi;

/** What a reader sees of HTML, on one line. */
export function plainText(html: string): string {
	return collapseSpace(decodeHTML(stripTags(html.replace(BREAKS, ' $&')))).trim();
}
