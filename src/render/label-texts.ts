/** The built-in labels. `%s` stands for the next value, and `%1$s` for the first. */
export const LABELS = [
	// Pages and templates
	'Archives',
	'Blog',
	'F Y',
	'Skip to content',
	'Search',
	'RSS feed',
	'Previous',
	'Next',
	'Page %1$s of %2$s',
	'Comments',
	'Tags',
	'Untitled',
	'No posts yet.',
	'Page not found',
	'There is no page at this address.',
	'Results: %s',
	'More results',
	'Search needs JavaScript.',

	// Content and navigation blocks
	'Home',
	'(more…)',
	'Continue reading %s',
	'%s submenu',
	'Menu',
	'Open menu',
	'Close menu',
	'Enlarge',
	'Enlarge: %s',
	'Enlarged image',
	'Embed of %s.',
	'PDF embed',
	'Background video',
	'Unknown title',
	'Duration:',
	'Tabbed content',
	'Jump to footnote reference %s',
	'Expand search field',
	'Submit Search',

	// Embeds and images
	'Close',

	// Blocks that show the site's data
	'Read more',
] as const;

/** The labels that depend on a number: the English plural, which is the key, and its singular. */
export const PLURAL_LABELS = {
	'%s comments': '%s comment',
} as const;
