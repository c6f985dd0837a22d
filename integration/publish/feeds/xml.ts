import type { EntrySummary } from '../../../src/extensions/views.ts';
import { eachElement } from '../../../src/html/nodes.ts';
import { parseHtml } from '../../../src/html/parse.ts';
import { serializeHtml } from '../../../src/html/serialize.ts';
import { attributesToHtml, escapeHtml } from '../../../src/html/write.ts';
import { xmlElement as tag, xmlDocument } from '../../../src/html/write-xml.ts';

const NAMESPACES = {
	'xmlns:atom': 'http://www.w3.org/2005/Atom',
	'xmlns:content': 'http://purl.org/rss/1.0/modules/content/',
	'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
};
/** A search engine would otherwise take such a feed for a page. */
const NOINDEX = '<meta xmlns="http://www.w3.org/1999/xhtml" name="robots" content="noindex"/>';

export interface FeedItem {
	entry: EntrySummary;
	/** What `contentXml` gave, if the item has its whole content. */
	content: string;
	link: string;
	guid: string;
}

/** Its links are whole URLs. */
export interface Channel {
	title: string;
	description: string;
	language: string;
	link: string;
	self: string;
	/** A host gives it the type of HTML. Its text is escaped, never in CDATA, so a browser finds no markup in it. */
	isServedAsPage: boolean;
}

export const contentXml = (html: string, link: string): string => tag('content:encoded', withAbsoluteUrls(html, link));

export function itemXml({ entry, content, link, guid }: FeedItem): string {
	const { category = [], post_tag: tags = [] } = entry.terms;
	const fields = [
		tag('title', entry.title),
		tag('link', link),
		tag('guid', guid, { isPermaLink: 'false' }),
		tag('pubDate', new Date(entry.date).toUTCString()),
		entry.author ? tag('dc:creator', entry.author.name) : '',
		...[...category, ...tags].map(({ name }) => tag('category', name)),
		// Readers take a description for HTML.
		tag('description', escapeHtml(entry.excerpt)),
		content,
	];
	return `<item>${fields.join('')}</item>`;
}

/** An RSS 2.0 feed of what `itemXml` gave. */
export function channelXml(channel: Channel, items: readonly string[]): string {
	const lines = [
		tag('title', channel.title),
		tag('link', channel.link),
		tag('description', escapeHtml(channel.description)),
		tag('language', channel.language),
		tag('atom:link', '', { href: channel.self, rel: 'self', type: 'application/rss+xml' }),
		...(channel.isServedAsPage ? [NOINDEX] : []),
		...items,
	];
	return xmlDocument(
		`<rss version="2.0"${attributesToHtml(NAMESPACES)}><channel>\n${lines.join('\n')}\n</channel></rss>`,
	);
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
