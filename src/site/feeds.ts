/** Where the feeds are. All but the site's own are at WordPress's addresses, which are folders. */
import { languageOf } from './languages.ts';
import type { SiteArchive } from './model.ts';
import { feedPath, type PagesOptions } from './options.ts';
import type { Settings } from './settings-model.ts';

/** WordPress's address for the feed of what is at a path. */
export function feedUnder(path: string): string {
	return `${path.replace(/\/$/, '')}/feed/`;
}

/** The feed of all posts in a language, by default that of the settings, if there are feeds. */
export function siteFeedPath(settings: Settings, pages: PagesOptions | false, tag?: string): string | undefined {
	const [path, language] = [feedPath(pages), languageOf(settings, tag)];
	return path && language && language.tag !== settings.languages?.[0]?.tag ? feedUnder(language.path) : path;
}

/** As `feed_links_extra`, which names no feed for a date. */
export function hasOwnFeed({ kind }: SiteArchive): boolean {
	return kind === 'term' || kind === 'author' || kind === 'type';
}

/** The link to a feed. One in a folder is that folder's index.html, whatever Astro's `build.format` is. */
export function feedHref(href: (path: string) => string, path: string): string {
	return path.endsWith('/') ? href(path).replace(/\.html$/, '/index.html') : href(path);
}
