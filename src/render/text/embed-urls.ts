import { decodeHTMLAttribute } from 'entities';
import { type Token, tokenFrom } from '../../html/tokenize.ts';
import { element, escapeHtml } from '../../html/write.ts';

/**
 * The attribute of a link that the embeds pass replaces. Its value says what WordPress shows for a URL that it cannot
 * embed: `text` or `link`. `background` is a link too, and stands for a cover's video.
 */
const MARK = 'data-gutenberg-embed';

const BARE_URL = /https?:(?<=(?:^|[\s>])https?:)\/\/[^\s<>"]+/gi;
/** Matches at the colon of a URL that starts a word. */
const WORD_START = /(?<=(?:^|[\s>])https?):/iy;
const LINE_END = /[^\S\n]*(?:\n|$)/y;
const PARAGRAPH_END = /\s*<\/p>/iy;
/** In these a URL is what the author wants to show. */
const LITERAL = new Set(['a', 'pre', 'code', 'script', 'style', 'textarea']);

function follows(pattern: RegExp, html: string, index: number): boolean {
	pattern.lastIndex = index;
	return pattern.test(html);
}

/** Nearly every URL is in an attribute, so this spares most pages the search for one that stands alone. */
export function hasUrlInText(html: string): boolean {
	for (let colon = html.indexOf('://'); colon >= 0; colon = html.indexOf('://', colon + 3)) {
		if (follows(WORD_START, html, colon)) return true;
	}
	return false;
}

function standsAlone(html: string, start: number, end: number): boolean {
	if (html[end] === '"') return false;
	let before = start;
	while (before > 0 && /\s/.test(html[before - 1] ?? '')) before--;
	const startsLine = before === 0 || html.slice(before, start).includes('\n');
	if (startsLine && follows(LINE_END, html, end)) return true;
	if (html[before - 1] !== '>' || !follows(PARAGRAPH_END, html, end)) return false;
	return /^<p[\s>]/i.test(html.slice(html.lastIndexOf('<', before - 1), before));
}

/** Tells, for places in rising order, whether each is in running text: not in a tag, a comment, a link or code. */
function textFinder(html: string): (index: number) => boolean {
	let start = 0;
	let end = 0;
	return (index) => {
		while (end <= index) {
			const token = tokenFrom(html, end);
			start = token?.start ?? html.length;
			end = token ? endOfLiteral(html, token) : Number.POSITIVE_INFINITY;
		}
		return index < start;
	};
}

/** The end of a literal element's content, or of any other token. */
function endOfLiteral(html: string, { name, start, end }: Token): number {
	if (!LITERAL.has(name) || html[start + name.length + 1] === '/') return end;
	// A link that was never closed ends at the next one.
	const closing = new RegExp(name.length === 1 ? '</?a[\\s>]|</p>' : `</${name}`, 'gi');
	closing.lastIndex = start + 1;
	return closing.exec(html)?.index ?? html.length;
}

function markOf(url: string, textHtml: string, fallback: 'text' | 'link' | 'background'): string {
	return element('a', { href: url, [MARK]: fallback }, textHtml);
}

/** Marks each URL that stands alone on a line or in a paragraph for the embeds pass, before typography can change it. */
export function markEmbedUrls(html: string): string {
	if (!hasUrlInText(html)) return html;
	let isInText: ((index: number) => boolean) | undefined;
	return html.replace(BARE_URL, (url, start: number) => {
		if (!standsAlone(html, start, start + url.length)) return url;
		isInText ??= textFinder(html);
		return isInText(start) ? markOf(decodeHTMLAttribute(url), url, 'text') : url;
	});
}

/** The HTML for one URL that the author asked to embed. */
export function embedUrl(url: string, mark: 'link' | 'background' = 'link'): string {
	return /^https?:\/\//i.test(url) ? markOf(url, escapeHtml(url), mark) : escapeHtml(url);
}
