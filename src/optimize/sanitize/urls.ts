import type { OptimizeOptions } from '../options.ts';

const MEDIA_DATA = /^data:(image\/(?!svg)|audio\/|video\/|font\/|text\/(vtt|plain|csv|calendar|vcard)[;,])/i;

/** A URL as a browser reads it, which ignores leading controls, and tabs and line breaks anywhere. */
function asRead(url: string): string {
	return url.replace(/^[\0- ]+|[\t\n\r]/g, '');
}

/** In lower case, or empty for a relative URL. */
export function schemeOf(url: string): string {
	return /^([a-z][a-z\d+.-]*):/i.exec(asRead(url))?.[1]?.toLowerCase() ?? '';
}

/**
 * Whether going to a URL can run script. Links to apps, such as `tel:` and `zoommtg:`, cannot.
 * An SVG's script does not run where it is only shown as an image.
 */
export function isScriptUrl(url: string, isImage = false): boolean {
	if (url.startsWith('https://') || url.startsWith('/')) return false;
	const scheme = schemeOf(url);
	if (scheme === 'data') return !MEDIA_DATA.test(asRead(url)) && !(isImage && /^data:image\//i.test(asRead(url)));
	return scheme === 'javascript' || scheme === 'vbscript' || scheme === 'livescript';
}

/** An absolute or protocol-relative URL of the web. */
export function webUrl(url: string): URL | undefined {
	const absolute = /^[\0- ]*[/\\][\t\n\r]*[/\\]/.test(url) ? `https:${asRead(url).trim()}` : url;
	const parsed = URL.canParse(absolute) ? new URL(absolute) : undefined;
	return parsed?.protocol === 'https:' || parsed?.protocol === 'http:' ? parsed : undefined;
}

/** `*.example.com` stands for its subdomains. */
export function isTrustedUrl({ sanitize }: OptimizeOptions, url: string): boolean {
	const host = sanitize && sanitize.trustedHosts.length > 0 ? webUrl(url)?.hostname : undefined;
	if (!sanitize || !host) return false;
	return sanitize.trustedHosts.some((it) => (it.startsWith('*.') ? host.endsWith(it.slice(1)) : it === host));
}
