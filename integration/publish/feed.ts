import type { EntrySummary } from '../../src/extensions/views.ts';
import { eachElement } from '../../src/html/nodes.ts';
import { parseHtml } from '../../src/html/parse.ts';
import { serializeHtml } from '../../src/html/serialize.ts';
import { attributesToHtml, escapeHtml, type HtmlAttributes } from '../../src/html/write.ts';
import type { Settings } from '../../src/site/source.ts';
import type { Urls } from './urls.ts';

/** As in WordPress. */
export const FEED_LENGTH = 10;

const NAMESPACES = {
	'xmlns:atom': 'http://www.w3.org/2005/Atom',
	'xmlns:content': 'http://purl.org/rss/1.0/modules/content/',
	'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
};
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export interface FeedItem {
	entry: EntrySummary;
	html: string;
}

/** An RSS 2.0 feed with whole posts. */
export function feedXml(items: readonly FeedItem[], settings: Settings, urls: Urls, path: string): string {
	// A feed's links must be absolute. Without Astro's `site`, the new site is taken to replace the old one.
	const absolute = (href: string): string => new URL(href, urls.origin ?? settings.home).href;
	const channel = [
		tag('title', settings.title),
		tag('link', absolute(urls.href('/'))),
		tag('description', escapeHtml(settings.tagline)),
		tag('language', settings.language),
		tag('atom:link', '', { href: absolute(urls.href(path)), rel: 'self', type: 'application/rss+xml' }),
		...items.map(({ entry, html }) => {
			const { category = [], post_tag: tags = [] } = entry.terms;
			const fields = [
				tag('title', entry.title),
				tag('link', absolute(entry.href)),
				// WordPress's own, so that subscribers do not get old posts again after the move.
				tag('guid', `${settings.home}/?p=${entry.id}`, { isPermaLink: 'false' }),
				tag('pubDate', new Date(entry.date).toUTCString()),
				entry.author ? tag('dc:creator', entry.author.name) : '',
				...[...category, ...tags].map(({ name }) => tag('category', name)),
				// Readers take a description for HTML.
				tag('description', escapeHtml(entry.excerpt)),
				tag('content:encoded', withAbsoluteUrls(html, absolute(entry.href))),
			];
			return `<item>${fields.join('')}</item>`;
		}),
	];
	const rss = `<rss version="2.0"${attributesToHtml(NAMESPACES)}><channel>\n${channel.join('\n')}\n</channel></rss>`;
	return `<?xml version="1.0" encoding="UTF-8"?>\n${rss.replace(NOT_XML, '')}\n`;
}

function tag(name: string, text: string, attributes: HtmlAttributes = {}): string {
	return `<${name}${attributesToHtml(attributes)}>${escapeHtml(text)}</${name}>`;
}

function withAbsoluteUrls(html: string, page: string): string {
	const tree = parseHtml(html);
	eachElement(tree, ({ properties }) => {
		for (const name of ['href', 'src', 'poster']) {
			const url = properties[name];
			if (typeof url === 'string' && /^[/#]/.test(url) && URL.canParse(url, page))
				properties[name] = new URL(url, page).href;
		}
		if (String(properties.srcSet).startsWith('/')) Object.assign(properties, { srcSet: undefined, sizes: undefined });
	});
	return serializeHtml(tree);
}
