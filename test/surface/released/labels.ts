// biome-ignore-all format: a record to look things up in, at a line or two a type
// The keys of the option `labels`. It refuses any other, so rewording a label fails the build of whoever translated it.

export const LABELS = [
	'(%s author archive, opens in a new tab)', '(%s website link, opens in a new tab)',
	'(Home link, opens in a new tab)', '(more…)', '(no title)', '%1$s %2$s', '%1$s at %2$s', '%1$s on %2$s',
	'%1$s–%2$s minutes', '%s Avatar', '%s submenu', 'Anonymous', 'Archives', 'Background video', 'Blog',
	'Breadcrumbs', 'by %s', 'Categories', 'Category', 'Close', 'Close menu', 'Comments', 'Continue reading %s',
	'Displaying %1$s – %2$s of %3$s', 'Displaying %1$s of %2$s', 'Duration:', 'Embed of %s.', 'Enlarge',
	'Enlarge: %s', 'Enlarged image', 'F Y', 'Home', 'Jump to footnote reference %s', 'Load content from %s', 'Menu',
	'More results', 'Next', 'Next Page', 'Next Post', 'Next:', 'No archives to show.', 'No categories', 'No comments',
	'No comments to show.', 'No posts yet.', 'No tags', 'on %s', 'Open menu', 'Page', 'Page %1$s of %2$s',
	'Page not found', 'Pages:', 'Pagination', 'PDF embed', 'Play video from %s', 'Post', 'Post Type: “%s”',
	'Posts published on %s', 'Previous', 'Previous and next months', 'Previous Page', 'Previous Post', 'Previous:',
	'Read more', 'Response', 'Response to “%s”', 'Responses', 'Responses to “%s”', 'Results: %s', 'RSS feed', 'says:',
	'Search', 'Search needs JavaScript.', 'Select %s', 'Select Day', 'Select Month', 'Select Post', 'Select Week',
	'Select Year', 'Skip to content', 'Tabbed content', 'Tag', 'Tags', 'There is no page at this address.',
	'Unknown title', 'Untitled', 'untitled post %s', 'Untitled post %s', 'View on %s',
] as const;

export const PLURAL_LABELS = [
	'%1$s responses to “%2$s”', '%s characters', '%s comments', '%s items', '%s minutes', '%s responses',
	'%s results found', '%s words',
] as const;

type PluralForms = { zero?: string; one?: string; two?: string; few?: string; many?: string; other: string };
export type Labels = Partial<Record<(typeof LABELS)[number], string> & Record<(typeof PLURAL_LABELS)[number], string | PluralForms>>;
