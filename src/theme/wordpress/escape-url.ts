/** `esc_url()` and its steps. Feeds use it too, so it needs none of the code that evaluates PHP. */
import { decodeHTMLStrict } from 'entities';
import { wordSet } from '../../values/collections.ts';

const SCHEMES = wordSet(
	'http https ftp ftps mailto news irc irc6 ircs gopher nntp feed telnet mms rtsp sms svn tel fax xmpp webcal urn',
);

/** Escapes each `&` that starts no entity, as `wp_kses_normalize_entities()` does. */
export function normalizeEntities(text: string): string {
	return text.replace(
		/&(?:#0*(\d{1,7});|#[xX]0*([\da-fA-F]{1,6});|\w{2,10};)?/g,
		(found, decimal?: string, hex?: string) => {
			if (decimal) return `&#${decimal.padStart(3, '0')};`;
			if (hex) return `&#x${hex};`;
			return decodeHTMLStrict(found) === found ? `&amp;${found.slice(1)}` : found;
		},
	);
}

export function cleanUrl(given: string): string {
	const spaced = given.trimStart().replaceAll(' ', '%20');
	const url = spaced
		.replace(/[^\w~+.?#=!&;,/:%@$|*'()[\]\x80-\uffff-]/g, '')
		.replaceAll('[', '%5B')
		.replaceAll(']', '%5D');
	if (/^(?:[/#?]|[a-z\d-]+\.php|$)/i.test(url)) return url;
	if (!url.includes(':')) return `http://${url}`;
	const scheme = /^([^/?]*?):/.exec(url)?.[1];
	return scheme === undefined || SCHEMES.has(scheme.toLowerCase()) ? url : '';
}

/** As `esc_url()`. */
export function escapeUrl(url: string): string {
	return normalizeEntities(cleanUrl(url)).replaceAll('&amp;', '&#038;').replaceAll("'", '&#039;');
}
