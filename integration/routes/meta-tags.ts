import { element } from '../../src/render/html.ts';
import type { PageData, SiteInfo } from '../publish/types.ts';

/** Search engines show about this much of a description. */
const DESCRIPTION_LENGTH = 200;

/** A draft has nothing for search engines or for sharing. */
export const PREVIEW_TAGS: string = element('meta', { name: 'robots', content: 'noindex, nofollow' });

/** A page's description, canonical URL, Open Graph tags and links to its other forms. */
export function metaTags(page: PageData, site: SiteInfo, origin: URL | undefined): string {
	const absolute = (href: string): string => (origin && URL.canParse(href, origin) ? new URL(href, origin).href : href);
	const entry = page.kind === 'entry' ? page.entry : undefined;
	const isIndexed = page.kind === 'entry' || page.kind === 'archive';
	const isArticle = entry !== undefined && entry.type !== 'page';
	const description = shorten(page.description || site.tagline || page.title || site.title);
	const image = entry?.featuredImage;
	const names = {
		description,
		robots: !isIndexed && 'noindex',
		'twitter:card': image && 'summary_large_image',
	};
	const properties = {
		'og:title': page.title || site.title,
		'og:description': description,
		'og:type': isArticle ? 'article' : 'website',
		'og:url': page.href && absolute(page.href),
		'og:site_name': site.title,
		'og:locale': site.language.replaceAll('-', '_'),
		'og:image': image && absolute(image.src),
		'og:image:width': image?.width,
		'og:image:height': image?.height,
		'og:image:alt': image?.alt,
		'article:published_time': isArticle && entry.date,
		'article:modified_time': isArticle && entry.modified,
	};
	const { alternates = [], jsonLd = '' } = page.kind === 'entry' ? page : {};
	const links = [
		isIndexed && { rel: 'canonical', href: absolute(page.href) },
		site.feedHref && {
			rel: 'alternate',
			type: 'application/rss+xml',
			title: site.title,
			href: absolute(site.feedHref),
		},
		...alternates.map(({ type, href }) => ({ rel: 'alternate', type, href: absolute(href) })),
	];
	return [
		...Object.entries(names).map(([name, content]) => content && element('meta', { name, content })),
		...Object.entries(properties).map(([property, content]) => content && element('meta', { property, content })),
		...links.map((link) => link && element('link', link)),
		// Its JSON has every `<` escaped.
		jsonLd && element('script', { type: 'application/ld+json' }, jsonLd),
	]
		.filter(Boolean)
		.join('');
}

function shorten(text: string): string {
	if (text.length <= DESCRIPTION_LENGTH) return text;
	const start = text.slice(0, DESCRIPTION_LENGTH);
	// Cut at a word's end where the language has spaces, and never inside a character.
	return `${start.replace(/[\s,;:.]+\S{0,30}$|[\ud800-\udbff]$/, '')}…`;
}
