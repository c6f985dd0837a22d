import type { WarningCode } from '../errors/codes.ts';

/** What the report calls each kind of finding, in four grades from the gravest. */
const GRADES = [
	// Whole pages are missing, or something private may be published.
	{
		'refused-entry': 'Entries that cannot be built',
		source: 'Problems in reading the source',
		'missing-pages': 'WordPress pages that the new site lacks',
		'duplicate-path': 'Entries that share an address',
		'same-path': 'Pages and files that share an address',
		'withdrawn-entries': 'Entries that are no longer published',
		'private-type': 'Post types that are not published',
		'private-taxonomy': 'Taxonomies that are not published',
		'unconfirmed-type': 'Post types that may be private',
		'unconfirmed-taxonomy': 'Taxonomies that may be private',
		'login-as-slug': "Logins that are published as authors' addresses",
		'hidden-source': 'WordPress hides the site from search engines',
		'frame-page': 'WordPress pages that could not be borrowed',
		'no-posts-page': 'The site has no page that lists its posts',
		'type-from-pages': 'Post types that were read from their public pages',
	},
	// A part of a page is missing or wrong.
	{
		'missing-block': "Plugins' blocks that are missing",
		'left-out-block': 'Blocks that are left out',
		'blank-block': 'Blocks that came out blank',
		'builder-element': "Page builders' elements that are not converted",
		'unknown-shortcode': 'Shortcodes that do not run',
		'media-shortcode': 'Media shortcodes that are not converted',
		'missing-pattern': 'Patterns that are missing',
		'circular-pattern': 'Patterns that contain themselves',
		'missing-template-part': 'Template parts that are missing',
		'missing-menu': 'Menus that are missing',
		'missing-media': 'Media that the source lacks',
		'missing-form': 'Forms that are missing',
		'dead-form': 'Forms that send nothing',
		'form-captcha': 'Forms that need a captcha',
		'form-endpoint': 'Forms that WordPress may not accept',
		'form-tag': 'Form fields that are left out',
		'invalid-footnotes': 'Footnotes that are missing',
		'removed-script': 'Scripts that were removed',
		'removed-markup': 'HTML that was removed',
		'blocked-by-csp': 'What the Content Security Policy blocks',
		'unknown-binding-source': 'Block bindings with an unknown source',
		'unfilled-tag': 'Template tags that are not filled in',
		'unknown-translations': 'Translations that could not be matched',
		'unreadable-fields': 'Custom fields that could not be read',
		'frame-content': "Content in the theme's borrowed pages",
		'restricted-block': 'Blocks that are hidden from visitors',
	},
	// A link, a file or a redirect fails, or still needs WordPress.
	{
		'dead-link': 'Dead links',
		'media-unavailable': 'Dead images and files',
		'media-corrupt': 'Damaged images and files',
		'media-offline': 'Images and files that were not copied',
		'media-not-allowed': 'Images and files on other hosts',
		'media-too-large': 'Images and files that are too large to copy',
		'uploads-too-large': 'Uploads that are too large for the host',
		'media-unsafe-type': 'Files of a type that is not safe to copy',
		'unreachable-feed': 'RSS feeds that were not read',
		'embed-unavailable': 'Embeds that could not be loaded',
		'third-party-frame': 'Frames from other sites',
		'redirect-loop': 'Redirects that go in a circle',
		'redirect-left-out': 'Redirects that are left out',
		'redirect-not-static': 'Redirects that need a server',
		'redirect-not-written': 'Redirects that were not written for the host',
		'redirect-to-nothing': 'Redirects that lead to no page',
		'redirects-unasked': 'Redirects that were not looked up',
		'redirects-unread': 'Redirects that could not be read',
		'missing-block-css': 'Blocks that lack their styles',
		'theme-file': "The theme's files",
		'frame-file': "Files of the theme's borrowed pages",
		'frame-left-out': "What is left out of the theme's borrowed pages",
		'frame-third-party': "Other hosts in the theme's borrowed pages",
		'unknown-query-setting': 'Query settings that are ignored',
		'unknown-in-query': 'Unknown names in queries',
		'wordpress-link': 'Links that still lead to WordPress',
		'feed-link': 'Links to feeds',
	},
	// Readers see the page, and something behind it is amiss.
	{
		'invalid-block': 'Invalid blocks',
		'mistyped-attribute': 'Block attributes of the wrong type',
		'component-unused': 'Components that are not used',
		'unused-template': 'Templates that are not used',
		'unusable-setting': 'Settings that cannot be used',
		'untyped-fields': 'Custom fields with no known type',
		'head-not-read': 'SEO tags that could not be read',
		'seo-variable': 'SEO variables that are not filled in',
		'sitemap-unread': "WordPress's sitemap could not be read",
		'no-site': "The new site's address is not set",
		'redirect-differs': 'Redirects that the host treats differently',
		'media-outdated': 'Images and files that may be out of date',
		'frame-stale': 'Borrowed pages that may be out of date',
		'borrowed-template': 'Templates that are borrowed from WordPress',
		'form-elsewhere': 'Forms that are sent to other sites',
		'own-page': "Your own pages in the place of WordPress's",
		'incomplete-types': 'Generated types that are incomplete',
		'cache-not-written': 'The cache could not be written',
		'worker-stopped': 'A worker thread stopped',
		'pages-base': 'What pages.base changes',
		rehype: 'Messages of rehype plugins',
	},
] as const satisfies Partial<Record<WarningCode, string>>[];

export interface Kind {
	heading: string;
	/** From 0, the gravest. */
	grade: number;
}

const KINDS = new Map(
	GRADES.flatMap((headings, grade) =>
		Object.entries(headings).map(([code, heading]): [string, Kind] => [code, { heading, grade }]),
	),
);

/** A code of a user's extension is its own heading, and comes last. */
export function kindOf(code: string): Kind {
	return KINDS.get(code) ?? { heading: code, grade: GRADES.length };
}
