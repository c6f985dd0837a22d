import type { EntrySummary, InLanguage } from '../extensions/views.ts';
import type { KeyedTag } from '../html/head.ts';
import { keyedTag, mergeTags } from '../html/head.ts';
import type { AttributeValue, HtmlAttributes } from '../html/write.ts';
import type { PageRequest } from '../site/request.ts';
import type { Settings } from '../site/settings-model.ts';
import { jsonLdTag, metaTag, type PluginHead, valueIn } from './seo/head-tags.ts';

/** Search engines show about this much of a description. */
const DESCRIPTION_LENGTH = 200;

/** What the head says of a page. Its links are those of the new site. */
export interface PageFacts {
	/** Plain text, without the site's name. */
	title: string;
	description: string;
	/** Empty for the 404. */
	href: string;
	/** Of Astro's `site`, which makes the links whole URLs. */
	origin?: string;
	/** Gives the URL under which the sitemap lists a page's link. */
	canonical?(href: string): string;
	/** The link to the site's root. */
	base?: string;
	feeds?: { title: string; href: string }[];
	/** A draft has nothing for search engines or for sharing. */
	isPreview?: boolean;
	/** For an archive, the page that it stands on. */
	entry?: EntrySummary;
	archive?: InLanguage;
	/** The entry in other formats. */
	alternates?: { type: string; href: string }[];
	/** With every `<` escaped. */
	jsonLd?: string;
	/** What an SEO plugin says, which wins over the rest. */
	plugin?: PluginHead;
}

/** Most paths need no parsing to be made whole URLs. */
const PLAIN_PATH = /^(?:\/[\w-][\w.-]*)+\/?$/;

function wholeUrl(href: string, { origin }: PageFacts): string {
	if (!origin) return href;
	const path = href.startsWith(origin) ? href.slice(origin.length) : href;
	return PLAIN_PATH.test(path) ? origin + path : URL.parse(href, origin)?.href || href;
}

export const canonicalUrl = (href: string, page: PageFacts): string => wholeUrl(page.canonical?.(href) ?? href, page);

/** A page's description, canonical URL, Open Graph tags and links to its other forms. */
export function metaTags(request: PageRequest, page: PageFacts, site: Settings): KeyedTag[] {
	if (page.isPreview) return [keyedTag('meta', { name: 'robots', content: 'noindex, nofollow' })];
	const absolute = (href: string): string => wholeUrl(href, page);
	const entry = request.kind === 'entry' ? page.entry : undefined;
	const isIndexed = request.kind === 'entry' || request.kind === 'archive';
	const isArticle = entry !== undefined && entry.type !== 'page' && !valueIn(page.plugin?.tags, 'meta og:type');
	const { plugin } = page;
	const description =
		valueIn(plugin?.tags, 'meta description') ?? shorten(page.description || site.tagline || page.title || site.title);
	const hasOwnImage = valueIn(plugin?.tags, 'meta og:image') !== undefined;
	const image = hasOwnImage ? undefined : entry?.featuredImage;
	const url = page.href && canonicalUrl(page.href, page);
	const tags: KeyedTag[] = [];
	const meta = (kind: 'name' | 'property', name: string, content: AttributeValue): unknown =>
		content && tags.push(metaTag(kind, name, content));
	const link = (attributes: HtmlAttributes): unknown => tags.push(keyedTag('link', attributes));
	meta('name', 'description', description);
	meta('name', 'robots', !isIndexed && 'noindex');
	meta('name', 'twitter:card', (image || hasOwnImage) && 'summary_large_image');
	meta('property', 'og:title', plugin?.title || page.title || site.title);
	meta('property', 'og:description', description);
	meta('property', 'og:type', isArticle ? 'article' : 'website');
	meta('property', 'og:url', url);
	meta('property', 'og:site_name', site.title);
	meta('property', 'og:locale', request.language.replaceAll('-', '_'));
	meta('property', 'og:image', image && absolute(image.src));
	meta('property', 'og:image:width', image?.width);
	meta('property', 'og:image:height', image?.height);
	meta('property', 'og:image:alt', image?.alt);
	meta('property', 'article:published_time', isArticle && entry.date);
	meta('property', 'article:modified_time', isArticle && entry.modified);
	if (isIndexed) link({ rel: 'canonical', href: url });
	for (const { title, href } of page.feeds ?? [])
		link({ rel: 'alternate', type: 'application/rss+xml', title, href: absolute(href) });
	for (const { type, href } of page.alternates ?? []) link({ rel: 'alternate', type, href: absolute(href) });
	// The option `formats` asks for its structured data, so that stays beside a plugin's.
	return [...(plugin ? mergeTags(tags, plugin.tags) : tags), ...(page.jsonLd ? [jsonLdTag(page.jsonLd)] : [])];
}

function shorten(text: string): string {
	if (text.length <= DESCRIPTION_LENGTH) return text;
	const start = text.slice(0, DESCRIPTION_LENGTH);
	// Cut at a word's end where the language has spaces, and never inside a character.
	return `${start.replace(/[\s,;:.]+\S{0,30}$|[\ud800-\udbff]$/, '')}…`;
}
