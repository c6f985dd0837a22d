import { type AttributeValue, attributeToHtml, element } from '../../src/html/write.ts';
import type { PageData, SiteInfo } from '../publish/types.ts';

/** Search engines show about this much of a description. */
const DESCRIPTION_LENGTH = 200;

/** A draft has nothing for search engines or for sharing. */
export const PREVIEW_TAGS: string = element('meta', { name: 'robots', content: 'noindex, nofollow' });

/** A page's description, canonical URL, Open Graph tags and links to its other forms. */
export function metaTags(page: PageData, site: SiteInfo, origin: URL | undefined): string {
	const absolute = (href: string): string => (origin && URL.parse(href, origin.href)?.href) || href;
	const entry = page.kind === 'entry' ? page.entry : undefined;
	const isIndexed = page.kind === 'entry' || page.kind === 'archive';
	const isArticle = entry !== undefined && entry.type !== 'page';
	const description = shorten(page.description || site.tagline || page.title || site.title);
	const image = entry?.featuredImage;
	const url = page.href && absolute(page.href);
	let html =
		meta('name', 'description', description) +
		meta('name', 'robots', !isIndexed && 'noindex') +
		meta('name', 'twitter:card', image && 'summary_large_image') +
		meta('property', 'og:title', page.title || site.title) +
		meta('property', 'og:description', description) +
		meta('property', 'og:type', isArticle ? 'article' : 'website') +
		meta('property', 'og:url', url) +
		meta('property', 'og:site_name', site.title) +
		meta('property', 'og:locale', site.language.replaceAll('-', '_')) +
		meta('property', 'og:image', image && absolute(image.src)) +
		meta('property', 'og:image:width', image?.width) +
		meta('property', 'og:image:height', image?.height) +
		meta('property', 'og:image:alt', image?.alt) +
		meta('property', 'article:published_time', isArticle && entry.date) +
		meta('property', 'article:modified_time', isArticle && entry.modified);
	if (isIndexed) html += element('link', { rel: 'canonical', href: url });
	if (site.feedHref) {
		const href = absolute(site.feedHref);
		html += element('link', { rel: 'alternate', type: 'application/rss+xml', title: site.title, href });
	}
	if (page.kind !== 'entry') return html;
	for (const { type, href } of page.alternates)
		html += element('link', { rel: 'alternate', type, href: absolute(href) });
	// Its JSON has every `<` escaped.
	return page.jsonLd ? html + element('script', { type: 'application/ld+json' }, page.jsonLd) : html;
}

function meta(kind: 'name' | 'property', key: string, content: AttributeValue): string {
	return content ? `<meta ${kind}="${key}"${attributeToHtml('content', content)}>` : '';
}

function shorten(text: string): string {
	if (text.length <= DESCRIPTION_LENGTH) return text;
	const start = text.slice(0, DESCRIPTION_LENGTH);
	// Cut at a word's end where the language has spaces, and never inside a character.
	return `${start.replace(/[\s,;:.]+\S{0,30}$|[\ud800-\udbff]$/, '')}…`;
}
