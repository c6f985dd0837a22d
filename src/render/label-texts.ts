/** The built-in labels. `%s` stands for the next value, and `%1$s` for the first. */
export const LABELS = [
	// Pages and templates
	'Archives',

	// Content and navigation blocks
	'Home',

	// Embeds and images
	'Close',

	// Blocks that show the site's data
	'Read more',
] as const;

/** The labels that depend on a number: the English plural, which is the key, and its singular. */
export const PLURAL_LABELS = {
	'%s comments': '%s comment',
} as const;
