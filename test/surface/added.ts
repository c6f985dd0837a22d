// Every public name that the release in `released/` lacks. A name that is published stays for good, so a new one
// fails these tests until it is listed here. At the next release, move it to the released names, with its type.

/** By entry. `type` marks one that exists only for TypeScript. */
export const ADDED_EXPORTS: Record<string, string[]> = {
	'.': ['defineExtension', 'type Extension'],
	'./config': ['defineExtension'],
	'./components': ['TemplatePart', 'ThemeLayout'],
};

/** Options, props and the members of types, as `types.test.ts` names them when it finds one. */
export const ADDED_MEMBERS: string[] = [
	'AdapterContext.extensions',
	'Archive.language',
	'Archive.seo',
	'Archive.translations',
	'CoreData.archives.links[].isCurrent',
	'Entry.extensions',
	'Entry.language',
	'Entry.seo',
	'Entry.translations',
	'EntrySummary.extensions',
	'EntrySummary.language',
	'EntrySummary.translations',
	'GutenbergOptions.extensions',
	'GutenbergOptions.forms',
	'GutenbergOptions.labels.%s:',
	'GutenbergOptions.labels.Archives:',
	'GutenbergOptions.labels.Asides',
	'GutenbergOptions.labels.Audio',
	'GutenbergOptions.labels.Author:',
	'GutenbergOptions.labels.Chats',
	'GutenbergOptions.labels.Day:',
	'GutenbergOptions.labels.F j, Y',
	'GutenbergOptions.labels.Galleries',
	'GutenbergOptions.labels.Images',
	'GutenbergOptions.labels.Languages',
	'GutenbergOptions.labels.Links',
	'GutenbergOptions.labels.Month:',
	'GutenbergOptions.labels.Page %s',
	'GutenbergOptions.labels.Quotes',
	'GutenbergOptions.labels.Search Results for “%s”',
	'GutenbergOptions.labels.Search results for: “%s”',
	'GutenbergOptions.labels.Search results',
	'GutenbergOptions.labels.Statuses',
	'GutenbergOptions.labels.Videos',
	'GutenbergOptions.labels.Year:',
	'GutenbergOptions.labels.byLanguage',
	'GutenbergOptions.pages.robots',
	'GutenbergOptions.pages.sitemap',
	'GutenbergOptions.redirects',
	'GutenbergOptions.settings.authorSlugs',
	'LayoutProps.language',
	'LayoutProps.seo',
	'Media.revision',
	'Post.hiddenFrom',
	'PostQuery.includeHidden',
	'SiteInfo.languages',
	'SiteInfo.menus',
	'SourceAuthor.isSlugFromLogin',
	'SourceMedia.modifiedGmt',
	'SourcePostType.visibility',
	'SourceTaxonomy.visibility',
	'getEntries(filter).language',
	'getSite(filter)',
];

/** By subcommand, as its help writes them. A new subcommand is a new key. */
export const ADDED_FLAGS: Record<string, string[]> = {};

/** Patterns that the integration injects. */
export const ADDED_ROUTES: string[] = [];
