import type { OwnRule, RedirectFormat } from '../../../src/site/redirects/options.ts';

export type PagesConfig = {
	/**
	 * One path that every page, feed and redirect goes under, inside Astro's `base`. Your `/`, 404 page and `robots.txt`
	 * then stay yours. The other paths in `pages`, in `redirects.rules` and in extensions go under it too.
	 * @example
	 * gutenberg({ pages: { base: '/blog/' } });
	 */
	base?: string | undefined;
	/**
	 * The pages of each post type, by its name.
	 * - A permalink structure moves them. It needs `%postname%`, `%pagename%` or `%post_id%`, and may have `%year%`,
	 *   `%monthnum%`, `%day%`, `%hour%`, `%minute%`, `%second%`, `%category%` and `%author%`.
	 * - `true` publishes the type at WordPress's permalinks. An export does not say which types are public.
	 * - `false` makes no pages. A type that is not private stays in `getEntries` and in query loops, for your own routes.
	 * - `'private'` leaves the entries out of everything.
	 * @default {}
	 * @example
	 * gutenberg({ pages: { types: { post: '/journal/%year%/%postname%/', recipe: true, lead: 'private' } } });
	 */
	types?: Record<string, boolean | 'private' | (string & {})> | undefined;
	/**
	 * The archive of each custom post type, by its name: a path, `true` for the default path, or `false` for none.
	 * @default {}
	 * @example
	 * gutenberg({ pages: { typeArchives: { book: '/library/' } } });
	 */
	typeArchives?: Record<string, boolean | string> | undefined;
	/**
	 * The term archives of each taxonomy, by its name: a structure with `%term%` or `%term_id%`, `true` for WordPress's
	 * paths, or `false` for no archives. `'private'` leaves the terms out of everything.
	 * @default {}
	 * @example
	 * gutenberg({ pages: { taxonomies: { post_tag: '/topics/%term%/', desk: 'private' } } });
	 */
	taxonomies?: Record<string, boolean | 'private' | (string & {})> | undefined;
	/**
	 * The list of posts: a path, or `false` for none. With `true` it is at `/`. On a site with a front page it is at the
	 * posts page, or else at `/blog/`.
	 * @default true
	 * @example
	 * gutenberg({ pages: { home: '/news/' } });
	 */
	home?: boolean | string | undefined;
	/**
	 * The archives of authors: a structure with `%author%` or `%author_id%`, `true` for WordPress's paths, or `false` for none.
	 * @default true
	 * @example
	 * gutenberg({ pages: { authors: '/by/%author%/' } });
	 */
	authors?: boolean | string | undefined;
	/**
	 * The archives of years, months and days: the path that they go under, `true` for WordPress's paths such as `/2024/03/`,
	 * or `false` for none.
	 * @default true
	 * @example
	 * gutenberg({ pages: { dates: '/archive/' } });
	 */
	dates?: boolean | string | undefined;
	/**
	 * The path of the site's RSS feed, or `true` for `/rss.xml`. Each language, term, author and type also has a feed, at
	 * `feed/` under its archive. `false` makes no feed at all.
	 * @default true
	 * @example
	 * gutenberg({ pages: { feed: '/feed.xml' } });
	 */
	feed?: boolean | string | undefined;
	/**
	 * Whether to write `/sitemap.xml`. By default it is written if Astro's `site` is set and nothing else makes one: a file
	 * in `public/`, a route, or an integration with `sitemap` in its name. `true` writes it beside such an integration's.
	 * @example
	 * gutenberg({ pages: { sitemap: false } });
	 */
	sitemap?: boolean | undefined;
	/**
	 * Whether to write `/robots.txt`, which names the sitemap and keeps a live site's rules. By default it is written if
	 * Astro's `site` is set, there is no `pages.base`, and nothing else makes one. Your own file in `public/` always wins.
	 * @example
	 * gutenberg({ pages: { base: '/blog/', robots: true } });
	 */
	robots?: boolean | undefined;
	/**
	 * Whether to write `/404.html`. There is none with `pages.base`, nor if you have `src/pages/404`.
	 * @default true
	 * @example
	 * gutenberg({ pages: { notFound: false } });
	 */
	notFound?: boolean | undefined;
	/**
	 * Whether old slugs, moved paths and attachment pages redirect. An attachment's page leads to its file, which is copied
	 * even if no page shows it. `false` spares that, and leaves only the redirect rules, in the hosts' `redirects.formats`.
	 * @default true
	 * @example
	 * gutenberg({ pages: { redirects: false } });
	 */
	redirects?: boolean | undefined;
	/**
	 * Whether to write the search page, `/search/`, which needs the package `pagefind`. By default it is written if that is
	 * installed, and the content has a search block or `layout` is `'theme'`. `'site'` also finds your own built pages.
	 * @example
	 * gutenberg({ pages: { search: 'site' } });
	 */
	search?: boolean | 'site' | undefined;
};

export type RedirectsConfig = {
	/**
	 * Your rules, or the path of a JSON or CSV file that the Redirection plugin exported. A list may hold both. They come
	 * before the rules of plugins. An entry or an archive whose address a rule takes has no page, and is in no list.
	 * @default []
	 * @example
	 * gutenberg({ redirects: { rules: [{ from: '/old/', to: '/new/' }, './redirection-export.json'] } });
	 */
	rules?: string | (RedirectRuleConfig | string)[] | undefined;
	/**
	 * The hosts to write a file of real redirects for: `_redirects` for `'netlify'` and `'cloudflare'`, `vercel.json`,
	 * `.htaccess` for `'apache'`, and `redirects.nginx.conf`. What a format cannot say is reported. With none, each plain
	 * address gets a small HTML page, which works on any host. Astro's adapters for the first three hosts need none.
	 * @default []
	 * @example
	 * gutenberg({ redirects: { formats: ['netlify'] } });
	 */
	formats?: RedirectFormat[] | undefined;
};

type RedirectRuleConfig = {
	/**
	 * A path without Astro's `base`. It may have a query, or end in `*`. A RegExp is tried on the decoded path, and cannot
	 * have `\p{…}` or `\u{…}`.
	 * @example
	 * gutenberg({ redirects: { rules: [{ from: /^\/archive\/\d+\/(.+)$/, to: '/news/$1' }] } });
	 */
	from: string | RegExp;
	/**
	 * A path without Astro's `base`, or a URL. `:splat` is what `*` stood for, and `$1` is a RegExp's first group.
	 * @example
	 * gutenberg({ redirects: { rules: [{ from: '/blog/*', to: '/news/:splat' }] } });
	 */
	to?: string | undefined;
	/**
	 * The HTTP status: 301, 302, 303, 307 or 308. A rule for a page that is gone has 404, 410 or 451, and no `to`.
	 * @default 301
	 * @example
	 * gutenberg({ redirects: { rules: [{ from: '/offer/', status: 410 }] } });
	 */
	status?: OwnRule['status'] | undefined;
};
