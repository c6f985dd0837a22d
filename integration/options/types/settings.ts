export type SettingsConfig = {
	/**
	 * The site's name, as plain text.
	 * @example
	 * gutenberg({ settings: { title: 'Harbour Notes' } });
	 */
	title?: string | undefined;
	/**
	 * The site's tagline, as plain text.
	 * @example
	 * gutenberg({ settings: { tagline: 'News from the shore' } });
	 */
	tagline?: string | undefined;
	/**
	 * The address of the WordPress site. Links to it in content are moved to the new site.
	 * @example
	 * gutenberg({ settings: { home: 'https://old.example.com/blog' } });
	 */
	home?: string | undefined;
	/**
	 * The site's language tag, for `<html lang>`, the names of months and quotation marks.
	 * @default The source's, or else 'en-US'
	 * @example
	 * gutenberg({ settings: { language: 'de-DE' } });
	 */
	language?: string | undefined;
	/**
	 * An IANA name, or an offset such as `'+05:30'`. An entry's date is the local time that was saved, in this zone. An export
	 * names none, so it gets one that fits the local and UTC dates of its entries. The build machine's zone plays no part.
	 * @default The source's, or else 'UTC'
	 * @example
	 * gutenberg({ settings: { timeZone: 'Europe/Paris' } });
	 */
	timeZone?: string | undefined;
	/**
	 * How dates are written, as a PHP date format.
	 * @default The source's, or else 'F j, Y'
	 * @example
	 * gutenberg({ settings: { dateFormat: 'j F Y' } });
	 */
	dateFormat?: string | undefined;
	/**
	 * How times are written, as a PHP date format.
	 * @default The source's, or else 'g:i a'
	 * @example
	 * gutenberg({ settings: { timeFormat: 'H:i' } });
	 */
	timeFormat?: string | undefined;
	/**
	 * The first day of a calendar's week, from 0 for Sunday to 6 for Saturday.
	 * @default The source's, or else 1
	 * @example
	 * gutenberg({ settings: { startOfWeek: 0 } });
	 */
	startOfWeek?: number | undefined;
	/**
	 * How many entries a page of an archive lists.
	 * @default The source's, or else 10
	 * @example
	 * gutenberg({ settings: { postsPerPage: 12 } });
	 */
	postsPerPage?: number | undefined;
	/**
	 * The published page that is shown at `/`, by its id, slug or path. For an export, the default is the page whose link
	 * is the home URL.
	 * @example
	 * gutenberg({ settings: { frontPage: 'welcome' } });
	 */
	frontPage?: number | string | undefined;
	/**
	 * The published page that lists the posts on a site with a front page, by its id, slug or path. An export does not say
	 * which that is, so the list is otherwise at `/blog/`.
	 * @example
	 * gutenberg({ settings: { frontPage: 'welcome', postsPage: 'news' } });
	 */
	postsPage?: number | string | undefined;
	/**
	 * The id of the attachment that the site logo block shows.
	 * @example
	 * gutenberg({ settings: { logo: 42 } });
	 */
	logo?: number | undefined;
	/**
	 * The id of the attachment that is the site's icon, or favicon.
	 * @example
	 * gutenberg({ settings: { icon: 43 } });
	 */
	icon?: number | undefined;
	/**
	 * Authors' slugs, by login or user id. An export has no slugs, so its logins are otherwise published in the paths of
	 * author archives, as WordPress does by default.
	 * @example
	 * gutenberg({ settings: { authorSlugs: { jdoe: 'jane-doe' } } });
	 */
	authorSlugs?: Record<string, string> | undefined;
};
