/** Writes the files of the sitemaps.org protocol. */
import { xmlDocument, xmlElement } from '../../../src/html/write-xml.ts';
import { MAX_SITEMAP_BYTES } from '../../../src/site/wordpress-sitemap.ts';

const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
const MAX_URLS = 50_000;

/** Its links are whole URLs. */
export interface ListedPage {
	url: string;
	modified?: string;
	/** The page in each language, its own too. */
	alternates?: { hreflang: string; href: string }[];
}

function urlXml({ url, modified, alternates = [] }: ListedPage): string {
	const links = alternates.map((it) => xmlElement('xhtml:link', '', { rel: 'alternate', ...it }));
	return `<url>${xmlElement('loc', url)}${modified ? xmlElement('lastmod', modified) : ''}${links.join('')}</url>\n`;
}

function urlset(lines: readonly string[]): string {
	return xmlDocument(`<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n${lines.join('')}</urlset>`);
}

/** As few files as the protocol's limits allow. */
export function urlsets(pages: readonly ListedPage[]): string[] {
	const room = MAX_SITEMAP_BYTES - urlset([]).length;
	const parts: string[][] = [[]];
	let bytes = 0;
	for (const line of pages.map(urlXml)) {
		const size = Buffer.byteLength(line);
		if (parts.at(-1)?.length === MAX_URLS || bytes + size > room) {
			parts.push([]);
			bytes = 0;
		}
		parts.at(-1)?.push(line);
		bytes += size;
	}
	return parts.map(urlset);
}

export function sitemapIndex(urls: readonly string[]): string {
	const lines = urls.map((url) => `<sitemap>${xmlElement('loc', url)}</sitemap>\n`);
	return xmlDocument(`<sitemapindex ${NAMESPACE}>\n${lines.join('')}</sitemapindex>`);
}
